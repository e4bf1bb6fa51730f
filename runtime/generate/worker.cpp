#include "generate/worker.h"

#include <algorithm>
#include <numeric>

namespace caliburn {
namespace {

/// A block is sampled channel by channel, but any part of an event file must be a fair sample.
void shuffle(std::vector<Event>& events, const StreamId& stream) {
  for (auto size = static_cast<std::uint32_t>(events.size()); size > 1; --size) {
    const std::uint64_t word = random_words(stream, shuffle_stream, size)[0];
    std::swap(events[size - 1], events[(word * size) >> 32]);
  }
}

}  // namespace

Worker::Worker(const Setup& setup)
    : setup_(setup), maker_(setup, clock_), weigher_(setup, clock_), event_maker_(setup) {}

BlockResult Worker::run(const Pass& pass, std::uint64_t block, std::vector<Event> room) {
  pass_ = &pass;
  stream_ = {setup_.settings.integration.seed, pass.number, block};
  result_ = {};
  weigher_.set_plan(pass.plan, pass.allocation.weights);
  passed_ = {};
  kept_ = {};
  if (pass.purpose == Pass::Purpose::warmup) goal_.emplace(pass.plan, pass.goal);
  if (pass.purpose == Pass::Purpose::estimate) {
    result_.histograms = HistogramSums(setup_.settings.histograms);
    spectrum_.assign(setup_.settings.events.count > 0 ? WeightSpectrum::bin_count : 0, {});
  }

  // Events must be independent of each other, which Sobol points are not.
  sobol_.reset();
  if (setup_.settings.integration.quasi_random && pass.purpose != Pass::Purpose::events) {
    sobol_.emplace(stream_, maker_.dimensions(false));
  }

  std::vector<int> counts = pass.allocation.counts;
  if (pass.purpose == Pass::Purpose::events) {
    result_.events = std::move(room);
    result_.events.clear();
    result_.events.reserve(std::accumulate(counts.begin(), counts.end(), 0));
  }
  if (block < pass.longer_blocks) ++*std::ranges::max_element(counts);
  result_.sums.by_channel.resize(counts.size());
  for (int channel = 0; channel < pass.plan.channels(); ++channel) {
    if (counts[channel] > 0) run_channel(channel, counts[channel]);
  }

  if (pass.purpose == Pass::Purpose::warmup) result_.adaptation = goal_->finish();
  if (pass.purpose == Pass::Purpose::estimate) result_.spectrum = WeightSpectrum(spectrum_);
  kept_.flush([&](const Candidate& kept, int count) { make_events(kept, count); });
  shuffle(result_.events, stream_);
  return std::move(result_);
}

void Worker::run_channel(int channel, int count) {
  const PointSource source(stream_, channel,
                           maker_.dimensions(pass_->purpose == Pass::Purpose::events),
                           sobol_ ? &*sobol_ : nullptr);
  const double point_share = pass_->allocation.weights[channel] / count;
  const auto weigh = [&](const Candidate& passed, int size) {
    accumulate(passed, size, point_share);
  };
  channel_sums_ = ChannelSums{};
  Candidate candidate{};
  for (int first = 0; first < count; first += lanes) {
    const unsigned alive =
        maker_.make(pass_->plan, channel, source, first, std::min(lanes, count - first), candidate);
    passed_.push(candidate, alive, weigh);
    clock_.lap(Stage::cuts);
  }
  passed_.flush(weigh);

  BlockSums& sums = result_.sums;
  sums.points += count;
  sums.by_channel[channel] = point_share * sum_of_lanes(channel_sums_.sum);
  sums.squares += sum_of_lanes(channel_sums_.squares);
  for (int lane = 0; lane < lanes; ++lane) {
    sums.largest = std::max(sums.largest, channel_sums_.largest[lane]);
  }
}

void Worker::accumulate(const Candidate& candidate, int count, double point_share) {
  clock_.lap(Stage::cuts);
  // A warm-up only shapes the sampling, and has no use for more digits.
  const Arithmetic& asked = setup_.settings.integration.arithmetic;
  const bool hurries = pass_->purpose == Pass::Purpose::warmup && is_slow(asked);
  const auto [weights, me2, rescued] =
      weigher_.weigh(candidate, count, hurries ? Arithmetic{} : asked);
  result_.rescued += rescued;
  result_.sums.passed += __builtin_popcount(lane_bits(weights > 0));
  channel_sums_.sum += weights;
  channel_sums_.squares += weights * weights;
  channel_sums_.largest = max(channel_sums_.largest, weights);

  switch (pass_->purpose) {
    case Pass::Purpose::warmup:
      goal_->add(weights, weigher_.densities().channels(), weigher_.densities().total(),
                 weigher_.shared_bins());
      break;
    case Pass::Purpose::estimate:
      if (!setup_.settings.histograms.empty()) fill_histograms(candidate, point_share * weights);
      if (!spectrum_.empty()) fill_spectrum(weights);
      break;
    case Pass::Purpose::events:
      keep_events(candidate, weights);
      break;
  }
  clock_.lap(Stage::accumulation);
}

void Worker::fill_histograms(const Candidate& candidate, Pack weights) {
  LabPack lab;
  setup_.laboratory.transform(candidate.momenta, candidate.radiation, lab);
  setup_.histogram_filler.fill(lab, setup_.laboratory, weights, result_.histograms);
}

void Worker::fill_spectrum(Pack weights) {
  for (unsigned left = lane_bits(weights > 0); left != 0; left &= left - 1) {
    const double weight = weights[__builtin_ctz(left)];
    WeightSpectrum::Bin& bin = spectrum_[WeightSpectrum::bin_of(weight)];
    ++bin.count;
    bin.sum += weight;
  }
}

void Worker::keep_events(Candidate candidate, Pack weights) {
  // A point above the ceiling is always kept, and keeps its excess, so nothing is biased.
  const double ceiling = pass_->ceiling;
  candidate.weight = pass_->event_scale * (ceiling > 0 ? max(weights / ceiling, 1.0) : weights);
  kept_.push(candidate, lane_bits(weights > ceiling * candidate.unweighting_number),
             [&](const Candidate& kept, int count) { make_events(kept, count); });
}

void Worker::make_events(const Candidate& candidate, int count) {
  event_maker_.make(candidate, count, stream_, result_.events);
}

}  // namespace caliburn
