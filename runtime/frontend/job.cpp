#include "frontend/job.h"

#include <filesystem>

#include "base/messages.h"
#include "base/version.h"
#include "files/output_file.h"
#include "files/stop_signals.h"
#include "frontend/assessment.h"
#include "frontend/console.h"
#include "frontend/other_ranks.h"
#include "frontend/run_files.h"
#include "input/record.h"
#include "input/result_warnings.h"

namespace caliburn {
namespace {

StoredFile grid_file(const std::string& path, const Sample& sample, const Settings& settings) {
  return {"grids", path, dependencies_of(sample, settings, Scope::grids)};
}

}  // namespace

StoredFile checkpoint_file(const Sample& sample, const Settings& settings) {
  return {"checkpoint", settings.checkpoint.file, dependencies_of(sample, settings, Scope::digits)};
}

Job::Job(RunReport& report, const Settings& first_defaults, Ranks* ranks)
    : report_(report),
      settings_(report.settings),
      ranks_(ranks),
      run_(report.sample, settings_, ranks) {
  leave_out_empty_members(run_, report_);
  catch_stop_signals();
  if (!settings_.grids.load.empty()) load_grids(first_defaults);
  if (!settings_.checkpoint.file.empty()) load_checkpoint();
}

void Job::load_grids(const Settings& first_defaults) {
  const std::string& path = settings_.grids.load;
  const StoredFile first = grid_file(path, report_.sample, first_defaults);
  const StoredFile file = first.fits() ? first : grid_file(path, report_.sample, settings_);
  at_place("grids.load: cannot use " + in_quotes(path), [&] {
    const auto [format, data] = file.load();
    run_.use_grids(data, format);
  });
}

void Job::load_checkpoint() {
  const std::string& path = settings_.checkpoint.file;
  checkpoint_file_ = checkpoint_file(report_.sample, settings_);
  try {
    if (std::filesystem::exists(path)) {
      const auto [format, data] = checkpoint_file_->load();
      from_bytes(data, checkpoint_);
      run_.resume(checkpoint_.run, format);
      report_.resumed = true;
    }
    if (settings_.events.are_wanted()) {
      spool_ = std::make_shared<Spool>(Spool::path_beside(path), settings_.event_file,
                                       checkpoint_.spool);
    }
  } catch (const InputError& error) {
    refuse("checkpoint.file: cannot resume from {}: {}; name another file to start anew",
           in_quotes(path), error.what());
  }
  earlier_cpu_seconds_ = checkpoint_.cpu_seconds;
  earlier_wall_seconds_ = checkpoint_.wall_seconds;
}

void Job::run() {
  recruit(ranks_, settings_);
  if (report_.resumed) print_status("resuming from " + in_quotes(settings_.checkpoint.file) + '\n');
  try {
    integrate();
    if (report_.result.reached_accuracy && settings_.events.are_wanted()) {
      generate_events();
    }
  } catch (const Stopped&) {
    return finish_early();
  }
  finish();
}

void Job::integrate() {
  {
    ProgressBar bar;
    const auto observer = [&](const Progress& progress) { observe(progress, bar); };
    run_.warm_up(observer);
    if (!settings_.grids.save.empty()) {
      grid_file(settings_.grids.save, report_.sample, settings_).save(run_.grids());
    }
    save_checkpoint();
    run_.integrate(observer);
  }
  print_warnings(assess_integration(run_, report_));
}

std::string Job::open_events(const std::shared_ptr<TextSink>& sink, double event_weight) {
  event_sink_ = sink;
  report_.event_file = settings_.event_file;
  const Sample& sample = report_.sample;
  const std::string fingerprint =
      fingerprint_of(dependencies_of(sample, settings_, Scope::physics));
  std::vector<MemberInformation> members;
  for (const MemberReport& member : report_.members) {
    const IntegrationResult& result = member.result.integration;
    members.push_back({std::string(member.process().name), result.sigma_pb, result.error_pb});
  }
  const RunInformation run{.process = std::string(sample.name),
                           .settings = settings_,
                           .card = "# fingerprint " + fingerprint + '\n' + resolved_card(settings_),
                           .sigma_pb = report_.result.sigma_pb,
                           .error_pb = report_.result.error_pb,
                           .event_weight = event_weight,
                           .version = std::string(version),
                           .members = std::move(members),
                           .variations = report_.result.variations};
  events_ = std::make_unique<EventFile>(run, event_sink_, run_.events_so_far().count > 0);
  return encoder_recipe(run);
}

void Job::generate_events() {
  const Stopwatch stopwatch;
  const auto file = spool_ ? nullptr : std::make_shared<OutputFile>(settings_.event_file);
  const EventOutlet outlet{
      encoder_maker(settings_),
      open_events(file ? std::shared_ptr<TextSink>(file) : spool_, run_.event_weight()),
      file && ranks_ != nullptr ? file->share() : FileAddress{},
      [&](std::string_view bytes, std::uint64_t between) {
        between > 0 ? file->write_ends(bytes, between) : events_->write(bytes);
      }};
  ProgressBar bar;
  report_.events = run_.generate(outlet, [&](const Progress& progress) {
    report_.events_cpu_seconds = stopwatch.cpu_seconds();
    observe(progress, bar);
  });
  note_members(run_, report_);
  const std::vector<std::string> warnings = event_warnings(run_.events_so_far());
  print_warnings(warnings);
  report_.add_warnings(warnings);
}

/// The run calls this between blocks, when its state and the events written agree.
void Job::observe(const Progress& progress, ProgressBar& bar) {
  progress_ = progress;
  bar.show(progress);
  if (!stop_signal().empty()) throw Stopped{};
  if (progress.stage != Progress::Stage::warmup &&
      since_checkpoint_.wall_seconds() >= settings_.checkpoint.interval) {
    save_checkpoint();
  }
}

void Job::note_times() {
  report_.ranks = ranks_ != nullptr ? ranks_->size() : 1;
  report_.traffic = run_.traffic();
  report_.cpu_seconds = earlier_cpu_seconds_ + stopwatch_.cpu_seconds();
  for (const Traffic& stage : report_.traffic) report_.cpu_seconds += stage.work_seconds;
  report_.wall_seconds = earlier_wall_seconds_ + stopwatch_.wall_seconds();
}

void Job::save_checkpoint() {
  note_times();
  if (!checkpoint_file_) return;
  checkpoint_.run = run_.state();
  checkpoint_.cpu_seconds = report_.cpu_seconds;
  checkpoint_.wall_seconds = report_.wall_seconds;
  // The events reach the disk first, so a checkpoint never counts on more than is there.
  if (events_ && !checkpoint_.run.events.empty()) checkpoint_.spool = spool_->mark();
  checkpoint_file_->save(to_bytes(checkpoint_));
  since_checkpoint_ = {};
}

void Job::finish() {
  // Once complete files may exist, no later stop may take them for its own.
  checkpoint_.partial_files.clear();
  save_checkpoint();
  if (report_.result.reached_accuracy) write_run_files(report_, settings_.output, events_.get());
  if (!checkpoint_file_ || !events_) return;
  // The spool is as large as the event file, and not worth keeping.
  checkpoint_.run.events.clear();
  checkpoint_.spool = {};
  checkpoint_file_->save(to_bytes(checkpoint_));
  spool_->clear();
}

void Job::finish_early() {
  report_.complete = false;
  note_members(run_, report_);
  if (progress_.stage != Progress::Stage::events) {
    report_.result = run_.result_so_far();
    report_.result.reached_accuracy = false;
  }
  if (progress_.stage == Progress::Stage::warmup) {
    report_.result.sigma_pb = progress_.sigma_pb;
    report_.result.error_pb = progress_.error_pb;
    report_.result.warmup_points = progress_.done;
    if (report_.is_one_process()) report_.members.front().result.integration = report_.result;
  }
  OutputSettings output = settings_.output;
  for (std::string* path : {&output.result, &output.csv, &output.yoda}) {
    *path = path_for_partial(*path, checkpoint_.partial_files);
  }
  const bool has_events = settings_.events.are_wanted();
  const std::string event_file =
      path_for_partial(has_events ? settings_.event_file : "", checkpoint_.partial_files);
  save_checkpoint();
  if (has_events) {
    if (!events_) open_events(std::make_shared<OutputFile>(settings_.event_file), 0);
    if (event_file != settings_.event_file) event_sink_->rename(event_file);
    report_.event_file = event_file;
    report_.events = run_.events_so_far();
  }
  write_run_files(report_, output, events_.get());
}

}  // namespace caliburn
