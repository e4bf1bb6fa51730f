#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "input/request.h"

namespace caliburn {

/// The version of cards and of every JSON object that the program prints.
inline constexpr std::uint64_t format_version = 1;

/// Reads a TOML card, or the JSON of an earlier result or of its settings. Throws InputError.
Request parse_card(std::string_view text, const std::string& source);
Request read_card(const std::string& path);

struct Origin {
  std::string place = "--set";
  Layer layer = Layer::command_line;
};

/// Applies "section.key=value" over a card. "cuts=[...]" and "histogram=[...]" replace its lists,
/// and so does "weight=[...]".
void apply_override(Request& request, std::string_view assignment, const Origin& origin = {});

}  // namespace caliburn
