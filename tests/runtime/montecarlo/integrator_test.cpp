#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "montecarlo/grid_lookup.h"
#include "montecarlo/ordered_work.h"
#include "montecarlo/point_source.h"
#include "montecarlo/weight_spectrum.h"

namespace caliburn {
namespace {

TEST_CASE("a grid sends each bin its share of the numbers") {
  std::array<double, Grid::bins> shares{};
  for (int bin = 0; bin < Grid::bins; ++bin) shares[bin] = 1 + (bin * bin) % 17;
  const Grid grid(shares);
  constexpr int points = 100000;
  std::array<int, Grid::bins> counts{};
  for (int point = 0; point < points; ++point) {
    ++counts[bin_of(follow_grid(grid, constant<Pack>((point + 0.5) / points)))[0]];
  }
  for (int bin = 0; bin < Grid::bins; ++bin) {
    CHECK(std::abs(counts[bin] - points * grid.share(bin)) <= 1);
    std::array<std::int32_t, lanes> indices{};
    indices.back() = bin;
    CHECK(look_up<Grid::bins>(grid.heights.data(), indices.data())[lanes - 1] == grid.heights[bin]);
  }
}

TEST_CASE("an allocation shares out exactly its points") {
  for (const int channels : {1, 2, 17, 160}) {
    Plan plan;
    for (int channel = 0; channel < channels; ++channel)
      plan.weights.push_back(1.0 / (1 + channel * channel));
    for (const int points : {1, 2, 31, 333, 512, 5121, 32768}) {
      const Allocation allocation(plan, points);
      CHECK(std::accumulate(allocation.counts.begin(), allocation.counts.end(), 0) == points);
      CHECK(std::ranges::min(allocation.counts) >= (points >= 2 * channels ? 1 : 0));
    }
  }
}

TEST_CASE("scrambled Sobol points fill every stratum of every dimension") {
  const StreamId stream{0xfedcba9876543210, 3, (1ULL << 40) + 5};
  const ScrambledSobol sobol(stream, PointSource::most_dimensions);
  const PointSource source(stream, 2, PointSource::most_dimensions, &sobol);
  constexpr int points = 1024;
  std::vector<int> counts(std::size_t{PointSource::most_dimensions} * points);
  std::array<Pack, PointSource::most_dimensions> numbers{};
  for (int first = 0; first < points; first += lanes) {
    source.fill(first, numbers);
    for (int dimension = 0; dimension < PointSource::most_dimensions; ++dimension) {
      for (int lane = 0; lane < lanes; ++lane) {
        ++counts[dimension * points + static_cast<int>(numbers[dimension][lane] * points)];
      }
    }
  }
  CHECK(std::ranges::count(counts, 1) == counts.size());
}

TEST_CASE("every bit of a seed and of a block's number counts") {
  const auto words = [](std::uint64_t seed, std::uint64_t block) {
    return random_words({seed, 0, block}, 0, 0);
  };
  CHECK(words(1, 0) != words(1 + (1ULL << 63), 0));
  CHECK(words(1, 0) != words(1, 1ULL << 32));
}

TEST_CASE("packs of random numbers are those of the library's generator") {
  const StreamId id{0xfedcba9876543210, 0xc0000003, (1ULL << 47) + 0xdeadbeef};
  for (const std::uint32_t first : {0U, 40U, 0xfffffff0U}) {
    const std::array<Pack, 4> packs = uniform_packs(id, count_stream, first);
    for (int lane = 0; lane < lanes; ++lane) {
      const auto words = random_words(id, count_stream, first + lane);
      for (int word = 0; word < 4; ++word) CHECK(packs[word][lane] == to_uniform(words[word]));
    }
  }
}

TEST_CASE("work is consumed in order, and a failure beyond the end is not seen") {
  const auto work = [](int /*thread*/, std::uint64_t index) {
    if (index == 40) throw std::runtime_error("failed");
    return index;
  };
  for (const int threads : {1, 2, 5}) {
    std::uint64_t next = 3;
    work_in_order(threads, 3, 1000, work, [&](std::uint64_t index) {
      CHECK(index == next++);
      return index < 39;
    });
    CHECK(next == 40);
    CHECK_THROWS_WITH(work_in_order(threads, 0, 1000, work, [](std::uint64_t) { return true; }),
                      "failed");
  }
}

TEST_CASE("the unweighting ceiling leaves the tolerated excess above it") {
  std::vector<WeightSpectrum::Bin> bins(WeightSpectrum::bin_count);
  bins[WeightSpectrum::bin_of(1)] = {9990, 9990};
  bins[WeightSpectrum::bin_of(8)] = {1, 8};
  const WeightSpectrum::Ceiling ceiling = WeightSpectrum(bins).ceiling(5.01 / 9998);
  CHECK(ceiling.weight == doctest::Approx(2.99));
  CHECK(ceiling.excess_share == doctest::Approx(5.01 / 9998).scale(0));
  const WeightSpectrum::Ceiling at_an_edge = WeightSpectrum(bins).ceiling(5.01 / 9998, true);
  CHECK(at_an_edge.weight == 3);
  CHECK(at_an_edge.excess_share == doctest::Approx(5.0 / 9998).scale(0));
}

}  // namespace
}  // namespace caliburn
