#include <utility>

#include "base/instruction_set.h"
#include "base/messages.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/run_report.h"
#include "input/checks.h"
#include "input/record.h"

namespace caliburn {
namespace {

Document bench_document(const Benchmark& bench, const ProcessDescription& process,
                        const Settings& settings, int flops) {
  Document stages;
  for (const StageTime& stage : bench.stages) stages.add(stage.name, stage.ns);
  Document table = report_header(process.name);
  table.add("me2_ns", bench.me2_ns);
  table.add("event_ns", bench.event_ns);
  table.add("stages", std::move(stages));
  table.add("deviation_per_point", bench.deviation_per_point);
  table.add("flops", static_cast<std::uint64_t>(flops));
  table.add("peak_gflops", bench.peak_gflops);
  table.add("lanes", static_cast<std::uint64_t>(simd_lanes()));
  table.add("instruction_set", std::string(instruction_set()));
  table.add("settings", settings_record(settings));
  return table;
}

std::string bench_text(const Benchmark& bench, const ProcessDescription& process, int flops) {
  std::string text = formatted("{} on one core, {} with {} lanes\n\n{:<16}{:>10}\n", process.name,
                               instruction_set(), simd_lanes(), "stage", "ns/point");
  for (const StageTime& stage : bench.stages) {
    text += formatted("{:<16}{:10.1f}\n", stage.name, stage.ns);
  }
  const double gflops = flops / bench.me2_ns;
  text +=
      formatted("\n{:<16}{:10.1f}  {} operations, {:.1f} GFLOP/s, {:.0f}% of the peak\n",
                "momenta to me2", bench.me2_ns, flops, gflops, 100 * gflops / bench.peak_gflops);
  text += formatted("{:<16}{:10.1f}  standard deviation per point {:.2f}\n", "weighted event",
                    bench.event_ns, bench.deviation_per_point);
  return text;
}

}  // namespace

void bench_command(const Sample& sample, const Settings& settings, bool json) {
  const ProcessDescription& description = description_of(only_process(sample, settings, "bench"));
  check_integration(description, settings);
  const Benchmark bench = Run(sample, settings).benchmark();
  const int flops =
      settings.model.higgs ? description.flops_with_higgs : description.flops_without_higgs;
  print_result(json ? as_json(bench_document(bench, description, settings, flops))
                    : bench_text(bench, description, flops));
}

}  // namespace caliburn
