#pragma once

#include <string>
#include <vector>

#include "input/line_reader.h"

namespace caliburn {

struct DeckLine {
  std::string value;  ///< Without quotes or comment.
  std::string place;  ///< "stdin:5 (nipt)"
};

/// One line for each of deck_fields. Throws InputError for a missing, extra or ambiguous line.
std::vector<DeckLine> read_deck_lines(LineReader& reader);

}  // namespace caliburn
