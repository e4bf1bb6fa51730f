#include "montecarlo/adaptation_filler.h"

#include "base/pack_math.h"

namespace caliburn {

AdaptationFiller::AdaptationFiller(const Plan& plan, const AdaptationGoal& goal)
    : plan_(plan),
      goal_(goal),
      channels_(plan.channels()),
      densities_after_(goal.spare_order.size()),
      sums_(plan) {}

void AdaptationFiller::add_shares(const ChannelDensity& entry, std::span<const Pack> counted,
                                  const BatchValues& per_density) {
  Channel& channel = channels_[entry.channel];
  // Shares this far below the channel's usual one would not move its grids.
  const double least_share = 0.02 * plan_.weights[entry.channel];
  std::array<double, points_in_a_batch> shares;
  std::array<int, points_in_a_batch> points;
  int visible = 0;
  for (int pack = 0; pack < std::ssize(counted); ++pack) {
    const Pack share = per_density[pack] * entry.density[pack];
    channel.sum += share;
    channel.sum_of_squares += share * share;
    const unsigned is_visible = lane_bits(share > counted[pack] * least_share);
#pragma GCC unroll 8
    for (int lane = 0; lane < lanes; ++lane) {
      shares[visible] = share[lane];
      points[visible] = pack * lanes + lane;
      visible += static_cast<int>(is_visible >> lane & 1U);
    }
  }
  double* const first_bin = &sums_.bins[AdaptationSums::first_bin(plan_, entry.channel, 0)];
  for (int index = 0; index < visible; ++index) {
    double* sums = first_bin;
    for (const BatchBins* bins : entry.bins) {
      sums[(*bins)[points[index]]] += shares[index];
      sums += Grid::bins + 1;
    }
  }
}

void AdaptationFiller::add_moments(std::size_t pack, Pack moment, Pack total_density) {
  const auto density_of = [&](const Channel& channel) {
    return channel.density != nullptr ? (*channel.density)[pack] : Pack{};
  };
  sum_of_moments_ += moment;
  Pack after = total_density * 1e-100;
  for (std::size_t rank = goal_.spare_order.size(); rank-- > 0;) {
    densities_after_[rank] = after;
    after += density_of(channels_[goal_.spare_order[rank]]);
  }
  const auto moment_with = [&](Pack density) {
    const Pack growth = total_density / density;
    const Pack capped = min(growth, 1e10);
    return moment * growth * (goal_.power > 2 ? capped * capped : constant<Pack>(1));
  };
  Pack before{};
  for (auto rest = densities_after_.begin(); const int index : goal_.spare_order) {
    Channel& channel = channels_[index];
    channel.moment_without += moment_with(before + *rest);
    channel.moment_without_all += moment_with(*rest++);
    before += density_of(channel);
  }
}

void AdaptationFiller::add(std::span<const Pack> weights, std::span<const ChannelDensity> densities,
                           const BatchValues& total_density) {
  for (const ChannelDensity& entry : densities) channels_[entry.channel].density = &entry.density;
  BatchValues counted;
  BatchValues per_density;
  for (std::size_t pack = 0; pack < weights.size(); ++pack) {
    const Pack squares = weights[pack] * weights[pack];
    const Pack moment = goal_.power > 2 ? squares * min(squares, goal_.knee * goal_.knee) : squares;
    counted[pack] = goal_.power == 1 ? weights[pack] : moment;
    per_density[pack] = counted[pack] / total_density[pack];
    add_moments(pack, moment, total_density[pack]);
  }
  for (const ChannelDensity& entry : densities) {
    add_shares(entry, std::span(counted).first(weights.size()), per_density);
  }
}

AdaptationSums AdaptationFiller::finish() {
  for (int index = 0; index < plan_.channels(); ++index) {
    const Channel& channel = channels_[index];
    sums_.channels[index] = {sum_of_lanes(channel.sum), sum_of_lanes(channel.sum_of_squares),
                             sum_of_lanes(channel.moment_without),
                             sum_of_lanes(channel.moment_without_all)};
  }
  sums_.moment = sum_of_lanes(sum_of_moments_);
  return std::move(sums_);
}

}  // namespace caliburn
