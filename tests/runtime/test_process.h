#pragma once

#include "amplitude/process.h"

namespace caliburn::generated {

/// e-nebar-u-dbar
extern const Process process;

}  // namespace caliburn::generated
