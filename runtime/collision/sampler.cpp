#include "collision/sampler.h"

#include "amplitude/beams.h"
#include "collision/initial_state.h"
#include "collision/rest_frame.h"
#include "collision/step_maps.h"

namespace caliburn {
namespace {

/// Rounding can push an offset onto or past the ends of its range.
CALIBURN_INLINE Pack inside(Pack offset, Pack range) {
  return min(max(offset, 1e-60 * range), (1 - 1e-15) * range);
}

/// A split is worked out with its axis towards -z, so that the small component is the plus one.
CALIBURN_INLINE LightCone<Pack> mirrored(bool mirror, const LightCone<Pack>& p) {
  return mirror ? LightCone<Pack>{p.minus, p.plus, p.perp} : p;
}

/// Where the first product goes in the parent's rest frame: (1 + cos) / 2, (1 - cos) / 2, and
/// the direction's transverse part over 2.
struct Angles {
  Pack forward;
  Pack backward;
  Complex<Pack> transverse;
};

}  // namespace

Sampler::Sampler(const PhaseSpace& phase_space) : phase_space_(phase_space) {
  for (int number = 1; number <= 6; ++number) {
    invariants_[legs(number)] = constant<Pack>(phase_space.mass2(number));
  }
}

void Sampler::sample(const ChannelSteps& channel, const Radiation& radiation,
                     const ChannelVariables& variables, bool follows_cuts) {
  const Pack sqrt_s = radiation.sqrt_shat;
  follows_cuts_ = follows_cuts;
  energy_ratio_ = radiation.energy_ratio();
  variables_ = &variables;
  steps_done_ = 0;
  sqrt_s_ = sqrt_s;
  valid_ = sqrt_s > max(constant<Pack>(2 * phase_space_.least_mass(legs(1))),
                        phase_space_.least_mass(final_legs));
  invariants_[beam_legs] = sqrt_s * sqrt_s;
  momenta_[final_legs] = {sqrt_s, sqrt_s, Complex<Pack>{}};
  Momenta<Pack> beams;
  set_beams(beams, sqrt_s, sqrt_s, invariant(legs(1)));
  momenta_[legs(1)] = beams[0];
  momenta_[legs(2)] = beams[1];
  for (const MassStep* mass : channel.masses) step(*mass);
  for (const SplitStep* split : channel.splits) step(*split);
}

[[gnu::flatten]] void Sampler::step(const MassStep& step) {
  const Pack r = variables_->mapped[steps_done_++];
  const Pack chosen = step.after != 0 ? positive_root(invariant(step.after)) : Pack{};
  MassRange limits = MassLimits(step, phase_space_).at(sqrt_s_, chosen);
  valid_ &= limits.range > 0;
  with_mass_map(step, phase_space_, [&](auto map_at) {
    invariants_[step.legs] = limits.low + inside(map_at(limits, sqrt_s_).sample(r), limits.range);
  });
}

[[gnu::flatten]] void Sampler::step(const SplitStep& step) {
  Complex<Pack> phase = unit_phase(variables_->azimuths[steps_per_channel - 1 - steps_done_]);
  const Pack r = variables_->mapped[steps_done_++];
  const bool mirror = holds(step.axis, 1);
  LightCone<Pack> parent = mirrored(mirror, momenta_[step.parent]);
  TwoBody split(step, *this);
  const Pack mass = positive_root(split.s);
  const Pack least_first = split.least_first();

  Pack fraction;
  Angles angles;
  if (step.is_exchange()) {
    Transfer transfer(step, *this, split);
    Pack offset;
    with_transfer_map(step, phase_space_, follows_cuts_, [&](auto map_at) {
      offset = inside(map_at(*this, split, transfer).sample(r), transfer.range);
    });
    invariants_[canonical(step.axis | step.first)] = transfer.highest - offset;
    fraction = min(offset * reciprocal(transfer.range), 1 - 1e-15);
    if (step.parent != final_legs) {
      LightCone<Pack> axis = momenta_[step.axis & beam_legs];
      if (count_of(step.axis) == 2) axis = axis - momenta_[step.axis & final_legs];
      axis = mirrored(mirror, axis);
      const Pack scale = 0.5 * mass * split.inverse_s;
      Direction direction =
          direction_at_rest(parent, mass, axis.plus, axis.perp, scale * transfer.axis_energy,
                            scale * transfer.axis_momentum)
              .turned(positive_root(1 - fraction), positive_root(fraction) * phase);
      angles = {norm(direction.up), norm(direction.down), conj(direction.up) * direction.down};
    }
  } else {
    with_fraction_map(step, [&](auto map_at) {
      fraction = inside(map_at(least_first, split.beta).sample(r) * reciprocal(split.beta),
                        constant<Pack>(1));
    });
  }
  if (!step.is_exchange() || step.parent == final_legs) {
    angles = {fraction, 1 - fraction, positive_root(fraction * (1 - fraction)) * phase};
  }

  Complex<Pack> relative = (mass * split.beta) * angles.transverse;
  const auto product = [&](Pack share, const Complex<Pack>& relative_pt, Pack mass2) {
    const Pack plus = share * parent.plus;
    Complex<Pack> perp = share * parent.perp + relative_pt;
    return mirrored(mirror, {plus, (mass2 + norm(perp)) / plus, perp});
  };
  momenta_[step.first] = product(least_first + split.beta * angles.forward, relative, split.a);
  momenta_[step.parent ^ step.first] =
      product(split.least_second() + split.beta * angles.backward, -relative, split.b);
}

Momenta<Pack> Sampler::momenta() const {
  return {momenta_[legs(1)], momenta_[legs(2)], momenta_[legs(3)],
          momenta_[legs(4)], momenta_[legs(5)], momenta_[legs(6)]};
}

}  // namespace caliburn
