#include <doctest/doctest.h>

#include <numeric>

#include "generate/event_run.h"
#include "generate/setup.h"
#include "settings_from.h"
#include "test_process.h"

// Each test starts just short of its end, where a whole run would take an hour.

namespace caliburn {
namespace {

constexpr std::uint64_t two_to_32 = std::uint64_t{1} << 32U;

void ignore(const Progress& /*progress*/) {}

TEST_CASE("an estimate takes exactly its points beyond 2^32") {
  constexpr std::uint64_t points = 3 * two_to_32 + 12345;
  const Setup setup(generated::process,
                    settings_from({"integration.points=" + std::to_string(points),
                                   "histogram={observable='cos(1,3)', bins=1, range=[-1,1]}"}));
  WorkerPool workers(setup);
  Warmup warmup;
  warmup.plan = setup.initial_plan();
  Integration integration(setup.settings, warmup);

  const std::vector<int>& counts = integration.pass.allocation.counts;
  const std::uint64_t block_points = std::accumulate(counts.begin(), counts.end(), 0);
  Estimate& estimate = integration.estimate;
  estimate.blocks = integration.most_blocks - 2;
  REQUIRE(estimate.blocks > integration.pass.longer_blocks);
  estimate.points = estimate.blocks * block_points + integration.pass.longer_blocks;
  estimate.passed = estimate.points;
  integration.histograms.entries = {0, estimate.points, 0};
  integration.run(setup.settings, workers, ignore);

  const IntegrationResult result =
      integration.result(setup.settings, warmup, setup.distinct_channels());
  CHECK(result.points == points);
  CHECK(result.passed_points > 3 * two_to_32);
  CHECK(result.histograms[0].bins[0].entries == result.passed_points);
}

TEST_CASE("an event run goes on across 2^32 events") {
  const Setup setup(
      generated::process,
      settings_from({"integration.points=4000", "events.count=" + std::to_string(two_to_32 + 70)}));
  WorkerPool workers(setup);
  Warmup warmup;
  warmup.plan = setup.initial_plan();
  Integration integration(setup.settings, warmup);
  integration.run(setup.settings, workers, ignore);

  EventRun run(setup.settings, integration);
  run.summary.count = two_to_32 - 30;
  run.summary.trials = 2 * two_to_32;
  std::size_t drawn = 0;
  run.run(
      setup.settings, integration.estimate, workers,
      [&](std::span<const Event> events) { drawn += events.size(); }, ignore);
  CHECK(drawn == 100);
  CHECK(run.summary.count == two_to_32 + 70);
  CHECK(run.summary.trials > 2 * two_to_32 + 100);
}

}  // namespace
}  // namespace caliburn
