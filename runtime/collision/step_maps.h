#pragma once

// The limits and the map of each step. Sampling and densities share them, so they cannot disagree.
// `Invariants` is whatever has invariant(legs), energy_over_others(beam) and follows_cuts().

#include "collision/mappings.h"
#include "collision/phase_space.h"

namespace caliburn {

struct MassRange {
  Pack low;
  Pack range;  ///< Not positive where there is no room.
};

template <class Invariants>
CALIBURN_INLINE MassRange mass_range(const MassStep& step, const PhaseSpace& phase_space,
                                     const Invariants& known, Pack sqrt_s) {
  Pack least = constant<Pack>(phase_space.least_mass(step.legs));
  Pack greatest = sqrt_s - phase_space.least_mass(final_legs ^ step.legs);
  if (step.after != 0) {
    const Pack chosen = positive_root(known.invariant(step.after));
    if ((step.after & step.legs) == 0) {
      greatest = sqrt_s - chosen;
    } else {
      least = max(least, chosen + phase_space.least_mass(step.legs ^ step.after));
    }
  }
  greatest = min(greatest, phase_space.greatest_mass(step.legs));
  return {least * least, (greatest - least) * abs(greatest + least)};
}

/// Calls `action` with the map of a mass step.
template <class Action>
CALIBURN_INLINE auto with_mass_map(const MassStep& step, const PhaseSpace& phase_space,
                                   const MassRange& limits, Pack sqrt_s, Action action) {
  if (step.peak.shape == Shape::flat) return action(FlatMap{limits.range});
  if (step.peak.shape == Shape::soft) {
    // The other pair's energy goes with what this one leaves of s.
    const Pack s = sqrt_s * sqrt_s;
    const Pack distance = max(s - limits.low - limits.range, 1e-8 * s);
    return action(UpperPoleMap{PoleMap(distance, limits.range), limits.range});
  }
  const double pole = phase_space.pole_mass2(step.peak);
  const Pack start = limits.low - pole;
  if (const double width = phase_space.pole_width(step.peak); width > 0) {
    return action(ResonanceMap{start, limits.range, width});
  }
  if (phase_space.shows_decay(step)) {
    return action(ResonanceMap{start, limits.range, PhaseSpace::pole_window * pole});
  }
  const Pack distance = select(start < 0, constant<Pack>(pole), start);
  return action(PoleMap(max(distance, phase_space.closest_approach(step.legs)), limits.range));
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

template <class Action>
CALIBURN_INLINE auto with_fraction_map(const SplitStep& step, const TwoBody& split, Pack least,
                                       Action action) {
  if (step.peak.shape == Shape::flat) return action(FlatMap{split.beta});
  return action(PoleMap(max(least, 1e-12), split.beta));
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

template <class Invariants, class Action>
CALIBURN_INLINE auto with_transfer_map(const SplitStep& step, const PhaseSpace& phase_space,
                                       const Invariants& known, const TwoBody& split,
                                       const Transfer& transfer, Action action) {
  const Pack distance = max(abs(phase_space.pole_mass2(step.peak) - transfer.highest),
                            phase_space.closest_approach(step.axis | step.first));
  const auto with_pole = [&](Pack from, Pack range, auto use) __attribute__((always_inline)) {
    if (step.cutoff == 0) return use(PoleMap(from, range));
    return use(CutoffPoleMap(from, range, known.invariant(step.cutoff)));
  };
  const ForwardCut& cut = phase_space.forward_cut(step.axis | step.first);
  if (!cut.exists() || !known.follows_cuts()) return with_pole(distance, transfer.range, action);
  const Pack cut_offset = least_transfer(step, cut, known, split, transfer) + transfer.highest;
  const Pack edge = min(max(cut_offset, 0.02 * min(distance, transfer.range)), 0.9 * transfer.range);
  return with_pole(distance + edge, transfer.range - edge,
                   [&](auto beyond) { return action(EdgedMap<decltype(beyond)>{edge, beyond}); });
}

}  // namespace caliburn
