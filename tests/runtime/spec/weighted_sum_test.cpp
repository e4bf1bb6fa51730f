#include "spec/weighted_sum.h"

#include <doctest/doctest.h>

namespace caliburn::testing {
namespace {

IntegrationResult result_of(double sigma, double error, std::uint64_t points) {
  IntegrationResult result;
  result.sigma_pb = sigma;
  result.error_pb = error;
  result.points = points;
  result.histograms = {{{}, {0, 1}, {{sigma, error, points}}, {}, {1, 0, 1}}};
  return result;
}

TEST_CASE("results add with their factors, errors in quadrature, and counts as they are") {
  const std::vector results{IntegrationResult{}, result_of(2, 6, 10), result_of(8, 16, 30)};
  const IntegrationResult sum = weighted_sum(results, std::vector{1.0, 0.5, 0.25});
  CHECK(sum.sigma_pb == 3);
  CHECK(sum.error_pb == 5);
  CHECK(sum.points == 40);
  REQUIRE(sum.histograms.size() == 1);
  CHECK(sum.histograms[0].bins[0].sigma_pb == 3);
  CHECK(sum.histograms[0].bins[0].error_pb == 5);
  CHECK(sum.histograms[0].bins[0].entries == 40);
  CHECK(sum.histograms[0].overflow.sigma_pb == 0.75);
}

TEST_CASE("the sum of one result has its digits") {
  const std::vector results{result_of(0.1, 0.003, 10)};
  const IntegrationResult sum = weighted_sum(results, std::vector{1.0});
  CHECK(sum.sigma_pb == 0.1);
  CHECK(sum.error_pb == 0.003);
}

}  // namespace
}  // namespace caliburn::testing
