#pragma once

#include <array>
#include <string>
#include <vector>

#include "base/flavour.h"
#include "input/deck_lines.h"
#include "input/line_reader.h"
#include "input/request.h"

namespace caliburn {

/// The paper's 55-line input file, and the request that it amounts to.
struct Deck {
  std::vector<DeckLine> lines;  ///< One for each of deck_fields.
  std::array<Flavour, 4> final_state{};
  std::string output_name;
  Request request;
  std::vector<std::string> warnings;
};

/// Throws InputError, with the line and the field.
Deck read_deck(LineReader& reader);

}  // namespace caliburn
