#include "input/cut_parser.h"

#include <doctest/doctest.h>

#include <cmath>

#include "input/observable_parser.h"
#include "refusal.h"

namespace caliburn {
namespace {

using testing::check_refuses;
using Kind = Observable::Kind;

TEST_CASE("a lower limit may be written in many ways") {
  for (const char* text : {"mass(5,6) > 45", "45 < mass(5,6)", "mass(6, 5)>=45.",
                           " Mass (5 6) > 4.5d1", "mass(5,6) \u2265 45 GeV"}) {
    const Condition cut = parse_cut(text).condition;
    CHECK(cut.pattern.observable.kind == Kind::mass);
    CHECK(cut.pattern.observable.particles == legs(5, 6));
    CHECK(cut.low == 45);
    CHECK(std::isinf(cut.high));
  }
}

TEST_CASE("a window may run either way") {
  for (const char* text : {"-0.5 < cos(1,3) <= 0.9", "0.9 > cos(3,1) > \u22120.5"}) {
    const Condition cut = parse_cut(text).condition;
    CHECK(cut.low == -0.5);
    CHECK(cut.high == 0.9);
    CHECK(parse_cut(text).text == text);
  }
}

TEST_CASE("every observable has its name") {
  CHECK(parse_observable("energy(3)").observable.kind == Kind::energy);
  CHECK(parse_observable("pt(3,4,5,6)").observable.particles == final_legs);
  CHECK(parse_observable("recoil(3,4)").observable.kind == Kind::recoil);
  CHECK(parse_observable("sqrt_shat").observable.kind == Kind::sqrt_shat);
  CHECK(parse_observable("photon_energy").observable.photon == 0);
  CHECK(parse_observable("photon_pt(2)").observable.photon == 2);
  for (const char* text : {"abs(rapidity(4))", "|rapidity(4)|"}) {
    CHECK(parse_observable(text).observable.kind == Kind::rapidity);
    CHECK(parse_observable(text).observable.absolute);
  }
}

TEST_CASE("a bad cut is refused with its cause") {
  const auto check = [](const char* text, const char* cause) {
    check_refuses([&] { parse_cut(text); }, cause);
  };
  check("mas(5,6) > 45", R"(unknown observable "mas"; did you mean "mass"?)");
  check("m(5,6) > 45", R"(did you mean "mass"?)");
  check("mass(5,7) > 45", "\"7\" is not a particle");
  check("mass(5,5) > 45", "particle 5 is named twice");
  check("energy(1) > 45", "final particles 3 to 6");
  check("cos(3) < 1", "cos takes two particles");
  check("photon_pt(3) < 1", "photon_pt(1) for the positron's photon");
  check("mass(5,6) > 4,5", "write a decimal point");
  check("mass(5,6) > nan", "not a finite number");
  check("mass(5,6) > 45 MeV", "not a finite number");
  check("100 < mass(5,6) < 60", "no value is both above 100 and below 60");
  for (const char* text :
       {"", "mass(5,6)", "mass(5,6) = 45", "1 < 2", "1 < pt(3) > 2", "pt(3) >", "pt(3) < pt(4)",
        "pt(3) < 1 < 2", "pt(3) > 1 && pt(4) > 1", "pt(3) > 1 and", "not", "all", "()"}) {
    check(text, "write one comparison for each cut");
  }
}

TEST_CASE("a bad cut by kind is refused with its cause") {
  const auto check = [](const std::string& text, const char* cause) {
    check_refuses([&] { parse_cut(text); }, cause);
  };
  check("all pt(leptons) > 5", R"(did you mean "lepton"?)");
  check("all pt(e|) > 5", "is not a particle");
  check("all mass(mu mubar) > 5", "is not a particle");
  check("all q(lepton) > 5", "q takes one final electron or positron");
  check("any p in charged: q(p) > 5", "q takes one final electron or positron");
  check("all delta_r(1,mu) > 1", "delta_r takes two final particles");
  check("all mass(e,e,e,e,e) > 1", "one or more of the final particles");
  check("any (pt(mu) > 5 and theta(mu) > 9)", "name the particle");
  check("any all pt(mu) > 5", "act on one comparison");
  check("any p in mu pt(p) > 5", "write the names as in");
  check("any p in mu, q: pt(p) > 5", "write the names as in");
  check("any p in mu, p in e: pt(p) > 5", "given twice");
  check("any p in mu: mass(p,p) > 5", "particle p is named twice");
  check("(any p in mu: pt(p) > 5) and pt(p) < 9", R"("p" is not a particle)");
  check("any a in e, b in e, c in e, d in e, f in e: pt(a) > 1", "more names than");
  check("(pt(3) > 5", "left open");
  check("pt(3) > 5)", "closes no parenthesis");
  check("(pt(3) > 5) (pt(4) > 5)", R"(put "and" or "or" in front of)");
  check(std::string(5000, '(') + "pt(3) > 1", "limit of 32 levels");
}

}  // namespace
}  // namespace caliburn
