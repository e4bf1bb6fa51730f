#pragma once

#include <span>
#include <string>
#include <vector>

#include "input/request.h"
#include "input/settings.h"

namespace caliburn {

/// Fills in every default. `massless` are the flavours that the binary was built without masses
/// for. Throws InputError for values that no process can take.
Settings resolve(const Request& request, std::span<const Flavour> massless = {});

/// The settings that these --set and --cut options give.
Settings settings_from(const std::vector<std::string>& assignments,
                       const std::vector<std::string>& cuts = {});

}  // namespace caliburn
