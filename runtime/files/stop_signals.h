#pragma once

#include <string_view>

namespace caliburn {

/// From now on SIGINT, SIGTERM and SIGUSR1 only ask the run to stop. A second SIGINT, from a user
/// who will not wait, ends the program at once.
void catch_stop_signals();

/// The name of the signal that has come, or nothing.
std::string_view stop_signal();

}  // namespace caliburn
