#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/errors.h"

namespace caliburn {

std::string formatted_from(fmt::string_view pattern, fmt::format_args arguments);

/// fmt::format, but with fmt's machinery compiled once instead of in every source file.
template <class... Arguments>
std::string formatted(fmt::format_string<const Arguments&...> pattern,
                      const Arguments&... arguments) {
  return formatted_from(pattern, fmt::make_format_args(arguments...));
}

template <class... Arguments>
[[noreturn]] void refuse(fmt::format_string<const Arguments&...> pattern,
                         const Arguments&... arguments) {
  throw InputError(formatted_from(pattern, fmt::make_format_args(arguments...)));
}

template <class... Arguments>
[[noreturn]] void refuse_as_empty(fmt::format_string<const Arguments&...> pattern,
                                  const Arguments&... arguments) {
  throw NothingToIntegrate(formatted_from(pattern, fmt::make_format_args(arguments...)));
}

/// Runs `action`, and puts `place` in front of the message if it refuses its input.
template <class Action>
auto at_place(std::string_view place, const Action& action) {
  try {
    return action();
  } catch (const InputError& error) {
    refuse("{}: {}", place, error.what());
  }
}

/// A user's text in double quotes, shortened, and with nothing that a terminal would obey.
std::string in_quotes(std::string_view text);

/// "a, b or c", with `last` as the final link.
std::string listed(const std::vector<std::string>& items, std::string_view last = "or");

/// The candidate that takes the fewest edits to reach, whatever the case.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace caliburn
