#include "files/file_header.h"

#include "base/messages.h"
#include "files/fields.h"

namespace caliburn {
namespace {

/// IDWTUP: weights are in pb, their mean is the cross section, and a shower keeps every event with
/// its weight. Under 3 it would set the weights of overweight events to 1.
constexpr int weight_strategy = 4;

/// The four -1 say that the beams have no parton densities.
std::string beam_line(const BeamSettings& beams) {
  const Beam forward = beams.electron_along_z ? electron : positron;
  const int forward_id = beams.electron_along_z ? 11 : -11;
  return formatted("{} {} {} {} -1 -1 -1 -1 {}", forward_id, -forward_id, beams.energy[forward],
                   beams.energy[other(forward)], weight_strategy);
}

}  // namespace

FileHeader header_of(const RunInformation& run) {
  FileHeader header;
  header.runs = {{std::to_string(event_format_version), run.process,
                  std::to_string(run.settings.integration.seed), run.card}};
  int number = 0;
  for (const auto& [name, sigma_pb, error_pb] : run.members) {
    header.processes.push_back({++number, name, sigma_pb, error_pb, run.event_weight});
  }
  header.weight_names = {"Default"};
  for (const Variation& each : run.settings.variations) header.weight_names.push_back(each.name);
  header.new_weights = run.settings.variations;
  header.variations = run.variations;
  header.version = run.version;
  header.beams = beam_line(run.settings.beams);
  return header;
}

std::string member_lines(const std::vector<FileHeader::Process>& processes) {
  std::string text;
  for (const FileHeader::Process& process : processes) {
    text += formatted("{} {} {} {}\n", process.number, process.name, process.sigma_pb,
                      process.error_pb);
  }
  return text;
}

std::vector<FileHeader::Process> parse_member_lines(std::string_view text) {
  std::vector<FileHeader::Process> processes;
  for (Fields fields(text); !fields.at_end();) {
    processes.push_back(
        {fields.integer(), std::string(fields.word()), fields.real(), fields.real(), 0});
  }
  return processes;
}

std::string variation_lines(const std::vector<VariationResult>& variations) {
  std::string text;
  for (const VariationResult& each : variations) {
    text += formatted("{} {} {} {} {}\n", each.name, each.sigma_pb, each.error_pb,
                      each.shift_error_pb, each.second_moment_pb);
  }
  return text;
}

std::vector<VariationResult> parse_variation_lines(std::string_view text) {
  std::vector<VariationResult> variations;
  for (Fields fields(text); !fields.at_end();) {
    variations.push_back({std::string(fields.word()),
                          fields.real(),
                          fields.real(),
                          fields.real(),
                          fields.real(),
                          {}});
  }
  return variations;
}

}  // namespace caliburn
