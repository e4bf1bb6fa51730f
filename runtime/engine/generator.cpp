#include "engine/generator.h"

#include <optional>

#include "engine/benchmark.h"
#include "engine/event_run.h"
#include "engine/setup.h"

namespace caliburn {
namespace {

const ProgressObserver& or_silent(const ProgressObserver& observer) {
  static const ProgressObserver silent = [](const Progress&) {};
  return observer ? observer : silent;
}

}  // namespace

struct Generator::State {
  State(const Process& process, const Settings& settings) : setup(process, settings), crew(setup) {}

  Setup setup;
  Crew crew;
  std::optional<Integration> integration;
  std::optional<EventRun> events;
};

Generator::Generator(const Process& process, const Settings& settings)
    : state_(std::make_unique<State>(process, settings)) {}

Generator::~Generator() = default;

IntegrationResult Generator::integrate(const ProgressObserver& observer) {
  const Settings& settings = state_->setup.settings;
  const Warmup warmup = warm_up(state_->setup, state_->crew, or_silent(observer));
  Integration& integration = state_->integration.emplace(settings, warmup);
  integration.run(settings, state_->crew, or_silent(observer));
  if (settings.events.count > 0) state_->events.emplace(settings, integration);
  return integration.result(settings, warmup, state_->setup.distinct_channels());
}

double Generator::event_weight() const { return state_->events.value().typical_weight; }

EventSummary Generator::generate(const EventConsumer& consumer, const ProgressObserver& observer) {
  EventRun& events = state_->events.value();
  events.run(state_->setup.settings, state_->integration.value().estimate, state_->crew, consumer,
             or_silent(observer));
  return events.summary;
}

Benchmark Generator::benchmark() {
  const Warmup warmup = warm_up(state_->setup, state_->crew, or_silent({}));
  return run_benchmark(state_->setup, Integration(state_->setup.settings, warmup).pass);
}

}  // namespace caliburn
