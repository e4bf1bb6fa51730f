#include "collision/densities.h"

#include <numbers>

#include "collision/step_maps.h"
#include "montecarlo/grid_lookup.h"

namespace caliburn {
namespace {

static_assert(steps_per_channel == own_variables);

/// Each mass brings ds / (2 pi) and each split beta du / (8 pi).
constexpr double measure = [] {
  constexpr double two_pi = 2 * std::numbers::pi;
  return two_pi * two_pi * (4 * two_pi) * (4 * two_pi) * (4 * two_pi);
}();

CALIBURN_INLINE void set(StepDensity& factor, Pack r, Pack density) {
  factor.density = density;
  factor.bin = bin_of(r);
  factor.known = true;
}

CALIBURN_INLINE Pack small_component(const Kinematics<Pack>& point, Legs set, bool mirror) {
  Pack sum{};
  for (; set != 0; set &= set - 1) {
    const LightCone<Pack>& p = point.momentum(first_of(set));
    sum += mirror ? p.minus : p.plus;
  }
  return sum;
}

}  // namespace

void DensitySum::set_plan(const Plan& plan, std::span<const double> weights) {
  plan_ = &plan;
  weights_ = weights;
  channels_.resize(weights.size());
  used_.assign(distinct_channels_, 0);
  for (int channel = 0; channel < plan.channels(); ++channel) {
    if (weights[channel] > 0) used_[channel % distinct_channels_] = 1;
  }
}

void DensitySum::start(const Kinematics<Pack>& point, std::span<const IndexPack> shared_bins) {
  point_ = &point;
  shared_bins_ = shared_bins;
  sqrt_s_ = positive_root(point.invariant(beam_legs));
  total_ = Pack{};
  channels_added_ = 0;
}

void DensitySum::evaluate(Factor<MassStep>& factor) const {
  const MassStep& step = factor.step;
  MassRange limits = mass_range(step, phase_space_, *point_, sqrt_s_);
  // At a threshold, rounding can close a range that the sampling channel found open.
  MassRange open{limits.low, max(limits.range, 1e-16 * limits.low)};
  const Pack offset = max(point_->invariant(step.legs) - limits.low, 0.0);
  Inverse inverse = with_mass_map(step, phase_space_, open, sqrt_s_,
                                  [offset](const auto& map) { return map.invert(offset); });
  set(factor, inverse.r, inverse.density);
}

void DensitySum::evaluate(Factor<SplitStep>& factor) const {
  const SplitStep& step = factor.step;
  TwoBody split(step, *point_);
  if (step.is_exchange()) {
    Transfer transfer(step, *point_, split);
    const Pack offset = max(transfer.highest - point_->invariant(step.axis | step.first), 0.0);
    Inverse inverse = with_transfer_map(step, phase_space_, *point_, transfer,
                                        [offset](const auto& map) { return map.invert(offset); });
    set(factor, inverse.r, inverse.density * transfer.axis_momentum);
    return;
  }
  const bool mirror = holds(step.axis, 1);
  const Pack fraction = small_component(*point_, step.first, mirror) *
                        reciprocal(small_component(*point_, step.parent, mirror));
  const Pack least = split.least_first();
  const Pack offset = max(fraction - least, 0.0);
  Inverse inverse = with_fraction_map(step, split, least,
                                      [offset](const auto& map) { return map.invert(offset); });
  set(factor, inverse.r, inverse.density);
}

void DensitySum::add(int channel, Factor<MassStep>& first_mass, Factor<MassStep>& second_mass,
                     Factor<SplitStep>& first_split, Factor<SplitStep>& second_split,
                     Factor<SplitStep>& third_split) {
  for (auto* factor : {&first_mass, &second_mass}) {
    if (!factor->known) evaluate(*factor);
  }
  for (auto* factor : {&first_split, &second_split, &third_split}) {
    if (!factor->known) evaluate(*factor);
  }
  const std::array<const StepDensity*, steps_per_channel> factors{
      &first_mass, &second_mass, &first_split, &second_split, &third_split};
  Pack mapped = constant<Pack>(measure);
#pragma GCC unroll 5
  for (const StepDensity* factor : factors) mapped *= factor->density;
  for (; channel < plan_->channels(); channel += distinct_channels_) {
    if (weights_[channel] == 0) continue;
    ChannelDensity& entry = channels_[channels_added_++];
    const Grid* grid = plan_->grids_of(channel).data();
    Pack heights = constant<Pack>(weights_[channel]);
#pragma GCC unroll 5
    for (int step = 0; step < steps_per_channel; ++step) {
      entry.bins[step] = factors[step]->bin;
      heights *= height_of(*grid++, factors[step]->bin);
    }
    for (const IndexPack bin : shared_bins_) {
      heights = select(bin == Grid::unused_bin, heights, heights * height_of(*grid++, bin));
    }
    entry.channel = channel;
    entry.density = mapped * heights;
    total_ += entry.density;
  }
}

}  // namespace caliburn
