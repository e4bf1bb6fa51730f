#include "input/card.h"

#include <cstdlib>

#include "input/line_reader.h"
#include "input/record.h"
#include "input/resolve.h"
#include "target.h"

void parse(std::string_view bytes) {
  using namespace caliburn;
  LineReader reader(bytes, "card");
  Request request = parse_card(whole_text(reader), "card");
  request.assignments.erase("beams.spectrum");  // A random path must not be opened.
  const std::string card = resolved_card(resolve(request));
  if (resolved_card(resolve(parse_card(card, "resolved"))) != card) std::abort();
}
