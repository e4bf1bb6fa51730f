#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "spec/description.h"
#include "spec/settings.h"

namespace caliburn {

/// The positions in process.channels of the channels that this model uses.
std::vector<std::size_t> channels_in_use(const ProcessDescription& process,
                                         const ModelSettings& model);

/// The numbered list of those channels, laid out as in the paper.
std::string channel_table(const ProcessDescription& process, const ModelSettings& model);

}  // namespace caliburn
