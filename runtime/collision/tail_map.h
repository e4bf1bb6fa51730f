#pragma once

#include "montecarlo/grid_lookup.h"

namespace caliburn {

/// Maps the bins of a grid from `first` on to the quantiles of a beam spectrum. Their edges go as
/// the cube of their number, so that a grid resolves the last thousandth of the tail. The map is
/// linear within a bin, so a flat integrand keeps a constant weight.
struct TailMap {
  int first = 0;

  /// The quantile at the lower edge of a bin.
  [[nodiscard]] double edge(int bin) const {
    const double root = static_cast<double>(bin - first) / (Grid::bins - first);
    return root * root * root;
  }
};

struct QuantileSample {
  double quantile;
  double jacobian;
};

/// `edge(bin)` is the quantile at the lower edge of a bin.
template <class Edge>
QuantileSample sample_quantile(double r, int bin, const Edge& edge) {
  const double low = edge(bin);
  const double width = edge(bin + 1) - low;
  return {low + (r * Grid::bins - bin) * width, Grid::bins * width};
}

}  // namespace caliburn
