#include "generate/point_maker.h"

#include <algorithm>

#include "montecarlo/grid_lookup.h"

namespace caliburn {

PointMaker::PointMaker(const Setup& setup, StageClock& clock)
    : setup_(setup), clock_(clock), sampler_(setup.phase_space) {}

int PointMaker::dimensions(bool for_events) const {
  const InitialState& beams = setup_.initial_state;
  constexpr int for_spins = 1;
  return steps_per_channel + beams.grid_variables() + splits_per_channel + beams.plain_variables() +
         for_spins + static_cast<int>(for_events);
}

unsigned PointMaker::make(const Plan& plan, int channel, const PointSource& source, int first,
                          int count, Candidate& candidate) {
  // The variables with grids come first, since Sobol points are most even in their first
  // dimensions.
  source.fill(first, numbers_);
  Pack* number = numbers_.data();
  for (const Grid& grid : plan.grids_of(channel)) {
    *number = follow_grid(grid, *number);
    ++number;
  }
  const Pack* azimuths = &numbers_[plan.variables];
  candidate.channel = constant<Pack>(channel);
  candidate.spin_number = numbers_[dimensions(false) - 1];
  candidate.unweighting_number = numbers_[dimensions(false)];
  clock_.lap(Stage::sampling);

  setup_.initial_state.sample(&numbers_[steps_per_channel], azimuths + splits_per_channel,
                              plan.splits_loss, candidate.radiation);
  clock_.lap(Stage::isr);

  ChannelVariables variables;
  std::copy_n(numbers_.begin(), steps_per_channel, variables.mapped.begin());
  std::copy_n(azimuths, splits_per_channel, variables.azimuths.begin());
  sampler_.sample(*setup_.process.channel_steps[channel % setup_.distinct_channels()],
                  candidate.radiation, variables, !plan.is_older);
  candidate.momenta = sampler_.momenta();
  clock_.lap(Stage::sampling);

  return apply_cuts(candidate, valid(count));
}

unsigned PointMaker::apply_cuts(const Candidate& candidate, unsigned alive) {
  const auto user_cuts = setup_.process.user_cuts;
  if (setup_.selection.keeps_all() && user_cuts == nullptr) return alive;
  setup_.laboratory.transform(candidate.momenta, candidate.radiation, lab_);
  alive = setup_.selection.passing(lab_, alive);
  for (unsigned left = user_cuts != nullptr ? alive : 0; left != 0; left &= left - 1) {
    const int lane = __builtin_ctz(left);
    if (!user_cuts(lab_.point(lane))) alive &= ~(1U << lane);
  }
  return alive;
}

}  // namespace caliburn
