#pragma once

namespace caliburn {

struct Sample;

/// The whole of a process binary. It returns the exit code: 0 done, 2 bad input, 1 other failure.
int run_program(const Sample& sample, int argc, char** argv);

}  // namespace caliburn
