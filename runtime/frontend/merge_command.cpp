#include <algorithm>

#include "base/messages.h"
#include "files/farm_job.h"
#include "files/merge.h"
#include "files/result_record.h"
#include "files/stop_signals.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/run_report.h"

namespace caliburn {
namespace {

std::string merged_cross_section(const Document& result) {
  return with_error(real_in(field_of(result, "sigma_pb")), real_in(field_of(result, "error_pb"))) +
         " pb";
}

std::string merged_events(const Document& events, const Document& settings) {
  const auto text = [&events](std::string_view key) {
    return text_of(field_of(events, key).value);
  };
  std::string count = formatted("{} in {}", text("count"), text("file"));
  if (has_weighted_events(settings)) return count;
  return formatted("{} ({} overweight, with {:.2g}% of the cross section)", count,
                   text("overweight_count"), 100 * real_in(field_of(events, "overweight_share")));
}

std::string merge_summary(const Document& result) {
  const auto process = [](const Document& each) {
    return text_of(field_of(each, "process").value);
  };
  std::vector<std::pair<std::string, std::string>> rows{{"process", process(result)}};
  if (const Document* members = result.find("members")) {
    for (const Document& member : members->children) {
      rows.emplace_back("  " + process(member), merged_cross_section(member));
    }
  }
  for (const Document& weight : field_of(result, "weights").children) {
    rows.emplace_back("weight", formatted("{}: {}", text_of(field_of(weight, "name").value),
                                          merged_cross_section(weight)));
  }
  if (const Document* events = result.find("events")) {
    rows.emplace_back("events", merged_events(*events, field_of(result, "settings")));
  }
  rows.emplace_back(
      "time", formatted("{:.2f} s ({:.2f} s of CPU)", real_in(field_of(result, "wall_seconds")),
                        real_in(field_of(result, "cpu_seconds"))));
  rows.emplace_back("cross section", merged_cross_section(result));
  std::size_t width = 0;
  for (const auto& each : rows) width = std::max(width, each.first.size() + 2);
  std::string text;
  for (const auto& [label, value] : rows) text += formatted("{:<{}}{}\n", label, width, value);
  return text;
}

}  // namespace

void merge_command(const Invocation& invocation) {
  catch_stop_signals();
  const Merged merged = merge_jobs(invocation.inputs, invocation.outputs);
  print_warnings(merged.warnings);
  print_result(invocation.json ? as_json(merged.result) : merge_summary(merged.result));
}

}  // namespace caliburn
