#pragma once

#include "generate/block.h"
#include "generate/setup.h"
#include "spec/results.h"

namespace caliburn {

/// Times the blocks of an adapted pass on the calling thread.
Benchmark run_benchmark(const Setup& setup, Pass pass);

}  // namespace caliburn
