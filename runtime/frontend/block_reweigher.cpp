#include "frontend/block_reweigher.h"

#include <algorithm>
#include <cmath>

#include "files/hard_collision.h"
#include "input/checks.h"
#include "input/resonances.h"
#include "input/sample_checks.h"

namespace caliburn {
namespace {

/// Several times the states of the largest sample. Only a file whose masses keep changing has more.
constexpr std::size_t most_queues = 1000;

/// Exchanges the fermions or the antifermions where the process needs that; false if none helps.
bool put_in_order(std::array<RecordedCollision::Fermion, 4>& fermions,
                  const ProcessDescription& process) {
  std::array<bool, 2> exchange{};
  for (const int side : {0, 1}) {
    const std::pair wanted{process.final_state[side], process.final_state[side + 2]};
    const Flavour first = fermions[side].flavour;
    const Flavour second = fermions[side + 2].flavour;
    exchange[side] = wanted != std::pair{first, second};
    if (exchange[side] && wanted != std::pair{second, first}) return false;
  }
  for (const int side : {0, 1}) {
    if (exchange[side]) std::swap(fermions[side], fermions[side + 2]);
  }
  return true;
}

void check_model(const ProcessDescription& process, const PhysicsSettings& physics) {
  check_matrix_element(process, RunSettings{physics, {}});
  require_widths(process, physics, Reach(process, physics));
}

void check_weights(const ProcessDescription& process, const RunSettings& settings) {
  check_model(process, settings);
  for (const Variation& each : settings.variations) {
    at_place("the weight " + in_quotes(each.name), [&] {
      require_same_masses(process, settings.model, each.physics.model);
      try {
        check_model(process, each.physics);
      } catch (const NoDiagram&) {
        return;  // Its weights are 0.
      }
    });
  }
}

}  // namespace

std::unique_ptr<Reweigher> BlockReweigher::reweigher_for(const State& state) const {
  const auto& [process, masses] = state;
  const ProcessDescription& description = description_of(*process);
  check_weights(description, plan_.settings);
  RunSettings settings = plan_.settings;
  for (const double* mass = masses.begin(); const Flavour flavour : description.final_state) {
    if (*mass != 0 && std::ranges::count(description.massless, flavour) > 0) {
      refuse("its {0} has a mass, but this binary was built with MASSLESS={0}",
             data_of(flavour).name);
    }
    for (Variation& each : settings.variations) each.physics.model.masses[flavour] = *mass;
    settings.model.masses[flavour] = *mass++;
  }
  return std::make_unique<Reweigher>(*process, settings, *plan_.running);
}

void BlockReweigher::enqueue(const StoredEvent& event, std::span<double> ratios) {
  const EventParts parts = parts_of(event);
  const bool is_ours = !plan_.reader.header().runs.empty();
  RecordedCollision collision = hard_collision(event, parts, plan_.settings, is_ours);
  const auto member = std::ranges::find_if(plan_.members, [&](const SampleEntry& entry) {
    return put_in_order(collision.fermions, description_of(*entry.process));
  });
  if (member == plan_.members.end()) {
    refuse("this binary does not have its final state, {}", state_name(parts));
  }
  State state{member->process, {}};
  std::ranges::transform(collision.fermions, state.second.begin(),
                         &RecordedCollision::Fermion::mass);
  auto queue = queues_.find(state);
  if (queue == queues_.end()) queue = queues_.emplace(state, Queue{reweigher_for(state), {}}).first;
  queue->second.tasks.push_back({collision, ratios});
}

ReweightedBlock BlockReweigher::reweigh(std::span<StoredEvent> events, std::uint64_t first_number) {
  const std::size_t width = plan_.settings.variations.size();
  std::vector<double> table(events.size() * width);
  const auto row = [&](std::size_t index) {
    return std::span(table).subspan(index * width, width);
  };
  if (queues_.size() > most_queues) queues_.clear();
  for (auto& [state, queue] : queues_) queue.tasks.clear();
  for (std::size_t index = 0; index < events.size(); ++index) {
    plan_.reader.parse(events[index], first_number + index);
    plan_.reader.at_event(first_number + index, [&] { enqueue(events[index], row(index)); });
  }

  ReweightedBlock block{{}, RatioSums(width), {}};
  for (auto& [state, queue] : queues_) {
    queue.reweigher->weigh(queue.tasks);
    block.processes.insert(state.first);
  }
  for (std::size_t index = 0; index < events.size(); ++index) {
    const std::span<double> ratios = row(index);
    plan_.reader.at_event(first_number + index, [&] {
      if (!std::isnan(ratios.front())) return;
      refuse("its nominal me2 is 0 or infinite; give the card the model that made the file");
    });
    const double weight = events[index].weights.front().value;
    block.sums.add(weight, ratios);
    for (double& ratio : ratios) ratio *= weight;
    tags_.append_event(block.text, events[index].text, ratios);
  }
  return block;
}

}  // namespace caliburn
