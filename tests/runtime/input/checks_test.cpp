#include "input/checks.h"

#include <doctest/doctest.h>

#include "input/refusal.h"
#include "input/result_warnings.h"
#include "settings_from.h"

namespace caliburn {
namespace {

using enum Flavour;
using testing::check_mentions;
using Texts = std::vector<std::string>;

ProcessDescription process_of(std::array<Flavour, 4> final_state,
                              std::span<const Propagator> propagators = {}) {
  return {"test", final_state, "unitary", {}, "", {}, 0, 0, 0, {}, propagators};
}

constexpr std::array w_lines{Propagator{Particle::w, legs(5, 6), e, true},
                             Propagator{Particle::z, beam_legs, e, true}};
constexpr std::array higgs_lines{Propagator{Particle::higgs, legs(5, 6), e, true}};
constexpr std::array top_lines{Propagator{Particle::fermion, legs(3, 4, 6), t, true}};

const ProcessDescription single_w = process_of({e, ne, u, d}, w_lines);
const ProcessDescription w_pairs = process_of({mu, nm, u, d}, w_lines);
const ProcessDescription higgs = process_of({ne, ne, b, b}, higgs_lines);
const ProcessDescription muons = process_of({ne, ne, mu, mu});

/// The refusal, or else "accepted" followed by the warnings.
std::string verdict(const ProcessDescription& process, const Texts& assignments,
                    const Texts& cuts = {}) {
  try {
    std::string text = "accepted";
    for (const std::string& warning :
         check_integration(process, settings_from(assignments, cuts))) {
      text += "; " + warning;
    }
    return text;
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST_CASE("an energy below threshold is refused") {
  check_mentions(verdict(process_of({t, t, mu, mu}), {}), "not above the threshold of test, 345.4");
  CHECK(verdict(process_of({t, t, mu, mu}), {"beams.sqrt_s=346"}) == "accepted");
}

TEST_CASE("cuts that leave no phase space are named") {
  for (const Texts& cuts : std::vector<Texts>{{"mass(5,6) > 60", "mass(6,5) < 50"},
                                              {"cos(1,3) > 0.5", "cos(2,3) > 0"},
                                              {"abs(cos(1,3)) < 0.5", "abs(cos(2,3)) > 0.6"},
                                              {"abs(rapidity(3)) < 1", "rapidity(3) > 2"},
                                              {"mass(3,4) > 120", "mass(5,6) > 90"},
                                              {"mass(3,4) > 120", "mass(3,4,5) < 100"},
                                              {"mass(3,4) > 120", "recoil(5,6) < 100"},
                                              {"energy(3) > 80", "energy(4) > 80", "pt(5) > 50"},
                                              {"pt(3) > 50", "energy(3) < 40"},
                                              {"energy(4) > 100"},
                                              {"pt(3,4) > 101"},
                                              {"mass(5,6) > 200"},
                                              {"mass(3,5) < 0.1"},
                                              {"cos(1,3) > 1"},
                                              {"abs(rapidity(3)) < -1"},
                                              {"sqrt_shat < 190"},
                                              {"photon_energy > 1"},
                                              {"pt(3,4,5,6) > 1"}}) {
    const std::string message = verdict(w_pairs, {}, cuts);
    check_mentions(message, "no phase space is left");
    for (const std::string& cut : cuts) check_mentions(message, cut);
  }
  check_mentions(verdict(w_pairs, {"isr.mode=collinear"}, {"photon_pt > 1"}), "always 0");
}

TEST_CASE("cuts that some events can pass are accepted") {
  CHECK(verdict(w_pairs, {}, {"mass(3,4) > 120", "mass(3,5) > 120"}) == "accepted");
  CHECK(verdict(w_pairs, {}, {"sqrt_shat > 200", "photon_pt < 1", "energy(3,4) > 150"}) ==
        "accepted");
  CHECK(verdict(w_pairs, {}, {"abs(cos(1,3)) > 0.5", "cos(1,3) < 0"}) == "accepted");
  CHECK(verdict(w_pairs, {"isr.mode=collinear"},
                {"sqrt_shat < 190", "mass(3,4) < 50", "recoil(5,6) > 100"}) == "accepted");
  CHECK(verdict(w_pairs, {"isr.mode_electron=pt"}, {"photon_pt > 1", "pt(3,4,5,6) > 1"}) ==
        "accepted");
  CHECK(verdict(w_pairs, {"beams.spread=0.01"}, {"sqrt_shat > 201"}) == "accepted");
  CHECK(verdict(w_pairs, {"beams.energy_positron=4", "beams.energy_electron=7"},
                {"energy(3) > 6.5"}) == "accepted");
}

TEST_CASE("a massless forward electron diverges unless a cut keeps it from its beam") {
  const Texts massless{"masses.e=0"};
  for (const Texts& cuts : std::vector<Texts>{
           {}, {"cos(1,3) < 0.9"}, {"energy(3) > 5"}, {"cos(2,3) < 1"}, {"80 < mass(5,6) < 81"}}) {
    check_mentions(verdict(single_w, massless, cuts), "add the cut \"cos(2,3) < 0.995\"");
  }
  for (const char* cut : {"cos(2,3) < 0.995", "cos(1,3) > -0.995", "abs(cos(1,3)) < 0.9",
                          "pt(3) > 2", "abs(rapidity(3)) < 3", "pt(4,5,6) > 2"}) {
    check_mentions(verdict(single_w, massless, {cut}), "accepted");
  }
  check_mentions(verdict(process_of({ne, e, d, u}), massless), "cos(1,4) < 0.995");
}

TEST_CASE("a massless pair from a photon diverges while it can be collinear or soft") {
  const Texts massless{"masses.mu=0"};
  check_mentions(verdict(muons, massless), "add the cut \"mass(5,6) > 5\"");
  check_mentions(verdict(muons, massless, {"pt(5) > 5", "pt(6) > 5"}), "can be collinear");
  check_mentions(verdict(muons, massless, {"cos(5,6) < 0.9"}), "can be soft");
  CHECK(verdict(muons, massless, {"mass(5,6) > 0.001"}) == "accepted");
  CHECK(verdict(muons, massless, {"cos(5,6) < 0.9", "energy(5) > 1"}) == "accepted");
  CHECK(verdict(muons, massless, {"recoil(3,4) > 10"}) == "accepted");
  check_mentions(verdict(muons, {"masses.mu=0", "isr.mode=pt"}, {"recoil(3,4) > 10"}), "diverges");
  check_mentions(
      verdict(process_of({mu, mu, mu, mu}), massless, {"mass(3,4) > 5", "mass(5,6) > 5"}),
      R"(add the cuts "mass(3,6) > 5" and "mass(4,5) > 5")");
}

TEST_CASE("cuts by kind and their alternatives count against divergences") {
  const Texts electron{"masses.e=0"};
  for (const char* cut : {"q(3) > 1", "q(e) > 1", "all q(e|ebar) > 1", "all theta(lepton) < 179",
                          "all abs(eta(charged)) < 5", "angle(2,3) > 1 or et(3) > 1"}) {
    check_mentions(verdict(single_w, electron, {cut}), "accepted");
  }
  for (const char* cut : {"q(3) < 1", "all q(ebar) > 1", "any pt(charged) > 1", "theta(3) > 17",
                          "q(3) > 1 or pt(5) > 1", "not q(3) > 1", "phi(3) > 1"}) {
    check_mentions(verdict(single_w, electron, {cut}), "diverges");
  }
  const ProcessDescription four = process_of({mu, mu, mu, mu});
  CHECK(verdict(four, {"masses.mu=0"}, {"all mass(mu,mubar) > 5"}) == "accepted");
  CHECK(verdict(four, {"masses.mu=0"}, {"all delta_r(lepton,lepton) > 1", "all pt(lepton) > 9"}) ==
        "accepted");
  check_mentions(verdict(four, {"masses.mu=0"}, {"any mass(mu,mubar) > 5"}), "diverges");
}

TEST_CASE("a cut that leaves a final state nothing is told from a mistake") {
  const ProcessDescription neutrinos = process_of({ne, ne, nm, nm});
  const auto check = [](const ProcessDescription& process, const Texts& cuts) {
    check_integration(process, settings_from({}, cuts));
  };
  CHECK_THROWS_AS(check(neutrinos, {"any energy(charged) > 0"}), NothingToIntegrate);
  CHECK_THROWS_AS(check(muons, {"any pt(lepton) > 150"}), NothingToIntegrate);
  CHECK_THROWS_AS(check(muons, {"all pt(mu) > 5", "all pt(lepton) < 3"}), NothingToIntegrate);
  CHECK_THROWS_AS(check(muons, {"theta(5) < 10", "cos(1,5) < 0"}), NothingToIntegrate);
  CHECK_NOTHROW(check(neutrinos, {"all pt(mu) > 5", "all pt(lepton) < 3"}));
  CHECK_NOTHROW(check(muons, {"pt(5) > 150 or pt(6) > 50"}));
  check_mentions(verdict(muons, {}, {"q(5) > 1"}), "particle 5 of test is mu; write q(e|ebar)");
  check_mentions(verdict(muons, {}, {"pt(lepton) > 1"}), R"(2 matches in test; put "all" or)");
}

TEST_CASE("cuts that tell identical particles apart get a warning") {
  const ProcessDescription four = process_of({nm, nm, nm, nm});
  check_mentions(verdict(four, {}, {"all pt(nm) > 1", "mass(5,6) > 0.5"}),
                 R"(the cut "mass(5,6) > 0.5" tells the identical particles 3 and 5 apart)");
  check_mentions(verdict(four, {}, {"mass(5,6) > 0.5"}), "all mass(nm,nmbar) > 0.5");
  check_mentions(verdict(four, {}, {"mass(3,4) > 70", "mass(5,6) > 70"}), "identical");
  check_mentions(verdict(four, {}, {"pt(3) > 1", "pt(5) > 1", "pt(4) > 1"}), "4 and 6 apart");
  for (const Texts& cuts : std::vector<Texts>{
           {"mass(3,5) > 9", "sqrt_shat > 9"},
           {"pt(3) > 1", "pt(3) < 50", "1 < pt(5) < 50"},
           {"abs(cos(1,3)) < 0.9", "-0.9 < cos(2,5) < 0.9"},
           {"any pt(nm) > 9", "all pt(nmbar) > 9", "pt(4) > 1"},
           {"mass(3,4) > 70 and mass(5,6) > 70 or mass(4,5) > 70 and mass(3,6) > 70"}}) {
    CHECK(verdict(four, {}, cuts) == "accepted");
  }
  CHECK(verdict(process_of({ne, ne, nm, nm}), {}, {"mass(5,6) > 0.5"}) == "accepted");
}

TEST_CASE("a mass or width too small to resolve counts as none") {
  check_mentions(verdict(single_w, {"masses.e=1e-30"}), "use masses above 2e-08 GeV");
  check_mentions(verdict(muons, {"masses.mu=1e-9"}), "diverges");
  CHECK(verdict(muons, {"masses.mu=1e-9"}, {"mass(5,6) > 1"}) == "accepted");
  check_mentions(verdict(w_pairs, {"model.width_w=1e-300"}), "a width above 8e-11 GeV");
  CHECK(verdict(w_pairs, {"model.width_w=1e-9"}) == "accepted");
}

TEST_CASE("massless fermions that no photon makes need no cut") {
  CHECK(verdict(w_pairs, {"masses.e=0", "masses.mu=0", "masses.u=0", "masses.d=0"}) == "accepted");
  CHECK(verdict(single_w, {"masses.u=0", "masses.d=0", "model.scheme=running"}) == "accepted");
}

TEST_CASE("the phase-space volume cannot diverge, and says that it is no cross section") {
  check_mentions(verdict(muons, {"masses.mu=0", "integration.volume=true"}),
                 "accepted; integration.volume is on");
}

TEST_CASE("cuts in C++ might cure a divergence, so it is only a warning") {
  ProcessDescription process = muons;
  process.user_cuts = "mine.cpp";
  check_mentions(verdict(process, {"masses.mu=0"}), "accepted; unless \"mine.cpp\" prevents it");
}

TEST_CASE("a zero width is refused only where the resonance can be reached") {
  check_mentions(verdict(w_pairs, {"model.width_w=0"}), "model.width_w: the width is 0");
  CHECK(verdict(w_pairs, {"model.width_w=0"}, {"mass(5,6) < 70"}) == "accepted");
  CHECK(verdict(w_pairs, {"model.width_w=0"}, {"mass(3,4) > 130"}) == "accepted");
  CHECK(verdict(w_pairs, {"model.width_w=0", "beams.sqrt_s=70"}) == "accepted");
  CHECK(verdict(w_pairs, {"model.width_z=0"}) == "accepted");
  check_mentions(verdict(w_pairs, {"model.width_z=0", "isr.mode=collinear"}), "model.width_z");
  check_mentions(verdict(higgs, {"model.width_h=0"}), "model.width_h");
  CHECK(verdict(higgs, {"model.width_h=0", "model.higgs=false"}) == "accepted");
  CHECK(verdict(higgs, {"model.width_h=0", "yukawa.b=0"}) == "accepted");
  check_mentions(verdict(higgs, {"model.mass_h=0"}), "massless Higgs");
  check_mentions(
      verdict(process_of({mu, nm, t, b}, top_lines), {"model.width_t=0", "beams.sqrt_s=500"}),
      "model.width_t");
}

TEST_CASE("ISR needs an electron mass, and the running schemes the unitary gauge") {
  check_mentions(verdict(w_pairs, {"masses.e=0", "isr.mode_electron=pt"}),
                 "non-zero electron mass");
  ProcessDescription process = w_pairs;
  process.gauge = "feynman";
  check_mentions(verdict(process, {"model.scheme=running-all"}), "unitary gauge only");
  CHECK(verdict(process, {}) == "accepted");
}

TEST_CASE("good-looking wrong answers get a warning") {
  CHECK(verdict(single_w, {"model.scheme=running", "beams.sqrt_s=240"}) == "accepted");
  check_mentions(verdict(single_w, {"model.scheme=running", "beams.sqrt_s=1000"}), "far above LEP");

  const ProcessDescription quarks = process_of({e, e, u, u});
  check_mentions(verdict(quarks, {"model.scheme=running"}), "two-photon fusion makes the quark");
  CHECK(verdict(quarks, {"model.scheme=running"}, {"mass(5,6) > 5"}) == "accepted");

  CHECK(verdict(higgs, {}) == "accepted");
  check_mentions(verdict(higgs, {"model.preset=lep2"}), "partial width to b bbar");
  check_mentions(verdict(higgs, {"model.mass_h=170"}), "partial width to W W");
  check_mentions(verdict(higgs, {"model.mass_h=130"}), "width that belongs to this mass");
}

TEST_CASE("a fermion's decay gets a warning where its tails show") {
  static constexpr std::array lines{Propagator{Particle::fermion, legs(3, 4, 5), tau}};
  const ProcessDescription tau_pairs = process_of({mu, nm, nt, tau}, lines);
  check_mentions(verdict(tau_pairs, {"beams.sqrt_s=10.58"}), R"(add the cut "mass(3,4,5) > 1.95")");
  CHECK(verdict(tau_pairs, {"beams.sqrt_s=10.58"}, {"mass(3,4,5) > 1.95"}) == "accepted");
  CHECK(verdict(tau_pairs, {}) == "accepted");
  check_mentions(verdict(tau_pairs, {"masses.tau=70"}), "the decay of a tau");
  CHECK(verdict(tau_pairs, {"beams.sqrt_s=91"}) == "accepted");
  check_mentions(verdict(tau_pairs, {"beams.sqrt_s=91", "masses.tau=9"}), "the decay of a tau");
}

TEST_CASE("overweight events get a warning once ignoring them would show") {
  CHECK(event_warnings({1000, 5000, 3, 0.002}).empty());
  check_mentions(event_warnings({1000, 5000, 12, 0.044}).at(0), "12 overweight events is 4.4%");
}

TEST_CASE("an error that rests on a few weights gets a warning") {
  IntegrationResult result;
  result.passed_points = 100'000;
  result.largest_weight_share = 0.01;
  CHECK(result_warnings(result).empty());
  result.largest_weight_share = 0.6;
  check_mentions(result_warnings(result).at(0), "one point carries 60% of the variance");
  result.passed_points = 7;
  check_mentions(result_warnings(result).at(0), "only 7 points");
}

}  // namespace
}  // namespace caliburn
