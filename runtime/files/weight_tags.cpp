#include "files/weight_tags.h"

#include <algorithm>

#include "files/decimal.h"

namespace caliburn {
namespace {

constexpr std::string_view end_of_weight = "</wgt>\n";

}  // namespace

WeightTags::WeightTags(std::span<const Variation> variations) {
  // No letter that a name may have needs an escape.
  for (const Variation& each : variations) {
    openings_.push_back("<wgt id=\"" + each.name + "\">");
    room_ += openings_.back().size() + decimal_room + end_of_weight.size();
  }
}

void WeightTags::append(std::string& text, std::span<const double> weights) const {
  const std::size_t start = text.size();
  text.resize(start + room_);
  char* end = text.data() + start;
  for (auto opening = openings_.begin(); const double weight : weights) {
    end = put_decimal(std::ranges::copy(*opening++, end).out, weight);
    end = std::ranges::copy(end_of_weight, end).out;
  }
  text.resize(end - text.data());
}

void WeightTags::append_event(std::string& text, std::string_view event,
                              std::span<const double> weights) const {
  std::size_t place = event.find("</rwgt>");
  const bool has_block = place != std::string_view::npos;
  if (!has_block) place = event.rfind("</event>");
  text.append(event.substr(0, place)).append(has_block ? "" : "<rwgt>\n");
  append(text, weights);
  text.append(has_block ? "" : "</rwgt>\n").append(event.substr(place));
}

}  // namespace caliburn
