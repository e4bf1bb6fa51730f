#include "frontend/progress_bar.h"

#include <unistd.h>

#include <algorithm>
#include <array>

#include "base/messages.h"
#include "frontend/console.h"

namespace caliburn {
namespace {

constexpr int bar_width = 24;
constexpr double seconds_between_frames = 0.1;
constexpr std::string_view wipe_line = "\r\x1b[K";

}  // namespace

std::string progress_line(const Progress& progress) {
  static constexpr std::array stages{"warm-up", "integration", "events"};
  const double share =
      static_cast<double>(progress.done) /
      static_cast<double>(std::max<std::uint64_t>({progress.expected, progress.done, 1}));
  std::string line =
      formatted("{:<11} [{:<{}}] {:3.0f}%", stages[static_cast<int>(progress.stage)],
                std::string(static_cast<int>(share * bar_width), '#'), bar_width, 100 * share);
  if (progress.error_pb > 0) {
    line += formatted("  {:.6g} +- {:.2g} pb", progress.sigma_pb, progress.error_pb);
  }
  return line;
}

ProgressBar::ProgressBar() : on_terminal_(isatty(STDERR_FILENO) == 1) {}

ProgressBar::~ProgressBar() {
  if (is_drawn_) print_status(wipe_line);
}

void ProgressBar::show(const Progress& progress) {
  if (!on_terminal_ || (is_drawn_ && since_drawn_.wall_seconds() < seconds_between_frames)) return;
  print_status(std::string(wipe_line) + progress_line(progress));
  is_drawn_ = true;
  since_drawn_ = {};
}

}  // namespace caliburn
