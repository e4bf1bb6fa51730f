#include "generate/run_stages.h"

#include <algorithm>
#include <numeric>

#include "base/messages.h"
#include "generate/demand.h"

namespace caliburn {
namespace {

/// Only a member that a group brought in may turn out to be empty.
void give_up(int member, const NothingToIntegrate& error, RunStages& run) {
  const SampleEntry& entry = run.members.entry(member);
  run.notes[member].why_empty = error.what();
  run.warmups[member] = {};
  const auto is_empty = [](const MemberResult& note) { return !note.why_empty.empty(); };
  if (!entry.is_named && !std::ranges::all_of(run.notes, is_empty)) return;
  if (run.members.size() == 1) throw error;
  refuse("{}: {}", description_of(*entry.process).name, error.what());
}

}  // namespace

void RunStages::book_time(int member, Stopwatch& stopwatch) {
  notes[member].cpu_seconds += stopwatch.cpu_seconds();
  notes[member].wall_seconds += stopwatch.wall_seconds();
  stopwatch = {};
}

void RunStages::warm_up(const ProgressObserver& observer) {
  std::vector<std::optional<Adaptation>> adaptations(members.size());
  double expected = 0;
  Stopwatch stopwatch;
  const auto run_pass = [&](int member) {
    Progress others{Progress::Stage::warmup, 0, 0, -warmups[member].sigma_pb, 0};
    for (const Warmup& warmup : warmups) {
      others.done += warmup.points;
      others.sigma_pb += warmup.sigma_pb;
    }
    try {
      adaptations[member].value().run_pass(workers, [&](const Estimate& estimate) {
        const std::uint64_t done = others.done + estimate.points;
        observer({others.stage, done, std::max(done, static_cast<std::uint64_t>(expected)),
                  others.sigma_pb + estimate.value(), estimate.error()});
      });
    } catch (const NothingToIntegrate& error) {
      give_up(member, error, *this);
    }
    book_time(member, stopwatch);
  };
  const auto is_unsettled = [&](int member) {
    return !warmups[member].is_empty() && !adaptations[member].value().is_settled();
  };
  for (int member = 0; member < members.size(); ++member) {
    if (!notes[member].why_empty.empty()) continue;
    adaptations[member].emplace(members.setup(member), member, warmups[member]);
    while (is_unsettled(member)) run_pass(member);
  }

  const auto is_within_budget = [&](int member) {
    std::vector<double> budgets;
    for (const Demand& demand : forecast_demands(members, warmups)) {
      budgets.push_back(warmup_budget(members.settings().integration, demand.points, demand.events,
                                      warmups[budgets.size()].plan.channels_in_use()));
    }
    expected = std::accumulate(budgets.begin(), budgets.end(), 0.0);
    return !warmups[member].is_empty() &&
           static_cast<double>(warmups[member].points) < budgets[member];
  };
  for (int member = 0; member < members.size(); ++member) {
    while (is_within_budget(member) || is_unsettled(member)) run_pass(member);
  }
}

void RunStages::share_out_points() {
  for (auto warmup = warmups.begin(); const Demand& demand : forecast_demands(members, warmups)) {
    warmup++->expected_points = points_to_expect(members.settings().integration, demand);
  }
}

void RunStages::start_integrations() {
  const IntegrationSettings& asked = members.settings().integration;
  const bool shares_points = asked.points > 0 && asked.accuracy_of == AccuracyOf::sum;
  integrations.assign(members.size(), std::nullopt);
  for (int member = 0; member < members.size(); ++member) {
    const Warmup& warmup = warmups[member];
    if (warmup.is_empty()) continue;
    integrations[member].emplace(
        members.setup(member), member, warmup,
        shares_points ? static_cast<std::uint64_t>(warmup.expected_points) : asked.points);
  }
}

void RunStages::start_events() {
  events.emplace(members.settings().events, members.size(), live_integrations());
}

std::vector<Integration*> RunStages::live_integrations() {
  std::vector<Integration*> live;
  for (std::optional<Integration>& integration : integrations) {
    if (integration) live.push_back(&*integration);
  }
  return live;
}

std::vector<JointIntegration> RunStages::joint_integrations() {
  const IntegrationSettings& asked = members.settings().integration;
  if (asked.accuracy_of == AccuracyOf::sum) return {{live_integrations(), asked}};
  std::vector<JointIntegration> each;
  for (Integration* integration : live_integrations())
    each.emplace_back(std::vector{integration}, asked);
  return each;
}

}  // namespace caliburn
