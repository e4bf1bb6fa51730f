#pragma once

#include <string>
#include <vector>

#include "spec/results.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// Where the quoted error cannot be trusted.
std::vector<std::string> result_warnings(const IntegrationResult& result);

/// Where an input is known to be off, and that shows in the cross section.
std::vector<std::string> bias_warnings(const Biases& biases, const ModelSettings& model);

/// For variations that the nominal points cover badly. `events` is their number, or else that of
/// the points. `resonances` are the propagators that can be on shell in some member.
std::vector<std::string> variation_warnings(const IntegrationResult& result,
                                            const RunSettings& settings, double events,
                                            std::span<const Propagator> resonances);

/// Where an unweighted sample would mislead those who ignore its weights.
std::vector<std::string> event_warnings(const EventSummary& events);

}  // namespace caliburn
