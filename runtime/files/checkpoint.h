#pragma once

#include <string>
#include <vector>

#include "base/archive.h"
#include "files/spool.h"
#include "spec/results.h"

namespace caliburn {

/// All that a run needs to go on.
struct Checkpoint {
  RunState run;
  SpoolMark spool;
  double cpu_seconds = 0;
  double wall_seconds = 0;
  /// Written at a stop, so the next stop may replace them.
  std::vector<std::string> partial_files;
};

inline auto fields_of(Checkpoint& value) {
  return std::tie(value.run.integration, value.run.events, value.spool, value.cpu_seconds,
                  value.wall_seconds, value.partial_files);
}

}  // namespace caliburn
