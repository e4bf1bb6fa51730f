#include "spec/criterion.h"

#include <doctest/doctest.h>

#include <cmath>

#include "input/reach.h"
#include "input/refusal.h"
#include "settings_from.h"

namespace caliburn {
namespace {

using enum Flavour;
using Kind = Observable::Kind;
using Texts = std::vector<std::string>;

constexpr ProcessDescription state(std::array<Flavour, 4> flavours) {
  ProcessDescription process{};
  process.name = "test";
  process.final_state = flavours;
  return process;
}

constexpr ProcessDescription semileptonic = state({e, ne, u, d});
constexpr ProcessDescription four_muons = state({mu, mu, mu, mu});

Criterion written_out(const ProcessDescription& process, const std::string& cut) {
  return criterion_of(settings_from({}, {cut}).cuts, process).parts.front();
}

void check_same(const ProcessDescription& process, const char* by_kind, const char* by_number) {
  INFO(std::string(by_kind));
  CHECK(std::is_eq(compare(written_out(process, by_kind), written_out(process, by_number))));
}

Window implied(const ProcessDescription& process, const Texts& cuts, Kind kind, Legs particles) {
  const Settings settings = settings_from({}, cuts);
  return Reach(process, settings).window(kind, particles);
}

TEST_CASE("a cut by kind is its spelling by numbers") {
  check_same(semileptonic, "all mass(quark,quark) > 9", "mass(5,6) > 9");
  check_same(semileptonic, "any pt(charged) > 9", "pt(3) > 9 or pt(5) > 9 or pt(6) > 9");
  check_same(semileptonic, "all |eta(neutrino | dbar)| < 2", "|eta(4)| < 2 and |eta(6)| < 2");
  check_same(semileptonic, "all cos(1,e|ebar) < 0.9", "cos(1,3) < 0.9");
  check_same(semileptonic, "ALL mass(5,Quark) > 9", "mass(5,6) > 9");
  check_same(semileptonic, "all p in quark: mass(5,p) > 9", "mass(5,6) > 9");
  check_same(semileptonic, "any d in lepton: all delta_r(d,quark) > 1",
             "delta_r(3,5) > 1 and delta_r(3,6) > 1");
  check_same(four_muons,
             "any a in mu, b in mubar, c in mu, d in mubar: mass(a,b) > 7 and mass(c,d) > 7",
             "mass(3,4) > 7 and mass(5,6) > 7 or mass(3,6) > 7 and mass(4,5) > 7");
  check_same(four_muons, "all a in mu: any b in mu: pt(b) > 1", "pt(3) > 1 and pt(5) > 1");
}

TEST_CASE("not binds tightest, then and, then or") {
  check_same(four_muons, "not pt(3) > 1 and pt(4) > 1 or pt(5) > 1",
             "((not pt(3) > 1) and pt(4) > 1) or pt(5) > 1");
  check_same(four_muons, "not any pt(mu) > 1", "not pt(3) > 1 and not pt(5) > 1");
  check_same(four_muons, "all not pt(mu) > 1", "not any pt(mu) > 1");
  check_same(four_muons, "not all p in mu: pt(p) > 1", "not pt(3) > 1 or not pt(5) > 1");
}

TEST_CASE("with no such particle, all passes and any fails") {
  CHECK(written_out(four_muons, "all pt(quark) > 1").always_passes());
  CHECK(written_out(four_muons, "all mass(mu,mu,mu) > 1").always_passes());
  CHECK(written_out(four_muons, "any pt(quark) > 1").never_passes());
  CHECK(written_out(four_muons, "any p in e: pt(3) > 1").never_passes());
  check_same(four_muons, "any pt(e) > 1 or pt(3) > 1", "pt(3) > 1");
}

TEST_CASE("cuts imply limits on other observables") {
  const Legs forward = legs(1, 3);
  CHECK(implied(semileptonic, {"theta(3) > 60"}, Kind::cos, forward).high.value ==
        doctest::Approx(0.5));
  CHECK(implied(semileptonic, {"angle(2,e) < 120"}, Kind::cos, forward).high.value ==
        doctest::Approx(0.5));
  CHECK(implied(semileptonic, {"not abs(eta(3)) > 1"}, Kind::cos, forward).low.value ==
        doctest::Approx(-std::tanh(1)));
  CHECK(implied(semileptonic, {"et(3) > 9"}, Kind::pt, legs(3)).low.value == doctest::Approx(9));
  CHECK(implied(semileptonic, {"q(3) > 9"}, Kind::sqrt_shat, 0).low.value == 9);
  CHECK(implied(semileptonic, {"all pt(quark) > 9", "angle(5,6) > 60"}, Kind::mass, legs(5, 6))
            .low.value == doctest::Approx(9));
}

TEST_CASE("alternatives imply what they have in common") {
  const Window window =
      implied(semileptonic, {"70 < mass(5,6) < 80 or pt(3) > 9 and 90 < mass(5,6) < 99"},
              Kind::mass, legs(5, 6));
  CHECK(window.low.value == 70);
  CHECK(window.high.value == 99);
  const Texts either{
      "any a in mu, b in mubar, c in mu, d in mubar: mass(a,b) > 70 and mass(c,d) > 60"};
  CHECK(implied(four_muons, either, Kind::mass, final_legs).low.value == 130);
  CHECK(std::isinf(implied(four_muons, either, Kind::mass, legs(3, 4)).low.value));
}

TEST_CASE("cuts that grow too large when written out are refused") {
  const Texts cuts(500, "all a in lepton, b in lepton: any mass(lepton,lepton) > 1");
  testing::check_refuses([&] { criterion_of(settings_from({}, cuts).cuts, four_muons); },
                         "limit of 10000 comparisons");
}

}  // namespace
}  // namespace caliburn
