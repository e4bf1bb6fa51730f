#pragma once

#include "generate/ranks.h"
#include "generate/run.h"

namespace caliburn {

/// On rank 0: hands the settings to the others, which therefore read no file. `ranks` may be null.
void recruit(Ranks* ranks, const Settings& settings);

/// On rank 0, once, whether or not they were recruited.
void dismiss(Ranks& ranks);

/// All that the other ranks do.
void serve(const Sample& sample, Ranks& ranks);

}  // namespace caliburn
