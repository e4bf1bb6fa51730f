#include "generate/setup.h"

#include <algorithm>

#include "base/messages.h"
#include "spec/selected_diagrams.h"

namespace caliburn {

RunningTables::RunningTables(const RunSettings& settings)
    : nominal(make_running<Pack>(settings.model)) {
  for (const Variation& each : settings.variations) {
    variations.push_back(make_running<Pack>(each.physics.model));
  }
}

Setup::Setup(const Process& process, RunSettings settings_to_keep, const RunningTables* shared)
    : process(process),
      settings(std::move(settings_to_keep)),
      phase_space(process.description, settings),
      initial_state(process.description, settings, phase_space.least_mass(final_legs)),
      laboratory(process.description, settings),
      selection(process.description, settings),
      histogram_filler(process.description, settings.histograms),
      running(shared != nullptr ? *shared : RunningTables(settings)) {
  const ProcessDescription& description = process.description;
  const SelectedDiagrams selected(description, settings.model);
  channels = selected.channels();
  for (const Propagator& line : selected.propagators()) {
    if (!line.is_stable_outgoing_fermion()) continue;
    const double mass = settings.model.masses[line.flavour];
    if (mass > phase_space.least_mass(line.legs))
      excluded_poles.push_back({line.legs, mass * mass});
  }
  if (const auto only = static_cast<std::size_t>(settings.integration.channel); only > 0) {
    if (only > channels.size()) {
      refuse("integration.channel: this process has only {} channels", channels.size());
    }
    channels = {channels[only - 1]};
  }
  for (const int number : {3, 4}) {
    if (description.flavour(number) == description.flavour(number + 2)) symmetry_factor /= 2;
  }
}

Plan Setup::initial_plan() const {
  Plan plan;
  plan.variables = steps_per_channel + initial_state.grid_variables();
  plan.splits_loss = initial_state.splits_loss();
  const auto add_channels = [&](const std::vector<Grid>& shared, bool forward_only) {
    for (std::size_t position = 0;
         const ChannelDescription& channel : process.description.channels) {
      const bool needed = std::ranges::count(channels, position++) > 0;
      plan.weights.push_back(needed && (!forward_only || channel.exchanges_photon) ? 1 : 0);
      plan.grids.resize(plan.grids.size() + steps_per_channel);
      plan.grids.insert(plan.grids.end(), shared.begin(), shared.end());
    }
  };
  add_channels(initial_state.initial_grids(), false);
  // A hard photon at a large angle deflects forward collisions, with their huge cross section, past
  // the cuts. That corner is too small to stumble upon, so it gets channels of its own.
  const bool has_cuts = !selection.keeps_all() || process.user_cuts != nullptr;
  for (const Beam beam : both_beams) {
    if (has_cuts && settings.isr.mode[beam] == IsrMode::pt) {
      add_channels(initial_state.wide_angle_grids(beam), true);
    }
  }
  const int in_use = plan.channels_in_use();
  for (double& weight : plan.weights) weight /= in_use;
  return plan;
}

}  // namespace caliburn
