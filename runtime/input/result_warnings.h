#pragma once

#include <string>
#include <vector>

#include "spec/results.h"

namespace caliburn {

/// Where the quoted error cannot be trusted.
std::vector<std::string> result_warnings(const IntegrationResult& result);

/// Where an input is known to be off, and that shows in the cross section.
std::vector<std::string> bias_warnings(const Biases& biases, const ModelSettings& model);

/// Where an unweighted sample would mislead those who ignore its weights.
std::vector<std::string> event_warnings(const EventSummary& events);

}  // namespace caliburn
