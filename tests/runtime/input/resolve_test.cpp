#include "input/resolve.h"

#include <doctest/doctest.h>

#include <array>

#include "input/card.h"
#include "input/record.h"
#include "refusal.h"
#include "settings_from.h"

namespace caliburn {
namespace {

using testing::check_refuses;

doctest::Approx about(double value) { return doctest::Approx(value).scale(0).epsilon(1e-13); }

Settings card_with(const std::string& card, const std::vector<std::string>& overrides = {}) {
  Request request = parse_card(card, "run.toml");
  for (const std::string& text : overrides) apply_override(request, text);
  return resolve(request);
}

TEST_CASE("lep2 has the paper's widths, and they follow its inputs") {
  const ModelSettings model = settings_from({"model.preset=lep2"}).model;
  CHECK(model.width_w == about(2.0427742395242464));
  CHECK(model.width_h == about(2.368654227694145e-3));
  CHECK(model.width_t == doctest::Approx(1.55).epsilon(0.01));
  CHECK(model.yukawa.values == model.masses.values);

  const ModelSettings changed =
      settings_from({"model.mass_h=240", "model.mass_w=40.175", "model.preset=lep2"}).model;
  CHECK(changed.width_h == about(2 * model.width_h));
  CHECK(changed.width_w == about(model.width_w / 8));
  CHECK(settings_from({"model.width_w=2", "model.preset=lep2"}).model.width_w == 2);
}

TEST_CASE("Yukawa masses follow the masses, unless they run or are set") {
  const auto yukawa_b = [](const std::vector<std::string>& assignments) {
    return settings_from(assignments).model.yukawa[Flavour::b];
  };
  CHECK(yukawa_b({"model.preset=lep2", "masses.b=5"}) == 5);
  CHECK(yukawa_b({"model.preset=lep2", "masses.b=5", "yukawa.b=3"}) == 3);
  CHECK(yukawa_b({"masses.b=5"}) == 3.134);
  CHECK(yukawa_b({"masses.b=0"}) == 0);
  CHECK(yukawa_b({"masses.b=0", "yukawa.b=3"}) == 3);
}

TEST_CASE("the loops keep the preset's mass of a massless lepton") {
  const ModelSettings model =
      settings_from({"model.preset=lep2", "masses.mu=0", "masses.tau=2"}).model;
  CHECK(model.loop_masses[Flavour::mu] == 0.105658389);
  CHECK(model.loop_masses[Flavour::tau] == 2);
}

TEST_CASE("a binary built with MASSLESS= has those masses at 0 and refuses others") {
  const std::array massless{Flavour::u};
  CHECK(resolve({}, massless).model.masses[Flavour::u] == 0);
  CHECK(resolve({}, massless).model.yukawa[Flavour::u] == 0);
  CHECK(resolve(parse_card("masses.u = 0", "a"), massless).model.masses[Flavour::d] > 0);
  for (const char* card : {"masses.u = 0.3", "yukawa.u = 0.3"}) {
    check_refuses([&] { resolve(parse_card(card, "a"), massless); }, "built with MASSLESS=u");
  }
}

TEST_CASE("one beam's key beats the shorthand, but the command line beats the card") {
  const PerBeam<IsrMode> mixed{IsrMode::collinear, IsrMode::pt};
  CHECK(settings_from({"isr.mode_electron=pt", "isr.mode=collinear"}).isr.mode == mixed);
  CHECK(settings_from({"isr.mode=collinear", "isr.mode_electron=pt"}).isr.mode == mixed);
  CHECK(card_with("isr.mode = 'collinear'", {"isr.mode_electron=pt"}).isr.mode == mixed);
  CHECK(card_with("isr.mode_electron = 'pt'", {"isr.mode=off"}).isr.mode[electron] == IsrMode::off);
}

TEST_CASE("any two of sqrt_s and the beam energies give the third") {
  const std::string energies = "[beams]\nenergy_positron = 4\nenergy_electron = 9\n";
  CHECK(card_with(energies).beams.sqrt_s == 12);
  CHECK(card_with(energies, {"beams.sqrt_s=24"}).beams.energy == PerBeam<double>{8, 18});
  CHECK(card_with(energies + "sqrt_s = 12", {"beams.energy_electron=16"}).beams.sqrt_s == 16);
  CHECK(settings_from({"beams.energy_electron=9", "beams.sqrt_s=12"}).beams.energy[positron] == 4);
  check_refuses([&] { card_with(energies + "sqrt_s = 13"); }, "run.toml:4: beams.sqrt_s is 13");
  check_refuses([] { settings_from({"beams.energy_electron=9"}); }, "give beams.energy_positron");
}

TEST_CASE("the resolved card and the JSON record read back to the same settings") {
  const Settings settings = card_with(
      "cuts = ['abs(cos(1,3)) < 0.9', \"1 <\\tpt(4)\"]\n"
      "[[histogram]]\nname = \"<a> \\\"b\\\" \\\\ \\n \\u00e9\"\nobservable = 'pt(3)'\n"
      "range = [0.1, 1e2]\nlog = true",
      {"model.preset=lep2", "beams.sqrt_s=10.58", "beams.energy_electron=7", "masses.mu=0",
       "isr.mode_positron=pt", "beams.spread=1e-3", "integration.seed=18446744073709551615",
       "integration.arithmetic=50", "events.file=my events.lhe", "beams.along_z=electron"});
  const std::string json = as_json(settings_record(settings));
  for (const std::string& text : {resolved_card(settings), json, "{\"settings\": " + json + "}"}) {
    const Settings again = card_with(text);
    CHECK(as_json(settings_record(again)) == json);
    CHECK(again.integration.seed == UINT64_MAX);
    CHECK(again.histograms.at(0).name == "<a> \"b\" \\ \n \u00e9");
    CHECK(again.model.loop_masses.values == settings.model.loop_masses.values);
  }
}

TEST_CASE("histograms get distinct names, and --set can replace a card's lists") {
  const std::string histogram = "[[histogram]]\nobservable = 'mass(5,6)'\nrange = [0, 1]\n";
  const std::string card = "cuts = ['pt(3) > 1']\n" + histogram + histogram;
  CHECK(card_with(card).histograms.at(0).name == "mass_5_6");
  CHECK(card_with(card).histograms.at(1).name == "mass_5_6-2");
  CHECK(card_with(card, {"histogram=[]"}).histograms.empty());
  CHECK(card_with(card, {"cuts=['pt(4) > 2']"}).cuts.at(0).condition.low == 2);
}

}  // namespace
}  // namespace caliburn
