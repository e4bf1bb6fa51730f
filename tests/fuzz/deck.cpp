#include "input/deck.h"

#include "four_electrons.h"
#include "input/reach.h"
#include "input/resolve.h"
#include "target.h"

void parse(std::string_view bytes) {
  using namespace caliburn;
  LineReader reader(bytes, "deck");
  const Settings settings = resolve(read_deck(reader).request);
  Reach(four_electrons, settings).require_phase_space();
}
