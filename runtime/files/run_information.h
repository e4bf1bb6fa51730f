#pragma once

#include <string>
#include <vector>

#include "spec/results.h"
#include "spec/settings.h"

namespace caliburn {

/// One final state of a run.
struct MemberInformation {
  std::string name;
  double sigma_pb = 0;
  double error_pb = 0;
};

/// What the header of an event file records.
struct RunInformation {
  std::string process;  ///< Such as "e-nebar-u-dbar", or "ww" for a sample.
  Settings settings;
  std::string card;  ///< The resolved card, as TOML.
  double sigma_pb = 0;
  double error_pb = 0;
  double event_weight = 0;  ///< Run::event_weight().
  std::string version;      ///< Of the program; may be empty.
  /// In the order of Event::process. A single process is the list of length one.
  std::vector<MemberInformation> members;
  /// For each of settings.variations, in the order of Event::variations.
  std::vector<VariationResult> variations = {};
};

}  // namespace caliburn
