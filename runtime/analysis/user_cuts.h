#pragma once

// The one header that a file given to CUTS= includes.

#include "analysis/lab_point.h"

namespace caliburn {

/// The user's function. Many threads call it at once, after the card's cuts have passed.
bool passes_user_cuts(const LabPoint& point);

}  // namespace caliburn
