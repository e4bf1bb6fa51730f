#include "input/cut_windows.h"

#include <algorithm>

#include "base/messages.h"

namespace caliburn {
namespace {

void narrow(Window& window, double low, double high, const std::string& cut) {
  if (low > window.low.value) window.low = {low, {cut}};
  if (high < window.high.value) window.high = {high, {cut}};
}

[[noreturn]] void refuse_contradiction(const std::vector<Bound>& bounds) {
  std::vector<std::string> cuts;
  for (const Bound& bound : bounds) cuts.insert(cuts.end(), bound.cuts.begin(), bound.cuts.end());
  refuse_as_empty(
      "no phase space is left by {}: the limits contradict each other; loosen or remove one",
      naming(std::move(cuts)));
}

}  // namespace

Window window_of(const Observable& observable, std::span<const Limit> limits,
                 std::span<const Cut> cuts) {
  Window window;
  Bound least_size{0};
  for (const Limit& limit : limits) {
    Observable limited = limit.observable;
    limited.absolute = observable.absolute;
    if (limited != observable) continue;
    const std::string& text = cuts[limit.cut].text;
    if (limit.observable.absolute) {
      narrow(window, -limit.high, limit.high, text);
      if (limit.low > least_size.value) least_size = {limit.low, {text}};
    } else {
      narrow(window, limit.low, limit.high, text);
    }
  }
  if (window.low.value >= window.high.value) {
    refuse_contradiction({window.low, window.high});
  }
  if (window.low.value >= -least_size.value && window.high.value <= least_size.value) {
    refuse_contradiction({window.low, window.high, least_size});
  }
  return window;
}

std::string naming(std::vector<std::string> cuts) {
  std::vector<std::string> distinct;
  for (std::string& cut : cuts) {
    cut = in_quotes(cut);
    if (std::ranges::find(distinct, cut) == distinct.end()) distinct.push_back(cut);
  }
  return (distinct.size() == 1 ? "the cut " : "the cuts ") + listed(distinct, "and");
}

std::string numbers_of(Legs particles) {
  std::string numbers;
  for (int number = 1; number <= 6; ++number) {
    if (holds(particles, number)) numbers += formatted(",{}", number);
  }
  return numbers.substr(1);
}

}  // namespace caliburn
