#include <list>
#include <memory>
#include <stdexcept>

#include "app/commands.h"
#include "app/console.h"
#include "app/progress_bar.h"
#include "app/run_report.h"
#include "app/stopwatch.h"
#include "app/version.h"
#include "checks/checks.h"
#include "checks/warnings.h"
#include "input/messages.h"
#include "input/record.h"
#include "output/event_file.h"
#include "output/histogram_files.h"
#include "output/output_file.h"

namespace caliburn {
namespace {

void check_outputs(const Settings& settings, const std::optional<std::string>& card) {
  const OutputSettings& output = settings.output;
  if (settings.histograms.empty() && !(output.csv.empty() && output.yoda.empty())) {
    refuse("output.{}: there is no histogram to write; add a [[histogram]] or --histogram",
           output.csv.empty() ? "yoda" : "csv");
  }
  std::vector<std::string> paths{output.result, output.csv, output.yoda};
  if (settings.events.count > 0) {
    at_place("events.file", [&] { check_event_path(settings.events.file); });
    paths.push_back(settings.events.file);
  }
  check_output_paths(paths);
  for (const std::string& path : paths) {
    if (card && !path.empty() && is_same_file(path, *card)) {
      refuse("{} is both the card and an output file; choose another name for the output",
             in_quotes(path));
    }
  }
}

IntegrationResult integrate(Generator& generator) {
  ProgressBar bar;
  return generator.integrate([&](const Progress& progress) { bar.show(progress); });
}

/// The file is returned unfinished, so that it is committed together with the others.
std::unique_ptr<EventFile> generate_events(Generator& generator, RunReport& report) {
  const Stopwatch stopwatch;
  auto file =
      open_event_file(report.settings.events.file, {.process = std::string(report.process.name),
                                                    .settings = report.settings,
                                                    .card = resolved_card(report.settings),
                                                    .sigma_pb = report.result.sigma_pb,
                                                    .error_pb = report.result.error_pb,
                                                    .event_weight = generator.event_weight(),
                                                    .version = std::string(version)});
  ProgressBar bar;
  report.events = generator.generate([&](std::span<const Event> events) { file->write(events); },
                                     [&](const Progress& progress) { bar.show(progress); });
  report.events_cpu_seconds = stopwatch.cpu_seconds();
  return file;
}

void write_files(const RunReport& report, EventFile* events) {
  const OutputSettings& output = report.settings.output;
  const std::vector<Histogram>& histograms = report.result.histograms;
  std::list<OutputFile> files;
  const auto stage = [&](const std::string& path, const std::string& text) {
    files.emplace_back(path).write(text);
    files.back().close();
  };
  if (!output.result.empty()) stage(output.result, as_json(as_document(report)));
  if (!output.csv.empty()) stage(output.csv, histograms_as_csv(histograms));
  if (!output.yoda.empty()) stage(output.yoda, histograms_as_yoda(histograms, report.process.name));
  if (events != nullptr) events->finish();
  for (OutputFile& file : files) file.commit();
}

[[noreturn]] void fail_short_of_accuracy(const RunReport& report) {
  const IntegrationResult& result = report.result;
  throw std::runtime_error(formatted(
      "the run cannot reach its accuracy of {:g} within integration.max_points = {}: it stopped "
      "at {:.2g} after {} points, and wrote no file; raise one of the two",
      report.settings.integration.accuracy, report.settings.integration.max_points,
      result.error_pb / result.sigma_pb, result.points));
}

}  // namespace

void run_command(const Process& process, const Settings& settings, const Invocation& invocation) {
  const Stopwatch stopwatch;
  const ProcessDescription& description = description_of(process);
  RunReport report{description, settings, check_integration(description, settings)};
  check_outputs(settings, invocation.card);
  Generator generator(process, settings);
  print_warnings(report.warnings);

  report.result = integrate(generator);
  const std::vector<std::string> doubts = result_warnings(report.result);
  print_warnings(doubts);
  report.add_warnings(doubts);

  const bool succeeded = report.result.reached_accuracy;
  const auto events =
      succeeded && settings.events.count > 0 ? generate_events(generator, report) : nullptr;
  report.cpu_seconds = stopwatch.cpu_seconds();
  report.wall_seconds = stopwatch.wall_seconds();
  if (succeeded) write_files(report, events.get());
  print_result(invocation.json ? as_json(as_document(report)) : as_text(report));
  if (!succeeded) fail_short_of_accuracy(report);
}

}  // namespace caliburn
