#pragma once

#include <climits>
#include <cstdint>
#include <string>
#include <string_view>

namespace caliburn {

/// The format numbers events in 32 bits, so the numbers start over.
constexpr int hepmc_event_number(std::uint64_t number) {
  return static_cast<int>((number - 1) % INT_MAX + 1);
}

/// A text on one line: a backslash is doubled, and a newline becomes \|.
std::string hepmc_escaped(std::string_view text);
std::string hepmc_unescaped(std::string_view text);

}  // namespace caliburn
