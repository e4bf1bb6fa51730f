#pragma once

#include <functional>

#include "analysis/lab_point.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Tells whether one point passes the card's cuts, for callers outside the vector code.
std::function<bool(const LabPoint&)> point_cuts(const ProcessDescription& process,
                                                const PhysicsSettings& settings);

}  // namespace caliburn
