#include <unistd.h>

#include <array>

#include "base/messages.h"
#include "base/stopwatch.h"
#include "files/output_file.h"
#include "frontend/assessment.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/deck_output.h"
#include "frontend/other_ranks.h"
#include "frontend/progress_bar.h"
#include "input/resolve.h"

namespace caliburn {
namespace {

constexpr const char* monitor_file = "monitor";
constexpr const char* backup_file = "backup";
/// The paper's program counts points between updates, but ours would write thousands a second.
constexpr double seconds_between_updates = 1;

void check_process(const Deck& deck, const Sample& sample) {
  std::string name;
  for (std::size_t i = 0; i < deck.final_state.size(); ++i) {
    name += formatted("{}{}{}", i == 0 ? "" : "-", data_of(deck.final_state[i]).name,
                      i % 2 == 0 ? "" : "bar");
  }
  for (std::size_t i = 0; i < deck.final_state.size(); ++i) {
    if (sample.is_one_process() && deck.final_state[i] == sample.first().final_state[i]) {
      continue;
    }
    refuse(
        "{0}: the deck is for the process {1}, but this binary is {2}; build that one with "
        "\"make process PROC={1}\"",
        deck.lines[i].place, name, sample.name);
  }
}

void check_outputs(const Deck& deck) {
  const std::array<std::string, 3> paths{deck.output_name, monitor_file, backup_file};
  check_output_paths(paths);
  for (const std::string& path : paths) {
    if (is_same_file(path, "/dev/stdin")) {
      refuse("{} is both the deck and an output file; rename one of them", in_quotes(path));
    }
  }
}

/// As in the paper, `monitor` counts the warm-up's points as negative.
void write_status(const Deck& deck, const Progress& progress) {
  const bool is_warming = progress.stage == Progress::Stage::warmup;
  const std::string status =
      formatted("  {}  {}{}\n", deck.output_name, is_warming ? "-" : "", progress.done);
  write_file(monitor_file, status);
  if (is_warming) return;
  write_file(backup_file,
             status + '\n' + cross_section_lines(progress.sigma_pb, progress.error_pb));
}

IntegrationResult integrate(Run& run, const Deck& deck) {
  ProgressBar bar;
  Stopwatch since_update;
  return run.integrate([&](const Progress& progress) {
    bar.show(progress);
    if (since_update.wall_seconds() < seconds_between_updates) return;
    write_status(deck, progress);
    since_update = {};
  });
}

}  // namespace

void deck_command(const Sample& sample, Ranks* ranks) {
  if (isatty(STDIN_FILENO) == 1) {
    refuse("give a command (run, me2, bench or info) or a deck on standard input; see --help");
  }
  const Stopwatch stopwatch;
  LineReader reader(STDIN_FILENO, "stdin");
  const Deck deck = read_deck(reader);
  check_process(deck, sample);
  const Settings settings = resolve(deck.request, sample.first().massless);
  RunReport report = checked_report(sample, settings);
  report.add_warnings(deck.warnings);
  check_outputs(deck);
  Run run(sample, settings, ranks);
  recruit(ranks, settings);
  print_warnings(report.warnings);

  const IntegrationResult result = integrate(run, deck);
  print_warnings(assess_integration(run, report));
  report.cpu_seconds = stopwatch.cpu_seconds();
  report.wall_seconds = stopwatch.wall_seconds();
  write_file(deck.output_name, deck_output(deck, report));
  write_status(deck, {Progress::Stage::integration, result.points, result.points, result.sigma_pb,
                      result.error_pb});
  print_result(as_text(report));
}

}  // namespace caliburn
