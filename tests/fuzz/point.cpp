#include "amplitude/point_check.h"
#include "four_electrons.h"
#include "input/line_reader.h"
#include "input/point_parser.h"
#include "target.h"

void parse(std::string_view bytes) {
  using namespace caliburn;
  LineReader reader(bytes, "points");
  while (const auto line = reader.next()) {
    if (const auto point = parse_point(*line)) check_point(point->momenta, four_electrons, {});
  }
}
