#include "generate/run.h"

#include <algorithm>
#include <cmath>

#include "generate/benchmark.h"
#include "generate/biases.h"
#include "generate/run_stages.h"
#include "spec/weighted_sum.h"

namespace caliburn {
namespace {

const ProgressObserver& or_silent(const ProgressObserver& observer) {
  static const ProgressObserver silent = [](const Progress&) {};
  return observer ? observer : silent;
}

Progress progress_of(Progress::Stage stage, RunStages& run) {
  Progress progress{stage, 0, 0, 0, 0};
  for (const Integration* integration : run.live_integrations()) {
    progress.done += integration->estimate.points;
    progress.sigma_pb += integration->estimate.value();
    progress.error_pb = std::hypot(progress.error_pb, integration->estimate.error());
  }
  return progress;
}

EventSummary draw(RunStages& run, const std::function<void(const EventBlock&)>& consume,
                  const ProgressObserver& observer) {
  EventRun& events = run.events.value();
  Progress progress = progress_of(Progress::Stage::events, run);
  progress.expected = events.pass.total;
  events.run(run.workers, [&](const EventBlock& block) {
    consume(block);
    progress.done = events.summary().count;
    or_silent(observer)(progress);
  });
  return events.summary();
}

/// Zeros in the shape of a result.
IntegrationResult empty_result(const ProcessDescription& process, const RunSettings& settings) {
  HistogramEstimates nothing;
  nothing.add(HistogramSums(settings.histograms));
  IntegrationResult result;
  result.channel_weights.resize(process.channels.size());
  result.histograms = nothing.histograms(settings.histograms);
  for (const Variation& each : settings.variations) {
    result.variations.push_back({.name = each.name, .histograms = result.histograms});
  }
  return result;
}

}  // namespace

Run::Run(const Sample& sample, const RunSettings& settings, Ranks* ranks)
    : stages_(std::make_unique<RunStages>(sample, settings, ranks)) {}

Run::~Run() = default;

void Run::count_as_zero(int member, const std::string& reason) {
  stages_->notes[member].why_empty = reason;
}

void Run::warm_up(const ProgressObserver& observer) {
  if (!stages_->integrations.empty()) return;
  stages_->warm_up(or_silent(observer));
  stages_->share_out_points();
  stages_->start_integrations();
}

IntegrationResult Run::integrate(const ProgressObserver& observer) {
  warm_up(observer);
  std::vector<JointIntegration> joints = stages_->joint_integrations();
  Stopwatch stopwatch;
  for (JointIntegration& joint : joints) {
    joint.run(stages_->workers, [&](int member) {
      stages_->book_time(member, stopwatch);
      Progress progress = progress_of(Progress::Stage::integration, *stages_);
      for (const JointIntegration& each : joints) progress.expected += each.expected_points();
      or_silent(observer)(progress);
    });
  }
  if (stages_->members.settings().events.are_wanted() && !stages_->events) stages_->start_events();
  return result_so_far();
}

Biases Run::biases(int member) const {
  const Warmup& warmup = stages_->warmups[member];
  return warmup.is_empty() ? Biases{} : measure_biases(stages_->members.setup(member), warmup.plan);
}

std::uint64_t Run::event_count() const { return stages_->events ? stages_->events->pass.total : 0; }

double Run::event_weight() const { return stages_->events.value().typical_weight; }

EventSummary Run::generate(const EventConsumer& consumer, const ProgressObserver& observer) {
  return draw(
      *stages_, [&](const EventBlock& block) { consumer(block.events); }, observer);
}

EventSummary Run::generate(const EventOutlet& outlet, const ProgressObserver& observer) {
  EventPass& pass = stages_->events.value().pass;
  pass.recipe = outlet.recipe;
  pass.shared_file = outlet.shared_file;
  pass.encoder = outlet.make_encoder(outlet.recipe);
  return draw(
      *stages_, [&](const EventBlock& block) { outlet.write(block.bytes, block.between); },
      observer);
}

Benchmark Run::benchmark() {
  warm_up({});
  return run_benchmark(stages_->members, stages_->integrations.front().value().pass);
}

std::vector<MemberResult> Run::member_results() const {
  const Members& members = stages_->members;
  std::vector<MemberResult> results = stages_->notes;
  const std::vector<JointIntegration> joints = stages_->joint_integrations();
  std::size_t live = 0;
  for (int member = 0; member < members.size(); ++member) {
    IntegrationResult& result = results[member].integration;
    result = empty_result(description_of(*members.entry(member).process), members.settings());
    if (stages_->events) results[member].events = stages_->events->tallies[member].summary;
    if (stages_->integrations.empty() || !stages_->integrations[member]) continue;
    const Integration& integration = stages_->integrations[member].value();
    if (integration.estimate.blocks > 0) {
      result = integration.result(members.setup(member), stages_->warmups[member]);
    }
    result.reached_accuracy = joints[std::min(live++, joints.size() - 1)].has_reached_goal();
  }
  return results;
}

IntegrationResult Run::result_so_far() const {
  std::vector<IntegrationResult> results;
  for (MemberResult& member : member_results()) results.push_back(std::move(member.integration));
  if (results.size() == 1) return results.front();
  return weighted_sum(results, std::vector(results.size(), 1.0));
}

EventSummary Run::events_so_far() const {
  return stages_->events ? stages_->events->summary() : EventSummary{};
}

void Run::serve(const EncoderMaker& make_encoder) { stages_->workers.serve(make_encoder); }

TrafficByStage Run::traffic() const { return stages_->workers.traffic(); }

}  // namespace caliburn
