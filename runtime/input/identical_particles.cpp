#include "input/identical_particles.h"

#include <algorithm>
#include <cmath>
#include <compare>
#include <utility>
#include <vector>

#include "base/messages.h"
#include "input/cut_windows.h"
#include "spec/criterion.h"

namespace caliburn {
namespace {

/// One spelling for limits that mean the same.
Limit in_plain_form(Limit limit) {
  Observable& observable = limit.observable;
  if (observable.absolute && (limit.low <= 0 || !data_of(observable.kind).can_be_negative)) {
    observable.absolute = false;
    if (data_of(observable.kind).can_be_negative) limit.low = -limit.high;
  }
  if (observable.kind == Observable::Kind::cos && holds(observable.particles, electron)) {
    observable.particles ^= beam_legs;
    if (!observable.absolute) return {observable, -limit.high, -limit.low, limit.cut};
  }
  return limit;
}

/// The criterion in plain form, with the two members of `pair` exchanged.
Criterion exchanged(const Criterion& criterion, Legs pair) {
  if (criterion.kind == Criterion::Kind::limit) {
    Limit limit = in_plain_form(criterion.limit);
    if (count_of(limit.observable.particles & pair) == 1) limit.observable.particles ^= pair;
    return {criterion.kind, limit};
  }
  std::vector<Criterion> parts;
  parts.reserve(criterion.parts.size());
  for (const Criterion& part : criterion.parts) parts.push_back(exchanged(part, pair));
  return joined(criterion.kind, std::move(parts));
}

/// The limit as a cut on all particles of the same flavours.
std::string by_kind(const Limit& limit, const ProcessDescription& process) {
  std::string places;
  for (int number = 1; number <= 6; ++number) {
    if (!holds(limit.observable.particles, number)) continue;
    places += ',' + (number <= 2 ? std::to_string(number) : name_of(number, process));
  }
  std::string text = formatted("{}({})", data_of(limit.observable.kind).name, places.substr(1));
  if (limit.observable.absolute) text = formatted("abs({})", text);
  if (std::isinf(limit.high)) return formatted("all {} > {:.6g}", text, limit.low);
  if (std::isinf(limit.low)) return formatted("all {} < {:.6g}", text, limit.high);
  return formatted("all {:.6g} < {} < {:.6g}", limit.low, text, limit.high);
}

const Limit* limit_on_one_of(Legs pair, const Criterion& criterion) {
  if (count_of(criterion.limit.observable.particles & pair) == 1) return &criterion.limit;
  for (const Criterion& part : criterion.parts) {
    if (const Limit* limit = limit_on_one_of(pair, part)) return limit;
  }
  return nullptr;
}

}  // namespace

std::optional<std::string> identical_particle_warning(const ProcessDescription& process,
                                                      const PhysicsSettings& settings) {
  const Criterion whole = criterion_of(settings.cuts, process);
  for (const int first : {3, 4}) {
    if (process.flavour(first) != process.flavour(first + 2)) continue;
    const Legs pair = legs(first, first + 2);
    // The cuts are symmetric if their mirror image adds nothing to them.
    const Criterion plain = exchanged(whole, 0);
    const auto culprit = std::ranges::find_if(whole.parts, [&](const Criterion& cut) {
      return limit_on_one_of(pair, cut) != nullptr &&
             std::is_neq(
                 compare(joined(Criterion::Kind::all, {plain, exchanged(cut, pair)}), plain));
    });
    if (culprit == whole.parts.end()) continue;
    const Limit& limit = *limit_on_one_of(pair, *culprit);
    return formatted(
        "{} tells the identical particles {} and {} apart, but their numbers are arbitrary, so "
        "the same event can pass or fail; cut by kind with \"all\" or \"any\", as in \"{}\"",
        naming({settings.cuts[limit.cut].text}), first, first + 2, by_kind(limit, process));
  }
  return std::nullopt;
}

}  // namespace caliburn
