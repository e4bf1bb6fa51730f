#pragma once

#include <limits>
#include <span>
#include <string>
#include <vector>

#include "spec/criterion.h"

namespace caliburn {

/// One end of a range, and the cuts that set it; none if it is the kinematic limit.
struct Bound {
  double value;
  std::vector<std::string> cuts = {};
};

struct Window {
  Bound low{-std::numeric_limits<double>::infinity()};
  Bound high{std::numeric_limits<double>::infinity()};
};

/// The range that the implied limits of `cuts` leave to an observable; its `absolute` is ignored.
/// Throws NothingToIntegrate if they contradict each other.
Window window_of(const Observable& observable, std::span<const Limit> limits,
                 std::span<const Cut> cuts);

/// `the cut "a"` or `the cuts "a" and "b"`.
std::string naming(std::vector<std::string> cuts);

/// "3,4", as in an observable.
std::string numbers_of(Legs particles);

}  // namespace caliburn
