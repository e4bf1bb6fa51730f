#pragma once

#include "generate/setup.h"
#include "spec/results.h"

namespace caliburn {

/// Weighs a thousand points of an adapted plan again, with each input that is off put right.
/// Where none can be off, it takes no points.
Biases measure_biases(const Setup& setup, const Plan& plan);

}  // namespace caliburn
