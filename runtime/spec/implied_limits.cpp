#include "spec/implied_limits.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>

namespace caliburn {
namespace {

using Quantity = Observable::Kind;
using Limits = std::vector<Limit>;
using Tightest = std::map<Observable, Limit>;

constexpr double half_turn = std::numbers::pi;

Limit at_least(Quantity quantity, Legs particles, double low, int cut) {
  return {{quantity, particles}, low, unbounded, cut};
}

/// For an angle between two values, in radians.
Limit cosine_limit(Legs pair, double least, double greatest, int cut) {
  // A cosine near 1 has few digits of its angle, and the limit must never be too narrow.
  constexpr double rounding = 1e-15;
  const auto cosine = [](double angle) { return std::cos(std::clamp(angle, 0.0, half_turn)); };
  return {{Quantity::cos, pair}, cosine(greatest) - rounding, cosine(least) + rounding, cut};
}

Tightest tightest_of(const Limits& limits) {
  Tightest tightest;
  for (const Limit& limit : limits) {
    Limit& known = tightest.try_emplace(limit.observable, limit).first->second;
    if (limit.low > known.low) known = {limit.observable, limit.low, known.high, limit.cut};
    known.high = std::min(known.high, limit.high);
  }
  return tightest;
}

double least_of(Quantity quantity, Legs particles, const Tightest& tightest) {
  const auto found = tightest.find({quantity, particles});
  return found == tightest.end() ? 0 : std::max(found->second.low, 0.0);
}

/// A set is at least as heavy as any two parts of it. So alternatives that bound different pairs
/// still have a bound on the larger sets in common.
void add_masses_of_larger_sets(Tightest& tightest, int cut) {
  std::array<double, all_legs + 1> least{};
  for (Legs set = legs(3); set <= final_legs; set += legs(3)) {
    least[set] = least_of(Quantity::mass, set, tightest);
    for (Legs part = (set - 1) & set; part != 0; part = (part - 1) & set) {
      least[set] = std::max(least[set], least[part] + least[set ^ part]);
    }
    if (least[set] == 0) continue;
    const Limit limit = at_least(Quantity::mass, set, least[set], cut);
    tightest.try_emplace(limit.observable, limit).first->second.low = least[set];
  }
}

class Implications {
 public:
  Implications(const ProcessDescription& process, const PhysicsSettings& settings)
      : process_(process), settings_(settings) {}

  [[nodiscard]] Limits of(const Criterion& criterion) const {
    Limits limits;
    collect(criterion, limits);
    add_masses_of_separated_pairs(limits);
    return limits;
  }

 private:
  void collect(const Criterion& criterion, Limits& limits) const {
    if (criterion.kind == Criterion::Kind::limit) {
      add(criterion.limit, limits);
    } else if (criterion.kind == Criterion::Kind::all) {
      for (const Criterion& part : criterion.parts) collect(part, limits);
    } else {
      for (const auto& entry : common_to(criterion.parts)) limits.push_back(entry.second);
    }
  }

  [[nodiscard]] Tightest common_to(const std::vector<Criterion>& alternatives) const {
    Tightest common;
    for (const Criterion& alternative : alternatives) {
      Tightest own = tightest_of(of(alternative));
      if (own.empty()) return {};
      add_masses_of_larger_sets(own, own.begin()->second.cut);
      if (&alternative == &alternatives.front()) common = own;
      std::erase_if(common, [&](const auto& entry) { return !own.contains(entry.first); });
      for (auto& [observable, limit] : common) {
        limit.low = std::min(limit.low, own.at(observable).low);
        limit.high = std::max(limit.high, own.at(observable).high);
      }
    }
    return common;
  }

  /// The limit itself, and the same in terms of other observables.
  void add(const Limit& limit, Limits& limits) const {
    limits.push_back(limit);
    const auto& [observable, low, high, cut] = limit;
    const Legs set = observable.particles;
    if (observable.kind == Quantity::cos && (set & beam_legs) != 0) add_other_beam(limit, limits);
    if (observable.absolute) {
      const double least = data_of(observable.kind).can_be_negative ? -high : low;
      if (least < high) add({{observable.kind, set, observable.photon}, least, high, cut}, limits);
    } else if (observable.kind == Quantity::angle) {
      add(cosine_limit(set, low * degree, high * degree, cut), limits);
    } else if (observable.kind == Quantity::theta) {
      add_polar_angle(set, low * degree, high * degree, cut, limits);
    } else if (observable.kind == Quantity::eta) {
      const auto theta = [](double eta) { return 2 * std::atan(std::exp(-eta)); };
      add_polar_angle(set, theta(high), theta(low), cut, limits);
    } else if (observable.kind == Quantity::q && low > 0) {
      limits.push_back(at_least(Quantity::sqrt_shat, 0, low, cut));
    } else if (observable.kind == Quantity::et && low > 0) {
      limits.push_back(at_least(Quantity::energy, set, low, cut));
      if (count_of(set) == 1)
        limits.push_back(at_least(Quantity::pt, set, momentum(set, low), cut));
    }
  }

  void add_other_beam(Limit limit, Limits& limits) const {
    limit.observable.particles ^= beam_legs;
    const double crossing = settings_.beams.crossing_angle;
    if (crossing == 0) {
      limits.push_back(limit.observable.absolute
                           ? limit
                           : Limit{limit.observable, -limit.high, -limit.low, limit.cut});
    } else if (!limit.observable.absolute) {
      const auto opposite = [](double cosine) { return std::acos(std::clamp(-cosine, -1.0, 1.0)); };
      limits.push_back(cosine_limit(limit.observable.particles, opposite(limit.low) - crossing,
                                    opposite(limit.high) + crossing, limit.cut));
    }
  }

  void add_polar_angle(Legs set, double least, double greatest, int cut, Limits& limits) const {
    if (count_of(set) != 1) return;
    least -= settings_.beams.crossing_angle / 2;
    greatest += settings_.beams.crossing_angle / 2;
    for (const Beam beam : both_beams) {
      const Legs pair = set | legs(beam);
      limits.push_back(settings_.beams.direction(beam) > 0
                           ? cosine_limit(pair, least, greatest, cut)
                           : cosine_limit(pair, half_turn - greatest, half_turn - least, cut));
    }
  }

  /// The squared mass of two particles is at least 4 p1 p2 sin^2(angle / 2), and at least
  /// 4 pt1 pt2 sin^2(delta / 2) for either of delta_r and delta_phi.
  void add_masses_of_separated_pairs(Limits& limits) const {
    const Tightest tightest = tightest_of(limits);
    for (const auto& [observable, limit] : tightest) {
      const bool is_in_space = observable.kind == Quantity::angle;
      const bool is_separation =
          is_in_space || data_of(observable.kind).arguments == Arguments::pair;
      if (!is_separation || (observable.particles & beam_legs) != 0 || limit.low <= 0) continue;
      double mass = 2 * std::sin(std::min(limit.low * (is_in_space ? degree : 1), half_turn) / 2);
      for (Legs left = observable.particles; left != 0; left &= left - 1) {
        const Legs one = legs(first_of(left));
        const double energy = is_in_space ? least_of(Quantity::energy, one, tightest) : 0;
        mass *= std::sqrt(std::max(least_of(Quantity::pt, one, tightest), momentum(one, energy)));
      }
      limits.push_back(at_least(Quantity::mass, observable.particles, mass, limit.cut));
    }
  }

  [[nodiscard]] double momentum(Legs particle, double energy) const {
    const double mass = settings_.model.masses[process_.flavour(first_of(particle))];
    return energy > mass ? std::sqrt(energy - mass) * std::sqrt(energy + mass) : 0;
  }

  const ProcessDescription& process_;
  const PhysicsSettings& settings_;
};

}  // namespace

std::vector<Limit> implied_limits(const Criterion& criterion, const ProcessDescription& process,
                                  const PhysicsSettings& settings) {
  return Implications(process, settings).of(criterion);
}

}  // namespace caliburn
