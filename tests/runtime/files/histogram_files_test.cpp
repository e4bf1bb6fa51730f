#include "files/histogram_files.h"

#include <doctest/doctest.h>

namespace caliburn {
namespace {

Histogram two_bins(const std::string& name) {
  Histogram histogram;
  histogram.request.name = name;
  histogram.request.text = "mass(5,6)";
  histogram.edges = {60, 80, 100};
  histogram.bins = {{0.5, 0.25, 5'000'000'000}, {1, 0.5, 7}};
  histogram.underflow = {0.125, 0.125, 1};
  return histogram;
}

TEST_CASE("the CSV table has a row for each bin and both overflows") {
  IntegrationResult result;
  result.histograms = {two_bins("=w")};
  CHECK(histograms_as_csv(result) ==
        R"x(histogram,observable,bin,low,high,sigma_pb,error_pb,entries,format
"'=w","mass(5,6)",underflow,,60,1.2500000000000000e-01,1.2500000000000000e-01,1,1
"'=w","mass(5,6)",1,60,80,5.0000000000000000e-01,2.5000000000000000e-01,5000000000,1
"'=w","mass(5,6)",2,80,100,1.0000000000000000e+00,5.0000000000000000e-01,7,1
"'=w","mass(5,6)",overflow,100,,0.0000000000000000e+00,0.0000000000000000e+00,0,1
)x");
}

TEST_CASE("YODA gets cross sections as weights, and a distinct path for each name") {
  IntegrationResult result;
  result.points = 4;
  result.histograms = {two_bins("w\nmass"), two_bins("w mass")};
  const std::string text = histograms_as_yoda(result, "e-nebar-u-dbar");
  const auto has = [&text](const char* part) { return text.find(part) != std::string::npos; };
  CHECK(has("BEGIN YODA_HISTO1D_V2 /CALIBURN/w_mass\n"));
  CHECK(has("BEGIN YODA_HISTO1D_V2 /CALIBURN/w_mass_\n"));
  CHECK(has("Title: \"w\\nmass\"\n"));
  CHECK(has("\nScaledBy: 2.5000000000000000e-01\n"));
  CHECK(has("Total\tTotal\t1.6250000000000000e+00\t3.2812500000000000e-01\t"));
  CHECK(has("\n8.0000000000000000e+01\t1.0000000000000000e+02\t1.0000000000000000e+00\t2.5"));
}

}  // namespace
}  // namespace caliburn
