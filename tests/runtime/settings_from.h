#pragma once

#include <string>
#include <vector>

#include "input/card.h"
#include "input/resolve.h"

namespace caliburn {

/// The settings that these --set and --cut options give.
inline Settings settings_from(const std::vector<std::string>& assignments,
                              const std::vector<std::string>& cuts = {}) {
  Request request;
  for (const std::string& assignment : assignments) apply_override(request, assignment);
  for (const std::string& cut : cuts) request.add_cut(cut, "--cut");
  return resolve(request);
}

}  // namespace caliburn
