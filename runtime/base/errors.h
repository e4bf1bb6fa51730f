#pragma once

#include <stdexcept>

namespace caliburn {

/// The request is at fault: exit code 2. Every other exception ends with exit code 1.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A final state has no cross section with these settings. In a sample it counts as zero.
struct NothingToIntegrate : InputError {
  using InputError::InputError;
};

/// The reason is that the selection leaves it no diagram.
struct NoDiagram : NothingToIntegrate {
  using NothingToIntegrate::NothingToIntegrate;
};

}  // namespace caliburn
