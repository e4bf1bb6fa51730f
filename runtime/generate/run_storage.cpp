#include "generate/run_stages.h"
#include "generate/stored_fields.h"

namespace caliburn {
namespace {

// Members follow each other without a count, and variations likewise, since the settings in a
// file's header fix both. Format 1 had one member and no variations.

void read_plan(ArchiveReader& reader, int format, Plan& plan) {
  if (format > 2) return reader.get(plan);
  reader.get(plan.variables);
  reader.get(plan.weights);
  reader.get(plan.grids);
  if (format > 1) reader.get(plan.splits_loss);
  plan.is_older = true;
}

Warmup read_warmup(std::string_view bytes, int format) {
  ArchiveReader reader(bytes);
  Warmup warmup;
  read_plan(reader, format, warmup.plan);
  reader.get(warmup.points);
  reader.get(warmup.variance);
  reader.get(warmup.expected_points);
  reader.get(warmup.channel_spreads);
  reader.finish();
  return warmup;
}

void require_shape(int member, RunStages& run) {
  const Plan& plan = run.warmups[member].plan;
  if (run.warmups[member].is_empty()) {
    std::string& reason = run.notes[member].why_empty;
    if (reason.empty()) reason = "the warm-up found no point with a weight";
    return;
  }
  const Plan ours = run.members.setup(member).initial_plan();
  ArchiveReader::require(plan.variables == ours.variables &&
                         plan.channels() % ours.channels() == 0 &&
                         plan.grids.size() == plan.weights.size() * plan.variables &&
                         (ours.splits_loss || !plan.splits_loss));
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

void Run::use_grids(std::string_view grids, int format) {
  ArchiveReader reader(grids);
  for (int member = 0; Warmup & warmup : stages_->warmups) {
    read_plan(reader, format, warmup.plan);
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

void Run::resume(const RunState& state, int format) {
  if (state.integration.empty()) return;
  ArchiveReader integrations(state.integration);
  std::vector<std::string> all_sums(stages_->warmups.size());
  for (int member = 0; member < std::ssize(all_sums); ++member) {
    std::string warmup;
    integrations.get(warmup);
    integrations.get(all_sums[member]);
    stages_->warmups[member] = read_warmup(warmup, format);
    require_shape(member, *stages_);
  }
  integrations.finish();
  if (const RunSettings& settings = stages_->members.settings(); format == 1) {
    // It had them without the needs of the events.
    double& points = stages_->warmups.front().expected_points;
    points = std::max(points, std::min(settings.events.count_for(0), 1e6));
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
