#pragma once

#include "generate/members.h"
#include "generate/passes.h"

namespace caliburn {

/// Times the blocks of an adapted pass on the calling thread.
Benchmark run_benchmark(const Members& members, EstimatePass pass);

}  // namespace caliburn
