#include <doctest/doctest.h>

#include <numeric>

#include "generate/event_run.h"
#include "generate/members.h"
#include "settings_from.h"
#include "test_process.h"

// Each test starts just short of its end, where a whole run would take an hour.

namespace caliburn {
namespace {

constexpr std::uint64_t two_to_32 = std::uint64_t{1} << 32U;

void ignore(int /*member*/) {}

TEST_CASE("an estimate takes exactly its points beyond 2^32") {
  constexpr std::uint64_t points = 3 * two_to_32 + 12345;
  const Members members(generated::sample,
                        settings_from({"integration.points=" + std::to_string(points),
                                       "histogram={observable='cos(1,3)', bins=1, range=[-1,1]}"}));
  const Setup& setup = members.setup(0);
  WorkerPool workers(members, nullptr);
  Warmup warmup;
  warmup.plan = setup.initial_plan();
  Integration integration(setup, 0, warmup, setup.settings.integration.points);

  const std::vector<int>& counts = integration.pass.sampling.allocation.counts;
  const std::uint64_t block_points = std::accumulate(counts.begin(), counts.end(), 0);
  Estimate& estimate = integration.estimate;
  estimate.blocks = integration.most_blocks - 2;
  REQUIRE(estimate.blocks > integration.pass.longer_blocks);
  estimate.points = estimate.blocks * block_points + integration.pass.longer_blocks;
  estimate.passed = estimate.points;
  integration.histograms.entries = {0, estimate.points, 0};
  JointIntegration({&integration}, setup.settings.integration).run(workers, ignore);

  const IntegrationResult result = integration.result(setup, warmup);
  CHECK(result.points == points);
  CHECK(result.passed_points > 3 * two_to_32);
  CHECK(result.histograms[0].bins[0].entries == result.passed_points);
}

TEST_CASE("an event run goes on across 2^32 events") {
  const Members members(
      generated::sample,
      settings_from({"integration.points=4000", "events.count=" + std::to_string(two_to_32 + 70)}));
  const Setup& setup = members.setup(0);
  WorkerPool workers(members, nullptr);
  Warmup warmup;
  warmup.plan = setup.initial_plan();
  Integration integration(setup, 0, warmup, setup.settings.integration.points);
  JointIntegration({&integration}, setup.settings.integration).run(workers, ignore);

  EventRun run(setup.settings.events, 1, std::array{&integration});
  run.tallies[0].summary = {.count = two_to_32 - 30, .trials = 2 * two_to_32};
  std::size_t drawn = 0;
  run.run(workers, [&](const EventBlock& block) { drawn += block.events.size(); });
  CHECK(drawn == 100);
  CHECK(run.summary().count == two_to_32 + 70);
  CHECK(run.summary().trials > 2 * two_to_32 + 100);
}

}  // namespace
}  // namespace caliburn
