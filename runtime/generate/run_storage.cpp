#include "generate/demand.h"
#include "generate/run_stages.h"
#include "generate/stored_fields.h"

namespace caliburn {
namespace {

// Members follow each other without a count, and variations likewise, since the settings in a
// file's header fix both. A single process without variations so has the bytes of version 0.1.

void require_shape(int member, RunStages& run) {
  const Plan& plan = run.warmups[member].plan;
  if (run.warmups[member].is_empty()) {
    std::string& reason = run.notes[member].why_empty;
    if (reason.empty()) reason = "the warm-up found no point with a weight";
    return;
  }
  const Plan ours = run.members.setup(member).initial_plan();
  ArchiveReader::require(plan.variables == ours.variables && plan.channels() == ours.channels() &&
                         plan.grids.size() == ours.grids.size());
}

/// Only what changes as it runs; the rest follows from the warm-up.
template <class Visit>
void visit_sums(Integration& integration, Visit visit) {
  visit(integration.estimate);
  visit(integration.histograms);
  visit(integration.spectrum);
  visit(integration.rescued);
  for (VariationEstimate& variation : integration.variations) visit(variation);
}

}  // namespace

std::string Run::grids() const {
  ArchiveWriter writer;
  for (const Warmup& warmup : stages_->warmups) {
    writer.put(warmup.plan);
    writer.put(warmup.variance);
    if (stages_->members.size() > 1) writer.put(warmup.sigma_pb);
  }
  return std::move(writer.bytes);
}

void Run::use_grids(std::string_view grids) {
  ArchiveReader reader(grids);
  for (int member = 0; Warmup & warmup : stages_->warmups) {
    reader.get(warmup.plan);
    reader.get(warmup.variance);
    if (stages_->members.size() > 1) reader.get(warmup.sigma_pb);
    require_shape(member++, *stages_);
  }
  reader.finish();
  stages_->share_out_points();
  stages_->start_integrations();
}

RunState Run::state() const {
  ArchiveWriter integrations;
  for (std::size_t member = 0; member < stages_->integrations.size(); ++member) {
    ArchiveWriter sums;
    if (auto& integration = stages_->integrations[member]) {
      visit_sums(*integration, [&](const auto& part) { sums.put(part); });
    }
    integrations.put(to_bytes(stages_->warmups[member]));
    integrations.put(sums.bytes);
  }
  ArchiveWriter events;
  if (const auto& run = stages_->events; run && run->blocks > 0) {
    events.put(run->blocks);
    for (const EventTally& tally : run->tallies) events.put(tally);
  }
  return {std::move(integrations.bytes), std::move(events.bytes)};
}

void Run::resume(const RunState& state) {
  if (state.integration.empty()) return;
  ArchiveReader integrations(state.integration);
  std::vector<std::string> all_sums(stages_->warmups.size());
  for (int member = 0; member < std::ssize(all_sums); ++member) {
    std::string warmup;
    integrations.get(warmup);
    integrations.get(all_sums[member]);
    from_bytes(warmup, stages_->warmups[member]);
    require_shape(member, *stages_);
  }
  integrations.finish();
  if (const RunSettings& settings = stages_->members.settings(); all_sums.size() == 1) {
    // Version 0.1 stored them without the needs of the events.
    double& points = stages_->warmups.front().expected_points;
    points = points_to_expect(settings.integration, {points, settings.events.count_for(0)});
  }
  stages_->start_integrations();
  for (Integration* integration : stages_->live_integrations()) {
    ArchiveReader sums(all_sums[integration->pass.sampling.member]);
    visit_sums(*integration, [&](auto& part) { sums.get(part); });
    sums.finish();
  }
  if (state.events.empty()) return;
  stages_->start_events();
  EventRun& run = stages_->events.value();
  ArchiveReader events(state.events);
  events.get(run.blocks);
  for (EventTally& tally : run.tallies) events.get(tally);
  events.finish();
}

}  // namespace caliburn
