#pragma once

#include <string>
#include <vector>

#include "cluster/spool.h"
#include "engine/results.h"
#include "support/archive.h"

namespace caliburn {

/// All that a run needs to go on.
struct Checkpoint {
  GeneratorState generator;
  SpoolMark spool;
  double cpu_seconds = 0;
  double wall_seconds = 0;
  /// Written at a stop, so the next stop may replace them.
  std::vector<std::string> partial_files;
};

inline auto fields_of(Checkpoint& value) {
  return std::tie(value.generator.integration, value.generator.events, value.spool,
                  value.cpu_seconds, value.wall_seconds, value.partial_files);
}

}  // namespace caliburn
