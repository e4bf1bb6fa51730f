#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "spec/cut.h"

namespace caliburn {

struct HistogramRequest {
  std::string name;
  std::string text;  ///< The observable as the user wrote it.
  ObservablePattern observable;
  int bins = 0;
  double low = 0;
  double high = 0;
  bool logarithmic = false;  ///< Bins of equal width in the logarithm.
};

struct HistogramBin {
  double sigma_pb = 0;  ///< The cross section in the bin, not divided by its width.
  double error_pb = 0;
  std::uint64_t entries = 0;
};

struct Histogram {
  HistogramRequest request;
  std::vector<double> edges;
  std::vector<HistogramBin> bins;
  HistogramBin underflow;
  HistogramBin overflow;
};

}  // namespace caliburn
