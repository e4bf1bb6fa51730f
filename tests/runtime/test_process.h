#pragma once

#include "amplitude/process.h"

namespace caliburn::generated {

/// e-nebar-u-dbar
extern const Sample sample;
inline const Process& process = *sample.entries[0].process;

}  // namespace caliburn::generated
