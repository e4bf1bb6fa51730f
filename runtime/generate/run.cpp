#include "generate/run.h"

#include <optional>

#include "generate/benchmark.h"
#include "generate/biases.h"
#include "generate/event_run.h"
#include "generate/setup.h"
#include "generate/stored_fields.h"

namespace caliburn {
namespace {

const ProgressObserver& or_silent(const ProgressObserver& observer) {
  static const ProgressObserver silent = [](const Progress&) {};
  return observer ? observer : silent;
}

void require_shape(const Plan& plan, const Setup& setup) {
  const Plan ours = setup.initial_plan();
  ArchiveReader::require(plan.variables == ours.variables && plan.channels() == ours.channels() &&
                         plan.grids.size() == ours.grids.size());
}

}  // namespace

struct Run::State {
  State(const Process& process, const RunSettings& settings, Ranks* ranks)
      : setup(process, settings), workers(setup, ranks) {}

  Setup setup;
  WorkerPool workers;
  Warmup warmup;
  std::optional<Integration> integration;  ///< From the end of the warm-up.
  std::optional<EventRun> events;
};

Run::Run(const Process& process, const RunSettings& settings, Ranks* ranks)
    : state_(std::make_unique<State>(process, settings, ranks)) {}

Run::~Run() = default;

void Run::warm_up(const ProgressObserver& observer) {
  if (state_->integration) return;
  state_->warmup = caliburn::warm_up(state_->setup, state_->workers, or_silent(observer));
  state_->integration.emplace(state_->setup.settings, state_->warmup);
}

IntegrationResult Run::integrate(const ProgressObserver& observer) {
  const RunSettings& settings = state_->setup.settings;
  warm_up(observer);
  Integration& integration = state_->integration.value();
  integration.run(settings, state_->workers, or_silent(observer));
  if (settings.events.count > 0 && !state_->events) state_->events.emplace(settings, integration);
  return result_so_far();
}

Biases Run::biases() const { return measure_biases(state_->setup, state_->warmup.plan); }

double Run::event_weight() const { return state_->events.value().typical_weight; }

EventSummary Run::generate(const EventConsumer& consumer, const ProgressObserver& observer) {
  EventRun& events = state_->events.value();
  events.run(state_->setup.settings, state_->integration.value().estimate, state_->workers,
             consumer, or_silent(observer));
  return events.summary;
}

Benchmark Run::benchmark() {
  const Warmup warmup = caliburn::warm_up(state_->setup, state_->workers, or_silent({}));
  return run_benchmark(state_->setup, Integration(state_->setup.settings, warmup).pass);
}

std::string Run::grids() const { return to_bytes(state_->warmup.plan, state_->warmup.variance); }

void Run::use_grids(std::string_view grids) {
  const RunSettings& settings = state_->setup.settings;
  Warmup& warmup = state_->warmup;
  from_bytes(grids, warmup.plan, warmup.variance);
  require_shape(warmup.plan, state_->setup);
  warmup.expected_points = expected_points(settings.integration, warmup.variance);
  state_->integration.emplace(settings, warmup);
}

RunState Run::state() const {
  RunState state;
  if (const auto& integration = state_->integration) {
    state.integration = to_bytes(to_bytes(state_->warmup), to_bytes(*integration));
  }
  if (const auto& events = state_->events; events && events->summary.count > 0) {
    state.events = to_bytes(*events);
  }
  return state;
}

void Run::resume(const RunState& state) {
  if (state.integration.empty()) return;
  const RunSettings& settings = state_->setup.settings;
  std::string warmup;
  std::string sums;
  from_bytes(state.integration, warmup, sums);
  from_bytes(warmup, state_->warmup);
  require_shape(state_->warmup.plan, state_->setup);
  Integration& integration = state_->integration.emplace(settings, state_->warmup);
  from_bytes(sums, integration);
  if (state.events.empty()) return;
  from_bytes(state.events, state_->events.emplace(settings, integration));
}

IntegrationResult Run::result_so_far() const {
  const Setup& setup = state_->setup;
  if (const auto& integration = state_->integration) {
    return integration->result(setup.settings, state_->warmup, setup.distinct_channels());
  }
  IntegrationResult nothing;
  nothing.channel_weights.resize(setup.distinct_channels());
  return nothing;
}

EventSummary Run::events_so_far() const {
  const auto& events = state_->events;
  return events ? events->summary : EventSummary{};
}

void Run::serve() { state_->workers.serve(); }

TrafficByStage Run::traffic() const { return state_->workers.traffic(); }

}  // namespace caliburn
