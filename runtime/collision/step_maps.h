#pragma once

// The limits and the map of each step. Sampling and densities share them, so they cannot disagree.
// `Invariants` is whatever has invariant(legs) and energy_over_others(beam).
//
// A step's kind of map is chosen once for many points: with_..._map() calls an action with a
// function that makes the map of a pack.

#include "collision/mappings.h"
#include "collision/phase_space.h"

namespace caliburn {

struct MassRange {
  Pack low;
  Pack range;  ///< Not positive where there is no room.
};

class MassLimits {
 public:
  CALIBURN_INLINE MassLimits(const MassStep& step, const PhaseSpace& phase_space)
      : step_(step),
        least_(phase_space.least_mass(step.legs)),
        greatest_(phase_space.greatest_mass(step.legs)),
        outside_(phase_space.least_mass(final_legs ^ step.legs)),
        beside_chosen_(phase_space.least_mass(step.legs ^ step.after)) {}

  /// `chosen` is the mass of step.after, if there is one.
  [[nodiscard]] CALIBURN_INLINE MassRange at(Pack sqrt_s, Pack chosen) const {
    Pack least = constant<Pack>(least_);
    Pack greatest = sqrt_s - outside_;
    if ((step_.after & step_.legs) != 0) {
      least = max(least, chosen + beside_chosen_);
    } else if (step_.after != 0) {
      greatest = sqrt_s - chosen;
    }
    greatest = min(greatest, greatest_);
    return {least * least, (greatest - least) * abs(greatest + least)};
  }

 private:
  MassStep step_;
  double least_;
  double greatest_;
  double outside_;
  double beside_chosen_;
};

template <class Action>
CALIBURN_INLINE void with_mass_map(const MassStep& step, const PhaseSpace& phase_space,
                                   Action action) {
  if (step.peak.shape == Shape::flat) {
    return action([](MassRange limits, Pack /*sqrt_s*/) { return FlatMap{limits.range}; });
  }
  if (step.peak.shape == Shape::soft) {
    return action([](MassRange limits, Pack sqrt_s) {
      // The other pair's energy goes with what this one leaves of s.
      const Pack s = sqrt_s * sqrt_s;
      const Pack distance = max(s - limits.low - limits.range, 1e-8 * s);
      return UpperPoleMap{PoleMap(distance, limits.range), limits.range};
    });
  }
  const double pole = phase_space.pole_mass2(step.peak);
  const double width = phase_space.shows_decay(step) ? PhaseSpace::pole_window * pole
                                                     : phase_space.pole_width(step.peak);
  if (width > 0) {
    return action([=](MassRange limits, Pack /*sqrt_s*/) {
      return ResonanceMap{limits.low - pole, limits.range, width};
    });
  }
  action(
      [pole, closest = phase_space.closest_approach(step.legs)](MassRange limits, Pack /*sqrt_s*/) {
        const Pack start = limits.low - pole;
        return PoleMap(max(select(start < 0, constant<Pack>(pole), start), closest), limits.range);
      });
}

/// A parent of invariant s and its products of invariants a and b.
struct TwoBody {
  Pack s;
  Pack a;
  Pack b;
  Pack inverse_s;
  Pack beta;  ///< sqrt(lambda(s, a, b)) / s

  TwoBody() = default;
  template <class Invariants>
  CALIBURN_INLINE TwoBody(const SplitStep& step, const Invariants& known)
      : s(known.invariant(step.parent)),
        a(known.invariant(step.first)),
        b(known.invariant(step.parent ^ step.first)),
        inverse_s(reciprocal(s)),
        beta(positive_root(max((s - a - b) * (s - a - b) - 4 * a * b, 1e-36 * s * s)) * inverse_s) {
  }

  /// The least light-cone fraction of the first product, and that of the second.
  [[nodiscard]] CALIBURN_INLINE Pack least_first() const {
    return 2 * a * reciprocal(s - b + a + beta * s);
  }
  [[nodiscard]] CALIBURN_INLINE Pack least_second() const {
    return 2 * b * reciprocal(s - a + b + beta * s);
  }
};

/// The light-cone fraction of the first product lies in (least, least + beta).
template <class Action>
CALIBURN_INLINE void with_fraction_map(const SplitStep& step, Action action) {
  if (step.peak.shape == Shape::flat)
    return action([](Pack /*least*/, Pack beta) { return FlatMap{beta}; });
  action([](Pack least, Pack beta) { return PoleMap(max(least, 1e-12), beta); });
}

/// The momentum transfer t from the axis to the first product lies in (highest - range, highest).
struct Transfer {
  Pack axis_energy;    ///< In the parent's rest frame, times twice its mass.
  Pack axis_momentum;  ///< Likewise.
  Pack range;
  Pack highest;

  Transfer() = default;
  template <class Invariants>
  CALIBURN_INLINE Transfer(const SplitStep& step, const Invariants& known, const TwoBody& split) {
    const Pack axis = known.invariant(step.axis);
    const Pack other = known.invariant(step.axis | step.parent);
    axis_energy = split.s + axis - other;
    axis_momentum = positive_root(
        max(split.s * (split.s - 2 * (axis + other)) + (axis - other) * (axis - other), 1e-200));
    range = axis_momentum * split.beta;
    const Pack middle =
        axis + split.a - 0.5 * axis_energy * (split.s - split.b + split.a) * split.inverse_s;
    // For forward scattering middle + range / 2 is all rounding; the product of the limits is not.
    const Pack gained = split.a - axis;
    const Pack other_gained = split.b - other;
    const Pack product = gained * other_gained + (other_gained - gained) * split.inverse_s *
                                                     (axis * other_gained - other * gained);
    highest = select(middle < 0, product / (middle - 0.5 * range), middle + 0.5 * range);
  }
};

/// About the least |t| that a cut leaves, for a particle that flies nearly along its beam.
template <class Invariants>
CALIBURN_INLINE Pack least_transfer(const SplitStep& step, const ForwardCut& cut,
                                    const Invariants& known, const TwoBody& split,
                                    const Transfer& transfer) {
  const Pack energy_share = split.beta * split.s * reciprocal(transfer.axis_momentum);
  const Pack tan2 = cut.tan2_half_angle * known.energy_over_others(first_of(step.axis));
  const Pack by_angle = known.invariant(beam_legs) * energy_share * tan2 * reciprocal(1 + tan2);
  return max(max(by_angle, cut.pt2 * reciprocal(energy_share)), cut.q2);
}

template <class Action>
CALIBURN_INLINE void with_transfer_map(const SplitStep& step, const PhaseSpace& phase_space,
                                       bool follows_cuts, Action action) {
  const auto distance_of =
      [pole = phase_space.pole_mass2(step.peak),
       closest = phase_space.closest_approach(step.axis | step.first)](const Transfer& transfer) {
        return max(abs(pole - transfer.highest), closest);
      };
  const ForwardCut cut = phase_space.forward_cut(step.axis | step.first);
  const auto with_pole = [&](auto pole_map) {
    if (!follows_cuts || !cut.exists()) {
      return action([&](const auto& known, const TwoBody& /*split*/, const Transfer& transfer) {
        return pole_map(known, distance_of(transfer), transfer.range);
      });
    }
    action([&](const auto& known, const TwoBody& split, const Transfer& transfer) {
      const Pack distance = distance_of(transfer);
      const Pack at_cut = least_transfer(step, cut, known, split, transfer) + transfer.highest;
      const Pack edge =
          min(max(at_cut, 0.02 * min(distance, transfer.range)), 0.9 * transfer.range);
      auto beyond = pole_map(known, distance + edge, transfer.range - edge);
      return EdgedMap<decltype(beyond)>{edge, beyond};
    });
  };
  if (step.cutoff == 0) {
    return with_pole(
        [](const auto& /*known*/, Pack distance, Pack range) { return PoleMap(distance, range); });
  }
  with_pole([cutoff = step.cutoff](const auto& known, Pack distance, Pack range) {
    return CutoffPoleMap(distance, range, known.invariant(cutoff));
  });
}

}  // namespace caliburn
