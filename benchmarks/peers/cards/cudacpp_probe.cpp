// Reads points (E px py pz of six particles), prints their squared amplitudes from MadGraph's
// vectorised back end, and then its CPU time per point.
#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <iostream>
#include <limits>
#include <vector>

#include "CPPProcess.h"
#include "MatrixElementKernels.h"
#include "MemoryAccessMomenta.h"
#include "MemoryBuffers.h"

namespace {

using namespace mg5amcCpu;
using Point = std::array<double, 24>;

constexpr int batch = 256;
constexpr int rounds = 5;
constexpr double seconds_per_round = 0.2;

std::vector<Point> read_points() {
  std::vector<Point> points;
  for (Point point;; points.push_back(point))
    for (double& number : point)
      if (!(std::cin >> number)) return points;
}

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

double best_nanoseconds(MatrixElementKernelHost& kernel) {
  double best = std::numeric_limits<double>::max();
  for (int round = 0; round < rounds; ++round) {
    const double start = cpu_seconds();
    long count = 0;
    for (; cpu_seconds() - start < seconds_per_round; count += batch)
      kernel.computeMatrixElements(false);
    best = std::min(best, 1e9 * (cpu_seconds() - start) / count);
  }
  return best;
}

}  // namespace

int main() {
  CPPProcess process(false);
  process.initProc("../../Cards/param_card.dat");

  HostBufferMomenta momenta(batch);
  HostBufferGs strong_couplings(batch);
  HostBufferRndNumHelicity helicity_numbers(batch);
  HostBufferRndNumColor colour_numbers(batch);
  HostBufferChannelIds channels(batch);
  HostBufferMatrixElements values(batch);
  HostBufferSelectedHelicity helicities(batch);
  HostBufferSelectedColor colours(batch);

  const auto points = read_points();
  for (int event = 0; event < batch; ++event) {
    for (int i = 0; i < 24; ++i)
      MemoryAccessMomenta::ieventAccessIp4Ipar(momenta.data(), event, i % 4, i / 4) =
          points[event % points.size()][i];
    strong_couplings[event] = 1;
    helicity_numbers[event] = colour_numbers[event] = 0.5;
  }

  MatrixElementKernelHost kernel(momenta, strong_couplings, helicity_numbers, colour_numbers,
                                 channels, values, helicities, colours, batch);
  kernel.computeGoodHelicities();
  kernel.computeMatrixElements(false);
  for (std::size_t i = 0; i < points.size(); ++i) std::printf("me2 %.17e\n", values[i]);
  std::printf("nanoseconds %.1f\n", best_nanoseconds(kernel));
}
