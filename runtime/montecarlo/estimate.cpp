#include "montecarlo/estimate.h"

#include <cmath>

namespace caliburn {

void Estimate::add(const BlockSums& block) {
  by_channel.resize(block.by_channel.size());
  for (std::size_t channel = 0; channel < by_channel.size(); ++channel) {
    by_channel[channel].add(block.by_channel[channel]);
  }
  ++blocks;
  points += block.points;
  passed += block.passed;
  squares += block.squares;
  largest = std::max(largest, block.largest);
}

double Estimate::value() const {
  double sum = 0;
  for (const Replicas& channel : by_channel) sum += channel.mean;
  return sum;
}

double Estimate::error() const {
  double variance = 0;
  for (const Replicas& channel : by_channel) variance += channel.variance_of_mean();
  return std::sqrt(variance);
}

double Estimate::relative_variance() const {
  const double mean = value();
  if (mean == 0) return 0;
  return std::max(0.0, squares / static_cast<double>(points) / (mean * mean) - 1);
}

}  // namespace caliburn
