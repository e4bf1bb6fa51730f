#pragma once

#include <string>
#include <vector>

#include "input/document.h"

namespace caliburn {

struct Merged {
  Document result;
  std::vector<std::string> warnings;  ///< Of the merge itself.
};

/// Combines jobs with the same physics and different seeds. `inputs` are their JSON results, or
/// else their event files. The name of each output says what goes there. All outputs appear, or
/// none; bad input throws InputError.
Merged merge_jobs(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs);

}  // namespace caliburn
