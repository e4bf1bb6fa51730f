#pragma once

#include "engine/block.h"
#include "engine/results.h"
#include "engine/setup.h"

namespace caliburn {

/// Times the blocks of an adapted pass on the calling thread.
Benchmark run_benchmark(const Setup& setup, Pass pass);

}  // namespace caliburn
