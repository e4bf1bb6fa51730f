#pragma once

#include "generate/warmup.h"

namespace caliburn {

/// The estimate of the cross section, on the frozen plan of a warm-up.
struct Integration {
  Pass pass;
  std::uint64_t most_blocks = 0;
  Estimate estimate;
  HistogramEstimates histograms;
  WeightSpectrum spectrum;
  std::uint64_t rescued = 0;

  Integration(const RunSettings& settings, const Warmup& warmup);

  /// Adds blocks until the accuracy or the number of points is reached.
  void run(const RunSettings& settings, WorkerPool& workers, const ProgressObserver& observer);

  [[nodiscard]] IntegrationResult result(const RunSettings& settings, const Warmup& warmup,
                                         int distinct_channels) const;

 private:
  [[nodiscard]] bool is_accurate(const IntegrationSettings& settings) const;
  [[nodiscard]] double needed_points(const IntegrationSettings& settings) const;
  [[nodiscard]] bool is_over(const IntegrationSettings& settings) const;
};

}  // namespace caliburn
