#include "input/line_reader.h"
#include "input/point_parser.h"
#include "target.h"

void parse(std::string_view bytes) {
  caliburn::LineReader reader(bytes, "points");
  while (const auto line = reader.next()) caliburn::parse_point(*line);
}
