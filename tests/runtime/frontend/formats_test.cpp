#include <doctest/doctest.h>

#include "frontend/deck_output.h"
#include "frontend/progress_bar.h"
#include "frontend/run_report.h"

namespace caliburn {
namespace {

TEST_CASE("reals are printed in Fortran's D format") {
  CHECK(fortran_real(0.51099906e-3, 6) == "0.510999D-03");
  CHECK(fortran_real(0, 6) == "0.000000D+00");
  CHECK(fortran_real(-0.5, 6) == "-0.500000D+00");
  CHECK(fortran_real(0.99999999, 6) == "0.100000D+01");
  CHECK(fortran_real(4.6e-3, 2) == "0.46D-02");
}

TEST_CASE("a value is printed to the place of its error") {
  CHECK(with_error(0.797331, 0.00046) == "0.79733 +- 0.00046");
  CHECK(with_error(306625.1, 20.7) == "306625 +- 21");
  CHECK(with_error(2.061301e10, 2.62e7) == "2.0613e+10 +- 2.6e+07");
  CHECK(with_error(1.23456e-7, 2.1e-10) == "1.2346e-07 +- 2.1e-10");
  CHECK(with_error(0, 0) == "0 +- 0");
}

TEST_CASE("the progress bar counts beyond 2^32 and never overruns") {
  CHECK(progress_line({Progress::Stage::integration, 5'000'000'000, 10'000'000'000, 0.8, 0.001}) ==
        "integration [############            ]  50%  0.8 +- 0.001 pb");
  CHECK(progress_line({Progress::Stage::warmup, 3, 0, 0, 0}) ==
        "warm-up     [########################] 100%");
}

}  // namespace
}  // namespace caliburn
