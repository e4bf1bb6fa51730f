#pragma once

#include "amplitude/kinematics.h"
#include "amplitude/text_me2.h"
#include "base/wide.h"

namespace caliburn {

/// The light-cone momenta of a point, in a frame with beam 1 along +z and beam 2 along -z.
Momenta<Wide> read_point(const TextPoint& text);

}  // namespace caliburn
