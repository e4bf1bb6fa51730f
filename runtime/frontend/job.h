#pragma once

#include <memory>
#include <optional>

#include "base/stopwatch.h"
#include "files/checkpoint.h"
#include "files/event_file.h"
#include "files/stored_file.h"
#include "frontend/progress_bar.h"
#include "frontend/run_report.h"
#include "generate/run.h"

namespace caliburn {

StoredFile checkpoint_file(const Sample& sample, const Settings& settings);

/// Takes a run from its start, its grids or its checkpoint to its files, and fills in the report.
class Job {
 public:
  /// Throws InputError if the checkpoint or the grids do not fit the settings. Grids only steer
  /// the sampling, so those that were made with `first_defaults` serve too.
  Job(RunReport& report, const Settings& first_defaults, Ranks* ranks);

  /// A signal ends it early, with partial files and a report that is not complete.
  void run();

 private:
  struct Stopped {};

  void load_checkpoint();
  void load_grids(const Settings& first_defaults);
  void integrate();
  void generate_events();
  /// Returns the recipe for their encoder.
  std::string open_events(const std::shared_ptr<TextSink>& sink, double event_weight);
  void observe(const Progress& progress, ProgressBar& bar);
  void note_times();
  void save_checkpoint();
  void finish();
  void finish_early();

  RunReport& report_;
  const Settings& settings_;
  Ranks* ranks_;
  Stopwatch stopwatch_;
  Run run_;
  Progress progress_{};

  std::optional<StoredFile> checkpoint_file_;
  Checkpoint checkpoint_;
  Stopwatch since_checkpoint_;
  double earlier_cpu_seconds_ = 0;
  double earlier_wall_seconds_ = 0;

  std::shared_ptr<Spool> spool_;
  std::shared_ptr<TextSink> event_sink_;
  std::unique_ptr<EventFile> events_;
};

}  // namespace caliburn
