#include "collision/densities.h"

#include <algorithm>
#include <cstring>
#include <numbers>

#include "montecarlo/grid_lookup.h"

namespace caliburn {
namespace {

/// Each mass brings ds / (2 pi) and each split beta du / (8 pi).
constexpr double measure = [] {
  constexpr double two_pi = 2 * std::numbers::pi;
  return two_pi * two_pi * (4 * two_pi) * (4 * two_pi) * (4 * two_pi);
}();

CALIBURN_INLINE void put_bins(BatchBins& bins, int pack, Pack numbers) {
  const IntPack whole = __builtin_convertvector(numbers, IntPack);
  std::memcpy(&bins[static_cast<std::size_t>(pack) * lanes], &whole, sizeof whole);
}

CALIBURN_INLINE Pack height_of(const Grid& grid, const BatchBins& bins, int pack) {
  return look_up<Grid::bins>(grid.heights.data(), &bins[static_cast<std::size_t>(pack) * lanes]);
}

std::pair<Legs, Legs> products_of(const SplitStep& step) { return {step.parent, step.first}; }

}  // namespace

void DensitySum::set_plan(const Plan& plan, std::span<const double> weights) {
  plan_ = &plan;
  weights_ = weights;
  const auto steps_of = [&](int channel) {
    return channel_steps_[channel % channel_steps_.size()];
  };
  std::vector<const MassStep*> masses;
  std::vector<const SplitStep*> splits;
  const auto note = [](const auto& steps, auto& all) {
    for (const auto* step : steps) {
      if (std::ranges::find(all, step) == all.end()) all.push_back(step);
    }
  };
  channels_.resize(std::ranges::count_if(weights, [](double weight) { return weight > 0; }));
  for (int channel = 0, used = 0; channel < plan.channels(); ++channel) {
    if (weights[channel] == 0) continue;
    channels_[used++].channel = channel;
    note(steps_of(channel)->masses, masses);
    note(steps_of(channel)->splits, splits);
  }
  std::ranges::sort(splits, {}, [](const SplitStep* step) { return products_of(*step); });
  const auto make_factors = [](const auto& steps, auto& factors) {
    factors.resize(steps.size());
    for (std::size_t index = 0; index < steps.size(); ++index) factors[index].step = steps[index];
  };
  make_factors(masses, masses_);
  make_factors(splits, splits_);
  chosen_pairs_.clear();
  for (const MassStep* step : masses) {
    if (step->after != 0 && std::ranges::count(chosen_pairs_, step->after) == 0)
      chosen_pairs_.push_back(step->after);
  }
  shared_.resize(plan.variables - steps_per_channel);

  factors_.resize(channels_.size());
  for (auto own = factors_.begin(); ChannelDensity & entry : channels_) {
    entry.bins.clear();
    const auto link = [&](const auto& steps, const auto& all, const auto& factors) {
      for (const auto* step : steps) {
        const Factor& factor = factors[std::ranges::find(all, step) - all.begin()];
        (*own)[entry.bins.size()] = &factor;
        entry.bins.push_back(&factor.bins);
      }
    };
    link(steps_of(entry.channel)->masses, masses, masses_);
    link(steps_of(entry.channel)->splits, splits, splits_);
    for (const SharedVariable& variable : shared_) entry.bins.push_back(&variable.bins);
    ++own;
  }
}

void DensitySum::set_point(int pack, const Kinematics<Pack>& point, const Radiation& radiation) {
#pragma GCC unroll 64
  for (Legs set = 1; set < all_legs; ++set) {
    if (canonical(set) == set) invariants_[set][pack] = point.invariant(set);
  }
  for (int number = 3; number <= 6; ++number) {
    components_[0][number - 3][pack] = point.momentum(number).plus;
    components_[1][number - 3][pack] = point.momentum(number).minus;
  }
  for (const Legs pair : chosen_pairs_)
    chosen_masses_[pair >> 2U][pack] = positive_root(point.invariant(pair));
  sqrt_s_[pack] = positive_root(point.invariant(beam_legs));
  energy_ratios_[0][pack] = radiation.energy_ratio();
  energy_ratios_[1][pack] = reciprocal(energy_ratios_[0][pack]);
  for (auto bin = radiation.bins.begin(); SharedVariable & variable : shared_) {
    const Mask is_unused = *bin == Grid::unused_bin;
    put_bins(variable.bins, pack, *bin);
    put_bins(variable.bins_or_0, pack, select(is_unused, Pack{}, *bin++));
    variable.is_unused[pack] = select(is_unused, constant<Pack>(1), Pack{});
  }
}

CALIBURN_INLINE void DensitySum::Factor::set(int pack, Inverse inverse) {
  density[pack] = inverse.density;
  // Whatever r is, even NaN, the bin exists.
  put_bins(bins, pack, min(max(inverse.r * Grid::bins, 0.0), Grid::bins - 1.0));
}

[[gnu::flatten]] void DensitySum::evaluate(StepFactor<MassStep>& factor) const {
  const MassStep step = *factor.step;
  const MassLimits limits(step, phase_space_);
  const BatchValues& chosen = chosen_masses_[step.after >> 2U];
  const BatchValues& invariants = invariants_[canonical(step.legs)];
  with_mass_map(step, phase_space_, [&, packs = packs_](auto map_at) {
    for (int pack = 0; pack < packs; ++pack) {
      auto [low, range] = limits.at(sqrt_s_[pack], chosen[pack]);
      // At a threshold, rounding can close a range that the sampling channel found open.
      factor.set(pack, map_at({low, max(range, 1e-16 * low)}, sqrt_s_[pack])
                           .invert(max(invariants[pack] - low, 0.0)));
    }
  });
}

[[gnu::flatten]] void DensitySum::evaluate_exchange(StepFactor<SplitStep>& factor) const {
  const SplitStep step = *factor.step;
  const int packs = packs_;
  std::array<Transfer, packs_in_a_batch> transfers;
  for (int pack = 0; pack < packs; ++pack) {
    transfers[pack] = Transfer(step, Invariants{*this, pack}, two_bodies_[pack]);
  }
  const BatchValues& invariants = invariants_[canonical(step.axis | step.first)];
  with_transfer_map(step, phase_space_, !plan_->is_older, [&](auto map_at) {
    for (int pack = 0; pack < packs; ++pack) {
      const Transfer& transfer = transfers[pack];
      auto [r, density] = map_at(Invariants{*this, pack}, two_bodies_[pack], transfer)
                              .invert(max(transfer.highest - invariants[pack], 0.0));
      factor.set(pack, {r, density * transfer.axis_momentum});
    }
  });
}

[[gnu::flatten]] void DensitySum::evaluate_decay(StepFactor<SplitStep>& factor) const {
  const SplitStep step = *factor.step;
  const int packs = packs_;
  const auto sum_over = [&, &small = components_[holds(step.axis, 1) ? 1 : 0]](Legs set,
                                                                               BatchValues& sums) {
    sums = small[first_of(set) - 3];
    while ((set &= set - 1) != 0) {
      for (int pack = 0; pack < packs; ++pack) sums[pack] += small[first_of(set) - 3][pack];
    }
  };
  BatchValues of_first;
  BatchValues of_parent;
  sum_over(step.first, of_first);
  sum_over(step.parent, of_parent);
  with_fraction_map(step, [&](auto map_at) {
    for (int pack = 0; pack < packs; ++pack) {
      const Pack least = two_bodies_[pack].least_first();
      const Pack offset = max(of_first[pack] * reciprocal(of_parent[pack]) - least, 0.0);
      factor.set(pack, map_at(least, two_bodies_[pack].beta).invert(offset));
    }
  });
}

void DensitySum::evaluate(ChannelDensity& entry,
                          std::span<const Factor* const, steps_per_channel> factors) {
  const Grid* grid = plan_->grids_of(entry.channel).data();
  const double weight = measure * weights_[entry.channel];
  const int packs = packs_;
  for (int pack = 0; pack < packs; ++pack) {
    Pack density = constant<Pack>(weight);
#pragma GCC unroll 5
    for (int step = 0; step < steps_per_channel; ++step) {
      density *= factors[step]->density[pack] * height_of(grid[step], factors[step]->bins, pack);
    }
    entry.density[pack] = density;
  }
  grid += steps_per_channel;
  for (const SharedVariable& variable : shared_) {
    for (int pack = 0; pack < packs; ++pack) {
      const Pack height = height_of(*grid, variable.bins_or_0, pack);
      const Pack is_unused = variable.is_unused[pack];
      entry.density[pack] *= height * (1 - is_unused) + is_unused;
    }
    ++grid;
  }
  for (int pack = 0; pack < packs; ++pack) total_[pack] += entry.density[pack];
}

void DensitySum::evaluate(int packs) {
  packs_ = packs;
  for (StepFactor<MassStep>& factor : masses_) evaluate(factor);
  for (const SplitStep* last = nullptr; StepFactor<SplitStep> & factor : splits_) {
    const SplitStep step = *factor.step;
    if (last == nullptr || products_of(*last) != products_of(step)) {
      for (int pack = 0; pack < packs; ++pack)
        two_bodies_[pack] = TwoBody(step, Invariants{*this, pack});
    }
    last = factor.step;
    if (step.is_exchange()) {
      evaluate_exchange(factor);
    } else {
      evaluate_decay(factor);
    }
  }
  total_ = {};
  for (std::size_t index = 0; index < channels_.size(); ++index)
    evaluate(channels_[index], factors_[index]);
}

}  // namespace caliburn
