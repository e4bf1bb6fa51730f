#include "input/cut_windows.h"

#include <algorithm>

#include "base/messages.h"

namespace caliburn {
namespace {

/// 1 if the two are the same quantity, -1 if they are opposite, and otherwise 0.
int relative_sign(const Observable& a, const Observable& b) {
  if (a.kind != b.kind || a.photon != b.photon) return 0;
  if (a.particles == b.particles) return 1;
  return (a.particles ^ b.particles) == beam_legs ? -1 : 0;
}

void narrow(Window& window, double low, double high, const std::string& cut) {
  if (low > window.low.value) window.low = {low, {cut}};
  if (high < window.high.value) window.high = {high, {cut}};
}

[[noreturn]] void refuse_contradiction(std::vector<std::string> cuts) {
  refuse("no phase space is left by {}: the limits contradict each other; loosen or remove one",
         naming(std::move(cuts)));
}

/// Without a default, so that the compiler asks about a new observable.
bool can_be_negative(Observable::Kind kind) {
  using Kind = Observable::Kind;
  switch (kind) {
    case Kind::cos:
    case Kind::rapidity:
    case Kind::recoil:
      break;
    case Kind::energy:
    case Kind::pt:
    case Kind::mass:
    case Kind::sqrt_shat:
    case Kind::photon_energy:
    case Kind::photon_pt:
      return false;
  }
  return true;
}

}  // namespace

Window window_of(const Observable& observable, std::span<const Cut> cuts) {
  Window window;
  Bound least_size{0};
  for (const Cut& cut : cuts) {
    const int sign = relative_sign(observable, cut.observable);
    if (sign == 0) continue;
    if (cut.observable.absolute) {
      narrow(window, -cut.high, cut.high, cut.text);
      if (cut.low > least_size.value) least_size = {cut.low, {cut.text}};
    } else {
      narrow(window, sign > 0 ? cut.low : -cut.high, sign > 0 ? cut.high : -cut.low, cut.text);
    }
  }
  if (window.low.value >= window.high.value) {
    refuse_contradiction({window.low.cuts.front(), window.high.cuts.front()});
  }
  if (window.low.value >= -least_size.value && window.high.value <= least_size.value) {
    refuse_contradiction(
        {window.low.cuts.front(), window.high.cuts.front(), least_size.cuts.front()});
  }
  if (!can_be_negative(observable.kind) && !least_size.cuts.empty() &&
      least_size.value > window.low.value) {
    window.low = least_size;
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
