#include "base/version.h"
#include "files/fingerprint.h"
#include "files/result_record.h"
#include "frontend/channels.h"
#include "frontend/run_report.h"
#include "input/card.h"
#include "input/record.h"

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

}  // namespace

Document report_header(const ProcessDescription& process) {
  Document table;
  table.add("format", format_version);
  table.add("version", std::string(version));
  table.add("process", std::string(process.name));
  return table;
}

Document as_document(const RunReport& report) {
  const IntegrationResult& result = report.result;
  Document table = report_header(report.process);
  Dependencies physics = dependencies_of(report.process, report.settings, Scope::physics);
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
  table.add("channel_weights",
            list_of(channels_in_use(report.process, report.settings.model),
                    [&](std::size_t position) { return result.channel_weights.at(position); }));
  table.add("channel_spreads", list_of(result.channel_spreads));
  table.add("histograms", list_of(result.histograms, histogram_document));
  return table;
}

}  // namespace caliburn
