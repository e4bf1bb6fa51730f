#include "generate/worker.h"

#include <algorithm>

#include "base/repacker.h"

namespace caliburn {

void Worker::start(const Sampling& sampling, const StreamId& stream, const Arithmetic& arithmetic,
                   bool for_events) {
  sampling_ = &sampling;
  stream_ = stream;
  arithmetic_ = arithmetic;
  dimensions_ = maker_.dimensions(for_events);
  rescued_ = 0;
  weigher_.set_plan(sampling.plan, sampling.allocation.weights);
  // Events must be independent of each other, which Sobol points are not.
  const bool is_quasi_random = setup_.settings.integration.quasi_random && !for_events;
  sobol_ = is_quasi_random ? std::make_unique<ScrambledSobol>(stream, dimensions_) : nullptr;
}

void Worker::sample(std::span<const int> counts, const Sink& sink) {
  int waiting = 0;
  const auto weigh_batch = [&] {
    clock_.lap(Stage::cuts);
    const std::span batch = std::span(batch_).first((waiting + lanes - 1) / lanes);
    rescued_ += weigher_.weigh(batch, std::exchange(waiting, 0), arithmetic_);
    sink(batch);
    clock_.lap(Stage::accumulation);
  };
  const auto add_pack = [&](const Candidate& pack, int count) {
    if (Candidate& place = batch_[waiting / lanes]; &place != &pack) place = pack;
    if ((waiting += count) == points_in_a_batch) weigh_batch();
  };
  Repacker<Candidate> passed;
  for (int channel = 0; channel < std::ssize(counts); ++channel) {
    if (counts[channel] == 0) continue;
    const PointSource source(stream_, channel, dimensions_, sobol_.get());
    for (int first = 0; first < counts[channel]; first += lanes) {
      // A pack is made where it would stay if all its points pass.
      Candidate& pack = batch_[waiting / lanes];
      const int count = std::min(lanes, counts[channel] - first);
      const unsigned alive = maker_.make(sampling_->plan, channel, source, first, count, pack);
      if (alive == (1U << lanes) - 1) {
        add_pack(pack, lanes);
      } else {
        passed.push(Candidate(pack), alive, add_pack);
      }
      clock_.lap(Stage::cuts);
    }
  }
  passed.flush(add_pack);
  if (waiting > 0) weigh_batch();
}

BlockSums Worker::sum_channels(std::span<const int> counts, const Sink& sink) {
  BlockSums sums;
  sums.by_channel.resize(counts.size());
  Pack squares{};
  Pack largest{};
  sample(counts, [&](std::span<const Candidate> batch) {
    for (const Candidate& point : batch) {
      sums.passed += __builtin_popcount(lane_bits(point.weight > 0));
      squares += point.weight * point.weight;
      largest = max(largest, point.weight);
      for (int lane = 0; lane < lanes; ++lane) {
        sums.by_channel[static_cast<int>(point.channel[lane])] += point.weight[lane];
      }
    }
    sink(batch);
  });
  for (std::size_t channel = 0; channel < counts.size(); ++channel) {
    sums.points += counts[channel];
    sums.by_channel[channel] *= sampling_->allocation.share_of_a_point(channel, counts);
  }
  sums.squares = sum_of_lanes(squares);
  for (int lane = 0; lane < lanes; ++lane) sums.largest = std::max(sums.largest, largest[lane]);
  return sums;
}

VariationWeigher& Worker::variations() {
  if (!variations_) variations_ = std::make_unique<VariationWeigher>(setup_);
  return *variations_;
}

EventMaker& Worker::event_maker() {
  if (!event_maker_) event_maker_ = std::make_unique<EventMaker>(setup_, variations());
  return *event_maker_;
}

Worker& Workers::of(int member) {
  if (!workers_[member]) workers_[member] = std::make_unique<Worker>(members_.setup(member));
  return *workers_[member];
}

Worker& Workers::only(int member) {
  for (int other = 0; other < members_.size(); ++other) {
    if (other != member) workers_[other].reset();
  }
  return of(member);
}

}  // namespace caliburn
