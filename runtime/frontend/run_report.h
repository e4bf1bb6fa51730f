#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/document.h"
#include "input/sample_checks.h"
#include "spec/description.h"
#include "spec/results.h"
#include "spec/settings.h"

namespace caliburn {

struct MemberReport : CheckedMember {
  MemberResult result = {};
};

/// The members of a sample that have one class, together.
struct ClassReport {
  std::string_view name;
  std::uint64_t members = 0;
  double sigma_pb = 0;
  double error_pb = 0;
  std::uint64_t events = 0;
};

/// Everything that a finished run has to say.
struct RunReport {
  const Sample& sample;
  const Settings& settings;
  std::vector<MemberReport> members;
  std::vector<std::string> warnings = {};
  IntegrationResult result = {};
  std::optional<EventSummary> events = {};
  double events_cpu_seconds = 0;
  double cpu_seconds = 0;  ///< Of the whole run, events included.
  double wall_seconds = 0;
  std::string event_file = {};
  bool complete = true;  ///< False if a signal stopped it.
  bool resumed = false;
  int ranks = 1;
  TrafficByStage traffic = {};

  /// The share of the trials that became events.
  [[nodiscard]] double event_efficiency() const {
    if (!events || events->trials == 0) return 0;
    return static_cast<double>(events->count) / static_cast<double>(events->trials);
  }

  /// False for a group, even if these settings leave it one member.
  [[nodiscard]] bool is_one_process() const { return sample.is_one_process(); }

  /// In the order of their first members.
  [[nodiscard]] std::vector<ClassReport> classes() const;

  void add_warnings(const std::vector<std::string>& more) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  }
};

/// The fields that every JSON object starts with.
Document report_header(std::string_view process);

Document as_document(const RunReport& report);

/// For people. It lists the bins of histograms that go to no file.
std::string as_text(const RunReport& report);

/// Lines of that text.
std::string summary_row(std::string_view label, std::string_view text);
std::string weight_row(const VariationResult& variation, const IntegrationResult& nominal);

/// "0.79733 +- 0.00046": the error to two digits, and the value to the same place.
std::string with_error(double value, double error);

}  // namespace caliburn
