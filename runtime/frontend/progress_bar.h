#pragma once

#include <string>

#include "base/stopwatch.h"
#include "spec/results.h"

namespace caliburn {

std::string progress_line(const Progress& progress);

/// One line on standard error, if that is a terminal. It is wiped when the bar goes out of scope.
class ProgressBar {
 public:
  ProgressBar();
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  void show(const Progress& progress);

 private:
  bool on_terminal_;
  bool is_drawn_ = false;
  Stopwatch since_drawn_;
};

}  // namespace caliburn
