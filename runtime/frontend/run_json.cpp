#include "base/version.h"
#include "files/fingerprint.h"
#include "files/result_record.h"
#include "frontend/channels.h"
#include "frontend/run_report.h"
#include "input/card.h"
#include "input/record.h"
#include "spec/sample.h"

namespace caliburn {
namespace {

Document events_document(const RunReport& report) {
  const EventSummary& events = *report.events;
  Document table;
  table.add("count", events.count);
  table.add("file", report.event_file);
  table.add("trials", events.trials);
  table.add("efficiency", report.event_efficiency());
  table.add("overweight_count", events.overweight_count);
  table.add("overweight_share", events.overweight_share);
  table.add("cpu_seconds", report.events_cpu_seconds);
  if (!report.is_one_process()) {
    table.add("member_counts", list_of(report.members, [](const MemberReport& member) {
                return member.result.events.count;
              }));
  }
  return table;
}

Document mpi_document(const RunReport& report) {
  static constexpr std::array stages{"warmup", "integration", "events"};
  Document table;
  table.add("ranks", static_cast<std::uint64_t>(report.ranks));
  for (std::size_t index = 0; index < stages.size(); ++index) {
    const Traffic& traffic = report.traffic[index];
    Document stage;
    stage.add("passes", traffic.passes);
    stage.add("broadcast_bytes", traffic.broadcast_bytes);
    stage.add("blocks", traffic.blocks);
    stage.add("bytes", traffic.bytes);
    stage.add("work_seconds", traffic.work_seconds);
    stage.add("serial_seconds", traffic.serial_seconds);
    table.add(stages[index], std::move(stage));
  }
  return table;
}

/// In the shape of the result of its own run, less the files.
Document member_document(const RunReport& whole, std::size_t position) {
  const MemberReport& member = whole.members[position];
  const std::string_view name = member.process().name;
  const Sample sample{name, {&member.entry, 1}};
  Settings settings = whole.settings;
  settings.integration.seed = member_seed(settings.integration.seed, position, name);
  settings.events.count = member.result.events.count;
  settings.events.luminosity = 0;
  static_cast<JobSettings&>(settings) = {};
  RunReport report{sample, settings, {member}, member.warnings, member.result.integration};
  for (VariationResult& variation : report.result.variations) variation.histograms.clear();
  if (whole.events) report.events = member.result.events;
  report.cpu_seconds = member.result.cpu_seconds;
  report.wall_seconds = member.result.wall_seconds;
  report.complete = whole.complete;
  report.resumed = whole.resumed;
  Document table = as_document(report);
  table.add("class", std::string(member.entry.sample_class));
  if (!member.result.why_empty.empty()) table.add("empty", member.result.why_empty);
  return table;
}

Document class_document(const ClassReport& sum) {
  Document table;
  table.add("name", std::string(sum.name));
  table.add("members", sum.members);
  table.add("sigma_pb", sum.sigma_pb);
  table.add("error_pb", sum.error_pb);
  table.add("events", sum.events);
  return table;
}

Document channel_weights(const RunReport& report) {
  if (!report.is_one_process()) return Document::list();
  return list_of(channels_in_use(report.members.front().process(), report.settings.model),
                 [&](std::size_t position) { return report.result.channel_weights.at(position); });
}

}  // namespace

Document report_header(std::string_view process) {
  Document table;
  table.add("format", format_version);
  table.add("version", std::string(version));
  table.add("process", std::string(process));
  return table;
}

Document as_document(const RunReport& report) {
  const IntegrationResult& result = report.result;
  Document table = report_header(report.sample.name);
  Dependencies physics = dependencies_of(report.sample, report.settings, Scope::physics);
  table.add("fingerprint", fingerprint_of(physics));
  table.add("user_cuts_checksum", physics["user_cuts"]);
  table.add("complete", report.complete);
  table.add("resumed", report.resumed);
  table.add("sigma_pb", result.sigma_pb);
  table.add("error_pb", result.error_pb);
  table.add("points", result.points);
  table.add("warmup_points", result.warmup_points);
  table.add("passed_points", result.passed_points);
  table.add("rescued_points", result.rescued_points);
  table.add("reached_accuracy", result.reached_accuracy);
  table.add("deviation_per_point", result.deviation_per_point);
  table.add("largest_weight_share", result.largest_weight_share);
  table.add("cpu_seconds", report.cpu_seconds);
  table.add("wall_seconds", report.wall_seconds);
  table.add("warnings", list_of(report.warnings));
  if (report.events) table.add("events", events_document(report));
  if (report.ranks > 1) table.add("mpi", mpi_document(report));
  table.add("settings", settings_record(report.settings));
  table.add("channel_weights", channel_weights(report));
  table.add("channel_spreads", list_of(result.channel_spreads));
  table.add("histograms", list_of(result.histograms, histogram_document));
  table.add("weights", weights_document(result));
  if (report.is_one_process()) return table;
  table.add("classes", list_of(report.classes(), class_document));
  Document members = Document::list();
  for (std::size_t position = 0; position < report.members.size(); ++position) {
    members.append(member_document(report, position));
  }
  table.add("members", std::move(members));
  return table;
}

}  // namespace caliburn
