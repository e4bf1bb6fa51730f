#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "files/event_format.h"
#include "input/document.h"
#include "spec/results.h"

namespace caliburn {

/// What a merge keeps of a result, or of one member's.
struct Outcome {
  std::string process;
  std::string fingerprint;
  std::string sample_class;  ///< Of a member, if it is known.
  IntegrationResult result;
  double cpu_seconds = 0;
  double wall_seconds = 0;
  std::vector<std::string> warnings;
};

/// One job of a batch farm, or a merge of several: its result, or as much of one as an event file
/// tells.
struct FarmJob : Outcome {
  std::string path;
  std::string version;
  bool complete = true;
  std::vector<std::uint64_t> seeds;
  /// Its own and its members'. The groups of version 0.1 had only those of their members.
  std::set<std::string> fingerprints;
  Document settings;
  std::vector<Outcome> members;  ///< Empty for a single process.
  /// Its share in the mean: its points, or for an event file its events.
  std::uint64_t size = 0;
  std::string event_file;  ///< As the result names it; empty if it has no events.
  std::uint64_t event_count = 0;
};

inline bool has_weighted_events(const Document& settings) {
  const Document* events = settings.find("events");
  const Document* weighted = events == nullptr ? nullptr : events->find("weighted");
  return weighted != nullptr && weighted->value == Scalar(true);
}

/// A job's event file, which has been read once.
struct JobEvents {
  FarmJob job;
  const EventFormat* format = nullptr;
  FileHeader header;  ///< With a name and a cross section for each process.
  /// The least weight, which all unweighted events have but the overweight ones.
  double unit_weight = 0;
  double weight_sum = 0;
  std::uint64_t overweight_count = 0;
  std::vector<std::uint64_t> member_counts;
  std::vector<IntegrationResult> weight_results;  ///< For each weight that has a cross section.
};

// These throw InputError.

FarmJob read_result(const std::string& path);

/// Reads the whole file, so that one that is cut short is refused before any is written.
JobEvents read_job_events(const std::string& path);

/// Throws std::runtime_error if a signal has asked for a stop.
void heed_stop_signal();

}  // namespace caliburn
