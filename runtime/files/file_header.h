#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "files/run_information.h"

namespace caliburn {

/// The version of what we put into event files beyond their standards.
inline constexpr int event_format_version = 1;

/// What comes before the events of a file, ours or another generator's.
struct FileHeader {
  /// A run of ours that gave events to the file.
  struct Run {
    std::string format;
    std::string process;
    std::string seed;
    std::string card;
  };
  /// One numbered process. Only the headers that we write give names.
  struct Process {
    int number = 1;
    std::string name;
    double sigma_pb = 0;
    double error_pb = 0;
    double maximum_weight = 0;
  };

  std::vector<Run> runs;
  std::vector<Process> processes;
  std::vector<std::string> weight_names;    ///< The nominal weight's comes first.
  std::vector<VariationResult> variations;  ///< Of our runs, without histograms.
  std::string version;                      ///< Of Caliburn, if that wrote the file.
  /// Weights that the Les Houches writer declares, besides those that the items below do.
  std::vector<Variation> new_weights;
  std::string beams;  ///< The first line of a Les Houches <init>, without the number of processes.

  // These pass from a reader to the writer of the same format as they are.
  std::string opening;                   ///< If empty, the writer has its own.
  std::vector<std::string> other_items;  ///< Tags, comments and attributes that are not ours.
  std::string rest_of_init;
};

FileHeader header_of(const RunInformation& run);

/// A line "number name sigma_pb error_pb" for each process, as both formats have them.
std::string member_lines(const std::vector<FileHeader::Process>& processes);
std::vector<FileHeader::Process> parse_member_lines(std::string_view text);

/// Likewise "name sigma_pb error_pb shift_error_pb second_moment_pb" for each variation.
std::string variation_lines(const std::vector<VariationResult>& variations);
std::vector<VariationResult> parse_variation_lines(std::string_view text);

}  // namespace caliburn
