#include <cstdlib>

#include "input/cut_parser.h"
#include "target.h"

void parse(std::string_view bytes) {
  const caliburn::Cut cut = caliburn::parse_cut(bytes);
  if (!(cut.low < cut.high)) std::abort();
}
