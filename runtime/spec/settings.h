#pragma once

#include <string>

#include "spec/sampling_settings.h"

namespace caliburn {

/// Files to write besides the events; an empty path writes nothing.
struct OutputSettings {
  std::string result;  ///< The JSON result, histograms included.
  std::string csv;     ///< The histograms.
  std::string yoda;
};

/// The outcome of the warm-up, as a file; an empty path is none.
struct GridSettings {
  std::string save;
  std::string load;
};

struct CheckpointSettings {
  std::string file;       ///< Resumed from if it exists; an empty path is none.
  double interval = 300;  ///< In seconds.
};

/// The files of a run.
struct JobSettings {
  std::string event_file = "events.lhe";
  OutputSettings output;
  GridSettings grids;
  CheckpointSettings checkpoint;
};

/// A whole card, with every default resolved.
struct Settings : RunSettings, JobSettings {};

}  // namespace caliburn
