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
    const Cut cut = parse_cut(text);
    CHECK(cut.observable.kind == Kind::mass);
    CHECK(cut.observable.particles == legs(5, 6));
    CHECK(cut.low == 45);
    CHECK(std::isinf(cut.high));
  }
}

TEST_CASE("a window may run either way") {
  for (const char* text : {"-0.5 < cos(1,3) <= 0.9", "0.9 > cos(3,1) > \u22120.5"}) {
    const Cut cut = parse_cut(text);
    CHECK(cut.low == -0.5);
    CHECK(cut.high == 0.9);
    CHECK(cut.text == text);
  }
}

TEST_CASE("every observable has its name") {
  CHECK(parse_observable("energy(3)").kind == Kind::energy);
  CHECK(parse_observable("pt(3,4,5,6)").particles == final_legs);
  CHECK(parse_observable("recoil(3,4)").kind == Kind::recoil);
  CHECK(parse_observable("sqrt_shat").kind == Kind::sqrt_shat);
  CHECK(parse_observable("photon_energy").photon == 0);
  CHECK(parse_observable("photon_pt(2)").photon == 2);
  for (const char* text : {"abs(rapidity(4))", "|rapidity(4)|"}) {
    CHECK(parse_observable(text).kind == Kind::rapidity);
    CHECK(parse_observable(text).absolute);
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
  for (const char* text : {"", "mass(5,6)", "mass(5,6) = 45", "1 < 2", "1 < pt(3) > 2", "pt(3) >",
                           "pt(3) < pt(4)", "pt(3) < 1 < 2", "pt(3) > 1 and pt(4) > 1"}) {
    check(text, "write one comparison for each cut");
  }
}

}  // namespace
}  // namespace caliburn
