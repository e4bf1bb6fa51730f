#pragma once

#include "frontend/command_line.h"
#include "generate/run.h"
#include "input/request.h"
#include "spec/settings.h"

namespace caliburn {

// Each prints its result, and throws InputError for bad input or another exception on failure.
// `ranks` is null without MPI.

void run_command(const Sample& sample, const Request& request, const Invocation& invocation,
                 Ranks* ranks);
void me2_command(const Sample& sample, const Settings& settings);
void bench_command(const Sample& sample, const Settings& settings, bool json);
void info_command(const Sample& sample, const Settings& settings, bool json);
void merge_command(const Invocation& invocation);
void reweight_command(const Sample& sample, const Request& card, const Invocation& invocation);
void deck_command(const Sample& sample, Ranks* ranks);

}  // namespace caliburn
