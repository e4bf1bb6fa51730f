#include "montecarlo/adaptation_filler.h"

#include "base/pack_math.h"

namespace caliburn {

AdaptationFiller::AdaptationFiller(const Plan& plan, const AdaptationGoal& goal)
    : plan_(plan), goal_(goal), channels_(plan.channels()), sums_(plan) {}

void AdaptationFiller::add(Pack weights, std::span<const ChannelDensity> densities,
                           Pack total_density, std::span<const IndexPack> shared_bins) {
  const Pack squares = weights * weights;
  Pack counted = goal_.power == 1 ? weights : squares;
  for (int power = 2; power < goal_.power; ++power) counted *= min(weights, goal_.knee);
  const Pack inverse_total = 1 / total_density;
  for (const ChannelDensity& entry : densities) {
    Channel& channel = channels_[entry.channel];
    channel.density = entry.density;
    const Pack share = counted * entry.density * inverse_total;
    channel.sum += share;
    channel.sum_of_squares += share * share;
    // Shares this far below the channel's usual one would not move its grids.
    const Pack visible = counted * (0.02 * plan_.weights[entry.channel]);
    for (unsigned left = lane_bits(share > visible); left != 0; left &= left - 1) {
      const int lane = __builtin_ctz(left);
      double* bins = &sums_.bins[AdaptationSums::first_bin(plan_, entry.channel, 0)];
      const auto fill = [&](const IndexPack& bin) {
        bins[bin[lane]] += share[lane];
        bins += Grid::bins + 1;
      };
      for (const IndexPack& bin : entry.bins) fill(bin);
      for (const IndexPack& bin : shared_bins) fill(bin);
    }
  }

  Pack after = total_density * 1e-100;
  for (std::size_t rank = goal_.spare_order.size(); rank-- > 0;) {
    Channel& channel = channels_[goal_.spare_order[rank]];
    channel.density_after = after;
    after += channel.density;
  }
  const Pack moment = goal_.power == 1 ? squares : counted;
  const auto moment_with = [&](Pack density) {
    const Pack growth = total_density / density;
    Pack grown = moment * growth;
    for (int power = 2; power < goal_.power; ++power) grown *= min(growth, 1e10);
    return grown;
  };
  Pack before{};
  for (const int index : goal_.spare_order) {
    Channel& channel = channels_[index];
    channel.moment_without += moment_with(before + channel.density_after);
    channel.moment_without_all += moment_with(channel.density_after);
    before += channel.density;
  }
}

AdaptationSums AdaptationFiller::finish() {
  for (int index = 0; index < plan_.channels(); ++index) {
    const Channel& channel = channels_[index];
    sums_.channels[index] = {sum_of_lanes(channel.sum), sum_of_lanes(channel.sum_of_squares),
                             sum_of_lanes(channel.moment_without),
                             sum_of_lanes(channel.moment_without_all)};
  }
  return std::move(sums_);
}

}  // namespace caliburn
