#include "frontend/ratio_sums.h"

#include <algorithm>
#include <cmath>

namespace caliburn {

void RatioSums::add(double weight, std::span<const double> ratios) {
  ++count_;
  weight_ += weight;
  weight2_ += weight * weight;
  for (auto ratio = ratios.begin(); Shift & sums : shifts_) {
    const double change = *ratio++ - 1;
    const double shift = weight * change;
    sums.wd += shift;
    sums.wdd += shift * change;
    sums.wwd += shift * weight;
    sums.wwdd += shift * shift;
  }
}

void RatioSums::add(const RatioSums& other) {
  count_ += other.count_;
  weight_ += other.weight_;
  weight2_ += other.weight2_;
  for (auto term = other.shifts_.begin(); Shift & sums : shifts_) {
    sums = {sums.wd + term->wd, sums.wdd + term->wdd, sums.wwd + term->wwd, sums.wwdd + term->wwdd};
    ++term;
  }
}

IntegrationResult RatioSums::result(double sigma_pb, double error_pb,
                                    std::span<const Variation> variations) const {
  IntegrationResult result;
  result.sigma_pb = sigma_pb;
  result.error_pb = error_pb;
  const double norm = weight_ == 0 ? 0 : 1 / weight_;
  for (auto sums = shifts_.begin(); const Variation& each : variations) {
    const double mean = norm * sums->wd;
    const double scatter = sums->wwdd - 2 * mean * sums->wwd + mean * mean * weight2_;
    const double own_error = sigma_pb * norm * std::sqrt(std::max(scatter, 0.0));
    result.variations.push_back({each.name,
                                 sigma_pb * (1 + mean),
                                 std::hypot(own_error, error_pb * (1 + mean)),
                                 std::hypot(own_error, error_pb * mean),
                                 sigma_pb * (1 + 2 * mean + norm * sums->wdd),
                                 {}});
    ++sums;
  }
  return result;
}

}  // namespace caliburn
