#pragma once

#include <array>

#include "base/four_momentum.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Throws InputError unless particles 1 to 6 are on shell and conserve momentum, to within what
/// rounding to ten digits explains.
void check_point(const std::array<FourMomentum<double>, 6>& momenta,
                 const ProcessDescription& process, const ModelSettings& model);

}  // namespace caliburn
