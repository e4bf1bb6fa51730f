#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <string>

#include "base/errors.h"

namespace caliburn::testing {

/// The message with which `action` refuses its input.
inline std::string refusal_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

inline void check_mentions(const std::string& message, const std::string& part) {
  INFO(message, "\nshould mention: ", part);
  CHECK(message.find(part) != std::string::npos);
}

inline void check_refuses(const std::function<void()>& action, const std::string& part) {
  check_mentions(refusal_of(action), part);
}

}  // namespace caliburn::testing
