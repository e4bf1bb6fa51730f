#include <cmath>
#include <numeric>

#include "generate/worker.h"
#include "montecarlo/poisson.h"

namespace caliburn {
namespace {

/// Leaves each channel's Poisson number far below the points that its stream has.
constexpr double most_points_in_a_round = PointSource::most_points / 2.0;
/// A round aims this many standard deviations high, since a second one has half-empty packs.
constexpr double safety_margin = 0.5;

/// Appends the events of about so many points of one member, and returns how many there were. With
/// a Poisson number for each channel, the points are as good as drawn one by one.
std::uint64_t draw_events(const EventSource& source, double points, const StreamId& stream,
                          Worker& worker, EventStore& events) {
  std::vector<double> means = source.sampling.allocation.weights;
  for (double& mean : means) mean *= points;
  const std::vector<int> counts = poisson_counts(means, stream);

  EventMaker& maker = worker.event_maker();
  maker.set_process_number(source.sampling.member + 1);
  worker.start(source.sampling, stream, worker.setup().settings.integration.arithmetic, true);
  worker.sample(counts, [&](std::span<const Candidate> batch) {
    for (std::size_t pack = 0; const Candidate& point : batch) {
      const Mask accepted = point.weight > source.ceiling * point.unweighting_number;
      // A point above the ceiling is always kept, and keeps its excess, so nothing is biased.
      const Pack weight =
          source.ceiling > 0 ? max(point.weight / source.ceiling, 1.0) : point.weight;
      maker.add(point, source.scale * weight, worker.weigher().amplitudes(pack++),
                lane_bits(accepted), stream, events);
    }
  });
  maker.flush(stream, events);
  return std::accumulate(counts.begin(), counts.end(), 0);
}

/// Points come member by member and channel by channel, but any part of a file must be fair.
void shuffle(std::span<std::size_t> places, const StreamId& stream) {
  for (auto size = static_cast<std::uint32_t>(places.size()); size > 1; --size) {
    const std::uint64_t word = random_words(stream, shuffle_stream, size)[0];
    std::swap(places[size - 1], places[(word * size) >> 32]);
  }
}

void tally(const EventPass& pass, EventOrder events, EventBlock& block) {
  const bool is_unweighted = pass.sources.front().ceiling > 0;
  for (const Event* event : events) {
    EventTally& tally = block.tallies[event->process - 1];
    const double excess = is_unweighted ? event->weight - pass.sources.front().scale : 0;
    ++tally.summary.count;
    tally.summary.overweight_count += excess > 0 ? 1 : 0;
    tally.excess_sum += excess;
    tally.weight_sum += event->weight;
  }
}

}  // namespace

void make_block(const EventPass& pass, std::uint64_t number, Workers& workers, EventBlock& block) {
  const std::uint64_t first = pass.first_event + (number - pass.first_block) * pass.block_size;
  const std::size_t wanted = std::min(pass.block_size, pass.total - first);
  EventStore& events = workers.events;
  events.clear();
  std::vector<std::size_t> places;
  block.tallies.assign(workers.members().size(), {});
  std::vector<double> trials(pass.sources.size());
  for (std::uint32_t round = 0; events.size() < wanted; ++round) {
    const std::size_t before = events.size();
    const auto missing = static_cast<double>(wanted - before);
    const double points = std::min((missing + safety_margin * std::sqrt(missing)) / pass.efficiency,
                                   most_points_in_a_round);
    StreamId stream{};
    for (auto tried = trials.begin(); const EventSource& source : pass.sources) {
      Worker& worker = workers.of(source.sampling.member);
      stream = {worker.setup().settings.integration.seed, source.sampling.pass_number + round,
                number};
      *tried++ =
          static_cast<double>(draw_events(source, points * source.share, stream, worker, events));
    }
    while (places.size() < events.size()) places.push_back(places.size());
    shuffle(std::span(places).subspan(before), stream);
    // Of the last round, only the share whose events are used counts as tried.
    const double used = std::min(1.0, missing / static_cast<double>(events.size() - before));
    for (auto tried = trials.begin(); const EventSource& source : pass.sources) {
      block.tallies[source.sampling.member].summary.trials += std::llround(used * *tried++);
    }
  }
  std::vector<const Event*> order;
  order.reserve(wanted);
  for (const std::size_t place : std::span(places).first(wanted)) order.push_back(&events[place]);
  tally(pass, order, block);
  if (pass.encoder) return pass.encoder(order, first + 1, block.bytes);
  block.events.clear();
  for (const Event* event : order) block.events.push_back(*event);
}

}  // namespace caliburn
