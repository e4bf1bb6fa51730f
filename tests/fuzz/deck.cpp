#include "input/deck.h"

#include "input/resolve.h"
#include "target.h"

void parse(std::string_view bytes) {
  caliburn::LineReader reader(bytes, "deck");
  caliburn::resolve(caliburn::read_deck(reader).request);
}
