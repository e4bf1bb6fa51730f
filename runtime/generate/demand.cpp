#include "generate/demand.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace caliburn {
namespace {

double points_for(double accuracy, double relative_variance, const IntegrationSettings& settings) {
  // Sobol points help a smooth integrand, and do nothing for rare large weights. This is a fit to
  // runs of all final states.
  const double gain = settings.quasi_random ? 1 + 2.5 / (1 + relative_variance) : 1;
  const double needed = relative_variance / (gain * accuracy * accuracy);
  const auto most = static_cast<double>(settings.max_points);
  // The estimate will soon give up, so it is not worth a long warm-up. A plan that is still poor
  // may yet gain a large factor.
  const double greatest_gain = relative_variance < 2 ? 5 : 1000;
  return needed > greatest_gain * most ? std::min(1e5, most) : std::min(needed, most);
}

/// The least time for a given error of the sum has points in proportion to each member's standard
/// deviation over the root of its cost (Neyman's allocation).
void share_points(const Members& members, std::span<const Warmup> warmups, double sigma_pb,
                  std::vector<Demand>& demands) {
  const IntegrationSettings& settings = members.settings().integration;
  std::vector<double> deviations(warmups.size());
  std::vector<double> shares(warmups.size());
  double variance = 0;  // Of the sum, if each member had its share as its number of points.
  for (int member = 0; member < members.size(); ++member) {
    const Warmup& warmup = warmups[member];
    if (warmup.is_empty()) continue;
    // No member is so smooth that it needs no points.
    deviations[member] = warmup.sigma_pb * std::sqrt(warmup.variance + 1e-4);
    shares[member] = deviations[member] / std::sqrt(point_cost(members.setup(member)));
    variance += deviations[member] * deviations[member] / shares[member];
  }
  const double all_shares = std::accumulate(shares.begin(), shares.end(), 0.0);
  auto left = static_cast<double>(settings.points);
  for (int member = 0; member < members.size(); ++member) {
    const Warmup& warmup = warmups[member];
    if (warmup.is_empty()) continue;
    if (settings.points > 0) {
      // Two points are the fewest that have an error.
      const double fair = static_cast<double>(settings.points) * shares[member] / all_shares;
      left -= demands[member].points = std::max(2.0, std::floor(fair));
    } else {
      const double own_error =
          settings.accuracy * sigma_pb * deviations[member] / std::sqrt(shares[member] * variance);
      demands[member].points = points_for(own_error / warmup.sigma_pb, warmup.variance, settings);
    }
  }
  double& largest = std::ranges::max_element(demands, {}, &Demand::points)->points;
  if (settings.points > 0) largest = std::max(2.0, largest + left);
}

}  // namespace

double point_cost(const Setup& setup) {
  // Sampling and densities take about as long as this many operations of me2.
  constexpr double besides_me2 = 7000;
  return setup.flops() + besides_me2;
}

std::vector<Demand> forecast_demands(const Members& members, std::span<const Warmup> warmups) {
  const RunSettings& settings = members.settings();
  const IntegrationSettings& asked = settings.integration;
  double sigma_pb = 0;
  for (const Warmup& warmup : warmups) sigma_pb += warmup.sigma_pb;
  std::vector<Demand> demands;
  for (const Warmup& warmup : warmups) {
    Demand& demand = demands.emplace_back();
    if (warmup.is_empty()) continue;
    demand.points = asked.points > 0 ? static_cast<double>(asked.points)
                                     : points_for(asked.accuracy, warmup.variance, asked);
    // The grids of a single process hold no cross section.
    demand.events =
        settings.events.count_for(sigma_pb) * (sigma_pb > 0 ? warmup.sigma_pb / sigma_pb : 1);
  }
  if (asked.accuracy_of == AccuracyOf::sum && members.size() > 1 && sigma_pb > 0) {
    share_points(members, warmups, sigma_pb, demands);
  }
  return demands;
}

double points_to_expect(const IntegrationSettings& settings, const Demand& demand) {
  // A million points see all of the tail that an excess of 1e-3 cuts off.
  return settings.points > 0 ? demand.points
                             : std::max(demand.points, std::min(demand.events / 2, 1e6));
}

}  // namespace caliburn
