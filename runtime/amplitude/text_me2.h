#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "spec/description.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// E px py pz of particles 1 to 6, as plain decimal numbers such as -1.25e-3, with all digits.
using TextPoint = std::array<std::string, 24>;

/// me2 of each point, printed with the digits that the arithmetic holds. The points may be in any
/// frame; they must be on shell and conserve momentum up to their rounding.
std::vector<std::string> evaluate_me2(const Process& process, const PhysicsSettings& settings,
                                      Arithmetic arithmetic, std::span<const TextPoint> points);

}  // namespace caliburn
