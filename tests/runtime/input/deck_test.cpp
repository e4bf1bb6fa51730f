#include "input/deck.h"

#include <doctest/doctest.h>

#include <map>

#include "base/text.h"
#include "input/card.h"
#include "input/deck_fields.h"
#include "input/record.h"
#include "input/resolve.h"
#include "refusal.h"

namespace caliburn {
namespace {

using testing::check_refuses;
using Changes = std::map<std::string_view, std::string>;

/// The paper's deck, with whole lines replaced.
Deck deck_with(const Changes& changes, bool has_comments = true) {
  const std::string paper = read_text_file("processes/paper-run.deck");
  std::string text;
  std::size_t position = 0;
  for (const std::string_view line : words_of(paper, "\n")) {
    const auto changed = changes.find(deck_fields.at(position++).name);
    text += changed != changes.end() ? changed->second : has_comments ? line : words_of(line)[0];
    text += '\n';
  }
  LineReader reader(text, "deck");
  return read_deck(reader);
}

std::string card_of(const Deck& deck) { return resolved_card(resolve(deck.request)); }

TEST_CASE("the paper's deck asks for the same physics as its card") {
  const Deck deck = deck_with({});
  Request card = read_card("processes/cards/paper-run.toml");
  for (const char* text : {"integration.accuracy=1e-3", "integration.points=250000",
                           "integration.warmup_points=50000", "integration.warmup_iterations=2"}) {
    apply_override(card, text);
  }
  CHECK(card_of(deck) == resolved_card(resolve(card)));
  CHECK(deck.final_state == std::array{Flavour::e, Flavour::ne, Flavour::u, Flavour::d});
  CHECK(deck.output_name == "output");
  CHECK(deck.warnings.empty());
}

TEST_CASE("a deck may be written as Fortran would read it") {
  const Deck deck = deck_with({{"par(3)", "! A title\nC as in Fortran\n* 2 more\n\n\t'EL'"},
                               {"par(4)", "\"Ne\", the neutrino"},
                               {"nipt", "2.5d5,"},
                               {"outputname", "'my output'!name"},
                               {"roots", "+2.D2 , ! 200,5 is next"},
                               {"cmax_13", "1.e0 no cut"}},
                              false);
  CHECK(card_of(deck) == card_of(deck_with({})));
  CHECK(deck.final_state == deck_with({}).final_state);
  CHECK(deck.output_name == "my output");
  CHECK(deck_with({{"outputname", "c is its name"}}).output_name == "c");
  for (const char* roots : {"2.D2", "2d2", "2.e2", "200", "200."}) {
    CHECK(resolve(deck_with({{"roots", roots}}).request).beams.sqrt_s == 200);
  }
}

TEST_CASE("each switch and cut of a deck has its setting") {
  const Deck deck = deck_with({{"lq_pt1", "1"},
                               {"lq_sc2", "0"},
                               {"iwidth", "1"},
                               {"ihiggs", "1"},
                               {"krel", "3"},
                               {"rcq", "1.3"},
                               {"rsq", "0.1"},
                               {"shcut", "1d4"},
                               {"ecut_4", "3"},
                               {"scut_46", "2025"},
                               {"cmax_25", "0"}});
  const Settings settings = resolve(deck.request);
  CHECK(settings.isr.mode == PerBeam<IsrMode>{IsrMode::pt, IsrMode::collinear});
  CHECK(settings.isr.scale == PerBeam<IsrScale>{IsrScale::t, IsrScale::s});
  CHECK(settings.model.scheme == Scheme::complex_mass);
  CHECK(settings.model.higgs);
  CHECK(settings.model.masses[Flavour::c] == 1.3);
  CHECK(settings.model.masses[Flavour::s] == 0.1);
  std::string cuts;
  for (const Cut& cut : settings.cuts) cuts += cut.text + "; ";
  CHECK(cuts == "sqrt_shat > 100; energy(4) > 3; mass(4,6) > 45; cos(2,5) < 0; ");
  testing::check_mentions(deck.warnings.at(0), "all channels are used");
  CHECK(resolve(deck_with({{"lqed", "0"}, {"lq_pt1", "1"}}).request).isr.mode[positron] ==
        IsrMode::off);
}

TEST_CASE("an ambiguous deck is refused with the line and the cause") {
  const auto check = [](const Changes& changes, const char* message, bool has_comments = true) {
    check_refuses([&] { resolve(deck_with(changes, has_comments).request); }, message);
  };
  check({{"roots", "200,5"}}, "deck:30 (roots): \"200,5\" has a comma");
  check({{"nipt", "250 000"}}, "deck:5 (nipt): \"250 000\" is more than one value");
  check({{"rne", ""}}, "deck:20: the comment calls this line rmu, but it stands where rne belongs");
  check({{"rne", "0\n0"}}, "remove the extra line");
  check({{"rne", ""}}, "deck:55: the deck ends after 54 of its 55 values", false);
  check({{"rne", "0\n0"}}, "deck:56: an extra line", false);
  check({{"par(5)", "up"}}, "did you mean \"uq\"?");
  check({{"iwidth", "3"}}, "deck:16 (iwidth): 3 is too high");
  check({{"krel", "6"}}, "deck:10 (krel): 6 is too high");
  check({{"nipt", "0"}}, "deck:5 (nipt): 0 is too low");
  check({{"rmu", "-1"}}, "deck:20 (rmu): masses.mu: -1 is negative");
  check({{"scut_34", "-1"}}, "deck:36 (scut_34): -1 is negative");
  check({{"cmax_13", "10"}}, "10 is no cosine");
  check({{"outputname", "'open"}}, "the quote is not closed");
}

}  // namespace
}  // namespace caliburn
