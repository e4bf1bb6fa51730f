#include "generate/benchmark.h"

#include <algorithm>
#include <cmath>

#include "base/repacker.h"
#include "generate/worker.h"

namespace caliburn {
namespace {

using Clock = StageClock::Clock;

double nanoseconds(Clock::duration time) {
  return std::chrono::duration<double, std::nano>(time).count();
}

/// Repeats `job`, which returns how many units it did, for a while. Sorts the times per unit.
template <class Job>
std::vector<double> sorted_ns(std::chrono::milliseconds duration, Job job) {
  std::vector<double> times;
  const Clock::time_point end = Clock::now() + duration;
  do {
    const Clock::time_point start = Clock::now();
    const double units = job();
    times.push_back(nanoseconds(Clock::now() - start) / units);
  } while (Clock::now() < end);
  std::ranges::sort(times);
  return times;
}

/// The median ignores the repeats during which another program had the core.
template <class Job>
double median_ns(std::chrono::milliseconds duration, Job job) {
  const std::vector<double> times = sorted_ns(duration, job);
  return times[times.size() / 2];
}

/// Independent chains of multiply-adds, enough to fill every pipeline and no more than registers.
double peak_gflops() {
  constexpr int chains = 12;
  constexpr int rounds = 100'000;
  const volatile double seed = 0.5;
  [[maybe_unused]] volatile double sink = 0;
  const std::vector<double> times = sorted_ns(std::chrono::milliseconds(100), [&] {
    const Pack factor = constant<Pack>(seed);
    std::array<Pack, chains> sums;
    for (int chain = 0; chain < chains; ++chain) sums[chain] = factor + chain;
    for (int round = 0; round < rounds; ++round) {
#pragma GCC unroll 12
      for (Pack& sum : sums) sum = sum * factor + factor;
    }
    for (const Pack& sum : sums) sink = sum_of_lanes(sum);
    return 2.0 * chains * rounds * lanes;
  });
  return 1 / times[times.size() / 10];
}

double me2_ns(const Setup& setup, const Sampling& pass) {
  StageClock idle;
  const auto maker = std::make_unique<PointMaker>(setup, idle);
  const int channel =
      static_cast<int>(std::ranges::max_element(pass.plan.weights) - pass.plan.weights.begin());
  const PointSource source({setup.settings.integration.seed, pass.pass_number, 0}, channel,
                           maker->dimensions(false), nullptr);
  std::vector<Momenta<Pack>> points;
  const auto keep = [&](const Candidate& passed, int /*count*/) {
    points.push_back(passed.momenta);
  };
  Repacker<Candidate> repacker;
  Candidate candidate{};
  for (int first = 0; first < PointSource::most_points && points.size() < 64; first += lanes) {
    repacker.push(candidate, maker->make(pass.plan, channel, source, first, lanes, candidate),
                  keep);
  }
  repacker.flush(keep);
  if (points.empty()) throw std::runtime_error("too few points pass the cuts to time me2");

  const Arithmetic& arithmetic = setup.settings.integration.arithmetic;
  if (is_slow(arithmetic)) {
    const PrecisionScope scope(precision_of(arithmetic));
    const auto precise = std::make_unique<PreciseMatrixElement>(setup.process, setup.settings);
    return median_ns(std::chrono::milliseconds(300), [&] {
      precise->evaluate(points.front(), 0);
      return 1.0;
    });
  }
  const auto fast = std::make_unique<MatrixElement<Pack>>(setup.process, setup.settings,
                                                          setup.running.nominal.get());
  return median_ns(std::chrono::milliseconds(300), [&] {
    for (const Momenta<Pack>& momenta : points) {
      fast->set_momenta(momenta);
      fast->set_couplings();
      fast->evaluate();
    }
    return static_cast<double>(points.size() * lanes);
  });
}

/// Shares out the time of an event as the stage clock does, less what reading that clock costs.
std::vector<StageTime> stage_times(Workers& workers, const EstimatePass& pass, double event_ns) {
  StageClock& clock = workers.of(pass.sampling.member).clock();
  clock.start();
  const double lap_ns = median_ns(std::chrono::milliseconds(5), [&] {
    for (int lap = 0; lap < 1000; ++lap) clock.lap(Stage::isr);
    return 1000.0;
  });
  clock.start();
  std::uint64_t number = 0;
  EstimateBlock block;
  median_ns(std::chrono::milliseconds(300), [&] {
    make_block(pass, number++, workers, block);
    return block.sums.points;
  });
  clock.stop();

  std::vector<StageTime> stages;
  double total = 0;
  for (const StageClock::Account& account : clock.accounts()) {
    const double ns = nanoseconds(account.time) - lap_ns * static_cast<double>(account.laps);
    total += stages.emplace_back(StageTime{stage_names[stages.size()], std::max(ns, 0.0)}).ns;
  }
  for (StageTime& stage : stages) stage.ns *= event_ns / total;
  return stages;
}

}  // namespace

Benchmark run_benchmark(const Members& members, EstimatePass pass) {
  const Setup& setup = members.setup(pass.sampling.member);
  pass.sampling.allocation =
      Allocation(pass.sampling.plan, is_slow(setup.settings.integration.arithmetic) ? 256 : 4096);
  pass.longer_blocks = 0;
  Workers workers(members);
  Estimate estimate;
  EstimateBlock block;
  Benchmark benchmark;
  benchmark.event_ns = median_ns(std::chrono::milliseconds(400), [&] {
    make_block(pass, estimate.blocks, workers, block);
    estimate.add(block.sums);
    return static_cast<double>(block.sums.points);
  });
  benchmark.deviation_per_point = std::sqrt(estimate.relative_variance());
  benchmark.stages = stage_times(workers, pass, benchmark.event_ns);
  benchmark.me2_ns = me2_ns(setup, pass.sampling);
  benchmark.peak_gflops = peak_gflops();
  return benchmark;
}

}  // namespace caliburn
