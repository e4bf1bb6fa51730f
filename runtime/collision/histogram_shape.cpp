#include "collision/histogram_shape.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include "collision/tail_map.h"

namespace caliburn {
namespace {

using Place = HistogramShape::Place;

/// Of a beam's particles, at most so many are in the far tail. Its weights vary with the other
/// beam's energy, which would cost variance in the bulk.
constexpr double far_share = 0.01;
/// The least initial probability of a bin, so that the first pass finds what is in the far tail.
constexpr double least_share = 3e-4;

/// A distribution along an axis, from a running sum in which each interval has `stride` entries.
class Distribution {
 public:
  Distribution(std::span<const double> sums, double start, std::size_t stride)
      : sums_(sums), start_(start), total_(sums.back() - start), stride_(stride) {}

  [[nodiscard]] double quantile_at(const Place& place) const {
    return std::lerp(below(place.interval), below(place.interval + 1), place.position) / total_;
  }

  [[nodiscard]] Place place_of(double quantile) const {
    const double target = std::max(quantile, 0.0) * total_;
    std::size_t interval = 0;
    for (std::size_t left = sums_.size() / stride_; left > 1; left -= left / 2) {
      // The second test keeps a target that was rounded up out of empty intervals at the end.
      const double edge = below(interval + left / 2);
      interval += edge <= target && edge < total_ ? left / 2 : 0;
    }
    const double low = below(interval);
    return {interval, std::min((target - low) / (below(interval + 1) - low), 1.0)};
  }

 private:
  [[nodiscard]] double below(std::size_t interval) const {
    return interval == 0 ? 0 : sums_[interval * stride_ - 1] - start_;
  }

  std::span<const double> sums_;
  double start_;
  double total_;
  std::size_t stride_;
};

/// The running sum along one axis, whatever the other beam's energy.
std::vector<double> marginal_sums(const Spectrum& spectrum, Beam beam) {
  const std::size_t row_size = spectrum.axes[electron].size();
  std::vector<double> sums(spectrum.axes[beam].size());
  double before = 0;
  for (std::size_t cell = 0; const double sum : spectrum.cumulative) {
    sums[beam == electron ? cell % row_size : cell / row_size] += sum - before;
    before = sum;
    ++cell;
  }
  for (std::size_t index = 1; index < sums.size(); ++index) sums[index] += sums[index - 1];
  return sums;
}

/// The quantile at the lower edge of a bin.
double edge_of(int bin, std::span<const Place> far_edges, const Distribution& distribution) {
  const int far_bins = static_cast<int>(far_edges.size()) - 1;
  if (bin == 0) return 0;
  if (bin < far_bins) return distribution.quantile_at(far_edges[bin]);
  const double far = distribution.quantile_at(far_edges.back());
  return far + (1 - far) * TailMap{far_bins}.edge(bin);
}

}  // namespace

HistogramShape::HistogramShape(const PhysicsSettings& settings)
    : spectrum_(settings.beams.spectrum) {
  const double z_return = std::pow(settings.model.mass_z / settings.beams.sqrt_s, 2);
  // The other beam's loss and soft photons add about as much again to the peak's width.
  const double z_width =
      2 * z_return * std::max(settings.model.width_z / settings.model.mass_z, 1e-3);
  for (const Beam beam : both_beams) {
    const std::vector<double> sums = marginal_sums(*spectrum_, beam);
    const Distribution marginal(sums, 0, 1);
    // The cube root gives bins to the lowest energies, where a cross section grows as 1 / s.
    const auto coverage = [&](double quantile) {
      const Place place = marginal.place_of(quantile);
      const double fraction = spectrum_->axes[beam][place.interval].fraction(place.position);
      return std::cbrt(quantile / far_share) +
             std::atan((fraction - z_return) / z_width) / std::numbers::pi;
    };
    double low = 0;
    for (int edge = 0; edge <= far_bins; ++edge) {
      const double target = std::lerp(coverage(0), coverage(far_share), 1.0 * edge / far_bins);
      double high = far_share;
      for (int halving = 0; halving < 40; ++halving) {
        const double middle = (low + high) / 2;
        (coverage(middle) < target ? low : high) = middle;
      }
      far_edges_[beam][edge] = marginal.place_of(low);
    }
    for (int bin = 0; bin < Grid::bins; ++bin) {
      shares_[beam][bin] = std::max(least_share, edge_of(bin + 1, far_edges_[beam], marginal) -
                                                     edge_of(bin, far_edges_[beam], marginal));
    }
  }
}

std::vector<Grid> HistogramShape::initial_grids() const {
  return {Grid(shares_[positron]), Grid(shares_[electron])};
}

BeamShape::Sample HistogramShape::sample(const Pack* from_grids, const Pack* /*plain*/) const {
  const std::span<const double> cumulative = spectrum_->cumulative;
  const std::size_t row_size = spectrum_->axes[electron].size();
  const Distribution of_rows(cumulative, 0, row_size);
  const PerBeam<IndexPack> bins{bin_of(from_grids[0]), bin_of(from_grids[1])};
  Sample sample{{}, constant<Pack>(1)};
  for (int lane = 0; lane < lanes; ++lane) {
    const auto draw = [&](Beam beam, const Distribution& distribution) {
      const auto [quantile, jacobian] =
          sample_quantile(from_grids[beam - positron][lane], static_cast<int>(bins[beam][lane]),
                          [&](int bin) { return edge_of(bin, far_edges_[beam], distribution); });
      const Place place = distribution.place_of(quantile);
      const double fraction = spectrum_->axes[beam][place.interval].fraction(place.position);
      sample.factors[beam][lane] = std::max(fraction, 0.0);
      sample.weight[lane] *= std::max(jacobian, 0.0);
      return place.interval;
    };
    const std::size_t first = draw(positron, of_rows) * row_size;
    draw(electron,
         {cumulative.subspan(first, row_size), first == 0 ? 0 : cumulative[first - 1], 1});
  }
  return sample;
}

}  // namespace caliburn
