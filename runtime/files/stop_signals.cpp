#include "files/stop_signals.h"

#include <atomic>
#include <csignal>
#include <ctime>

namespace caliburn {
namespace {

std::atomic<int> first_signal = 0;
std::atomic<std::time_t> first_signal_time = 0;

void note_signal(int number) {
  const std::time_t now = std::time(nullptr);
  if (first_signal == 0) {
    first_signal_time = now;
    first_signal = number;
  } else if (number == SIGINT && now > first_signal_time + 1) {
    // The delay is there because launchers pass on a signal that the process group also gets.
    static_cast<void>(std::signal(SIGINT, SIG_DFL));
    static_cast<void>(std::raise(SIGINT));
  }
}

}  // namespace

void catch_stop_signals() {
  struct sigaction action {};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  for (const int number : {SIGINT, SIGTERM, SIGUSR1}) sigaction(number, &action, nullptr);
}

std::string_view stop_signal() {
  const int number = first_signal;
  if (number == 0) return {};
  return number == SIGINT ? "SIGINT" : number == SIGTERM ? "SIGTERM" : "SIGUSR1";
}

}  // namespace caliburn
