#pragma once

#include "kernels/kinematics.h"
#include "me2/text_me2.h"
#include "numbers/wide.h"

namespace caliburn {

/// The light-cone momenta of a point, in a frame with beam 1 along +z and beam 2 along -z.
Momenta<Wide> read_point(const TextPoint& text);

}  // namespace caliburn
