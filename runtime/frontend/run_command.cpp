#include <stdexcept>

#include "base/messages.h"
#include "files/stop_signals.h"
#include "frontend/assessment.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/job.h"
#include "frontend/run_files.h"
#include "input/resolve.h"

namespace caliburn {
namespace {

[[noreturn]] void fail_short_of_accuracy(const RunReport& report) {
  const IntegrationResult& result = report.result;
  throw std::runtime_error(formatted(
      "the run cannot reach its accuracy of {:g} within integration.max_points = {}: it stopped "
      "at {:.2g} after {} points, and wrote no file; raise one of the two",
      report.settings.integration.accuracy, report.settings.integration.max_points,
      result.sigma_pb > 0 ? result.error_pb / result.sigma_pb : 1.0, result.points));
}

[[noreturn]] void fail_as_stopped(const Settings& settings) {
  throw std::runtime_error(formatted("stopped by {}, so the result is partial; {}", stop_signal(),
                                     settings.checkpoint.file.empty()
                                         ? "with checkpoint.file set, a run can resume"
                                         : "the same command resumes the run"));
}

}  // namespace

void run_command(const Sample& sample, const Request& request, const Invocation& invocation,
                 Ranks* ranks) {
  const Settings asked = resolve(request, sample.first().massless);
  const Settings first = resolve_with_first_defaults(request, sample.first().massless);
  const bool resumes_first =
      !checkpoint_file(sample, asked).fits() && checkpoint_file(sample, first).fits();
  const Settings& settings = resumes_first ? first : asked;
  RunReport report = checked_report(sample, settings);
  if (resumes_first) {
    report.warnings.push_back(formatted(
        "the checkpoint {} resumes with the inputs that it stored, the defaults of version 0.1 "
        "(model.preset = \"{}\"); name another file to start anew with today's",
        in_quotes(settings.checkpoint.file), settings.model.preset));
  }
  check_run_paths(settings, invocation.card);
  Job job(report, first, ranks);
  print_warnings(report.warnings);
  job.run();
  print_result(invocation.json ? as_json(as_document(report)) : as_text(report));
  if (!report.complete) fail_as_stopped(settings);
  if (!report.result.reached_accuracy) fail_short_of_accuracy(report);
}

}  // namespace caliburn
