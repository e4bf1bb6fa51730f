#include "frontend/run_files.h"

#include <algorithm>
#include <list>

#include "base/messages.h"
#include "files/destination.h"
#include "files/histogram_files.h"
#include "files/output_file.h"
#include "files/spool.h"

namespace caliburn {
namespace {

void check_not_an_output(const std::string& input, std::string_view role,
                         const std::vector<std::string>& outputs) {
  for (const std::string& path : outputs) {
    if (!path.empty() && is_same_file(path, input)) {
      refuse("{} is both the {} and an output file; choose another name for the output",
             in_quotes(path), role);
    }
  }
}

}  // namespace

void check_run_paths(const Settings& settings, const std::optional<std::string>& card) {
  const OutputSettings& output = settings.output;
  if (settings.histograms.empty() && !(output.csv.empty() && output.yoda.empty())) {
    refuse("output.{}: there is no histogram to write; add a [[histogram]] or --histogram",
           output.csv.empty() ? "yoda" : "csv");
  }
  const std::string& checkpoint = settings.checkpoint.file;
  std::vector<std::string> paths{output.result, output.csv, output.yoda, settings.grids.save,
                                 checkpoint};
  if (settings.events.are_wanted()) {
    at_place("events.file", [&] { check_event_path(settings.event_file); });
    paths.push_back(settings.event_file);
    if (!checkpoint.empty()) paths.push_back(Spool::path_beside(checkpoint));
  }
  check_output_paths(paths);
  if (!checkpoint.empty() && find_target(checkpoint).kind != Target::Kind::file) {
    refuse("checkpoint.file: {} cannot be read back; name a plain file", in_quotes(checkpoint));
  }
  if (card) check_not_an_output(*card, "card", paths);
  const std::string& spectrum = settings.beams.spectrum_file;
  if (!spectrum.empty()) check_not_an_output(spectrum, "beams.spectrum", paths);
  if (!settings.grids.load.empty()) check_not_an_output(settings.grids.load, "grids.load", paths);
}

std::string path_for_partial(const std::string& path, std::vector<std::string>& own) {
  if (path.empty() || std::ranges::find(own, path) != own.end()) return path;
  const Target target = find_target(path);
  if (target.kind != Target::Kind::file) return path;
  if (!std::filesystem::exists(target.path)) return own.emplace_back(path);
  const std::string name = std::filesystem::path(path).filename();
  return target.path.parent_path() / ("partial-" + name);
}

void write_run_files(const RunReport& report, const OutputSettings& output, EventFile* events) {
  std::list<OutputFile> files;
  const auto stage = [&](const std::string& path, const std::string& text) {
    files.emplace_back(path).write(text);
    files.back().close();
  };
  if (!output.result.empty()) stage(output.result, as_json(as_document(report)));
  if (!output.csv.empty()) stage(output.csv, histograms_as_csv(report.result));
  if (!output.yoda.empty())
    stage(output.yoda, histograms_as_yoda(report.result, report.sample.name));
  if (events != nullptr) events->finish();
  for (OutputFile& file : files) file.commit();
}

}  // namespace caliburn
