#include "input/deck.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/messages.h"
#include "input/deck_fields.h"
#include "input/key_types.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

const DeckLine& line_of(const Deck& deck, std::string_view field) {
  return deck.lines[std::ranges::find(deck_fields, field, &DeckField::name) - deck_fields.begin()];
}

std::uint64_t whole_number(const Deck& deck, std::string_view field, std::uint64_t least,
                           std::uint64_t most = INT64_MAX) {
  const DeckLine& line = line_of(deck, field);
  const std::uint64_t count = at_place(line.place, [&] { return parse_count(line.value); });
  if (count < least) refuse("{}: {} is too low; it must be at least {}", line.place, count, least);
  if (count > most) refuse("{}: {} is too high; it must be at most {}", line.place, count, most);
  return count;
}

bool is_on(const Deck& deck, std::string_view field) {
  return whole_number(deck, field, 0, 1) == 1;
}

void assign(Deck& deck, const std::string& key, std::string value, std::string_view field) {
  deck.request.assign(key, {std::move(value), line_of(deck, field).place});
}

void read_integration(Deck& deck) {
  assign(deck, "integration.points", std::to_string(whole_number(deck, "nipt", 1)), "nipt");
  const std::uint64_t warmup = whole_number(deck, "nwarm", 0) + whole_number(deck, "nopt", 0);
  assign(deck, "integration.warmup_points", std::to_string(warmup), "nwarm");
  assign(deck, "integration.warmup_iterations", line_of(deck, "istepmax").value, "istepmax");
  if (const std::uint64_t krel = whole_number(deck, "krel", 0, 5); krel != 0) {
    deck.warnings.push_back(
        formatted("krel = {} has no defined meaning; all channels are used, as for 0", krel));
  }
}

void read_physics(Deck& deck) {
  assign(deck, "model.preset", "lep2", "iwidth");
  assign(deck, "model.scheme", whole_number(deck, "iwidth", 1, 2) == 1 ? "complex-mass" : "running",
         "iwidth");
  assign(deck, "model.higgs", is_on(deck, "ihiggs") ? "true" : "false", "ihiggs");
  for (const auto& [beam, pt, scale] :
       {std::array{"positron", "lq_pt1", "lq_sc1"}, std::array{"electron", "lq_pt2", "lq_sc2"}}) {
    const char* mode = is_on(deck, pt) ? "pt" : "collinear";
    assign(deck, formatted("isr.mode_{}", beam), is_on(deck, "lqed") ? mode : "off", pt);
    assign(deck, formatted("isr.scale_{}", beam), is_on(deck, scale) ? "t" : "s", scale);
  }
}

/// Empty for the values that mean no cut: a minimum of 0, or a largest cosine of 1.
std::string cut_of(const DeckField& field, double value) {
  if (field.kind == DeckField::Kind::maximum_cos) {
    if (value > 1) refuse("{} is no cosine; write 1 for no cut", value);
    return value == 1 ? "" : formatted("{} < {}", field.meaning, value);
  }
  if (value < 0) refuse("{} is negative; write 0 for no cut", value);
  if (value == 0) return "";
  return formatted("{} > {}", field.meaning,
                   field.kind == DeckField::Kind::minimum_square ? std::sqrt(value) : value);
}

void read_field(Deck& deck, std::size_t position) {
  const DeckField& field = deck_fields[position];
  const DeckLine& line = deck.lines[position];
  switch (field.kind) {
    case DeckField::Kind::flavour:
      deck.final_state[position] = static_cast<Flavour>(at_place(line.place, [&] {
        return parse_choice(line.value, {deck_flavours.begin(), deck_flavours.end()});
      }));
      break;
    case DeckField::Kind::count:
      whole_number(deck, field.name, 0);
      break;
    case DeckField::Kind::file_name:
      if (line.value.empty()) refuse("{}: the output file needs a name", line.place);
      deck.output_name = line.value;
      break;
    case DeckField::Kind::setting:
      deck.request.assign(std::string(field.meaning), {line.value, line.place});
      break;
    default:
      const auto cut = at_place(line.place, [&] { return cut_of(field, parse_real(line.value)); });
      if (!cut.empty()) deck.request.add_cut(cut, line.place);
  }
}

}  // namespace

Deck read_deck(LineReader& reader) {
  Deck deck;
  deck.lines = read_deck_lines(reader);
  for (std::size_t position = 0; position < deck.lines.size(); ++position) {
    read_field(deck, position);
  }
  read_integration(deck);
  read_physics(deck);
  return deck;
}

}  // namespace caliburn
