#include "frontend/reweighting.h"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <limits>
#include <mutex>

#include "base/cores.h"
#include "files/farm_job.h"
#include "frontend/block_reweigher.h"
#include "montecarlo/ordered_work.h"
#include "spec/sample.h"

namespace caliburn {
namespace {

/// Enough to fill the packs of each state in a mixed file.
constexpr std::size_t events_in_a_block = 1024;

/// Lets threads take the blocks of a file, each when those before it are gone.
class BlockSource {
 public:
  explicit BlockSource(EventReader& reader) : reader_(reader) {}

  /// Returns the part of `room` that it has filled, which is all but at the end of the file.
  std::span<StoredEvent> take(std::uint64_t block, std::span<StoredEvent> room) {
    std::unique_lock lock(mutex_);
    turn_.wait(lock, [&] { return next_ == block; });
    ++next_;
    turn_.notify_all();
    // A failure ends the file for the later blocks too.
    if (std::exchange(has_ended_, true)) return {};
    std::size_t count = 0;
    while (count < room.size() && reader_.take_text(room[count])) ++count;
    has_ended_ = count < room.size();
    return room.first(count);
  }

 private:
  EventReader& reader_;
  std::mutex mutex_;
  std::condition_variable turn_;
  std::uint64_t next_ = 0;
  bool has_ended_ = false;
};

FileHeader header_with_weights(FileHeader header, const std::vector<Variation>& weights) {
  for (const Variation& each : weights) {
    if (std::ranges::count(header.weight_names, each.name) == 0) continue;
    refuse("the file has a weight named {} already; rename that of the card", in_quotes(each.name));
  }
  header.new_weights = weights;
  // Readers look for weights only in a file of the version that brought them.
  header.opening.replace(header.opening.rfind("<LesHouchesEvents"), std::string::npos,
                         R"(<LesHouchesEvents version="3.0">)");
  return header;
}

}  // namespace

Reweighted reweight_file(EventReader& reader, const Sample& sample, const RunSettings& settings,
                         TextSink& sink) {
  sink.write(
      les_houches_format.header_text(header_with_weights(reader.header(), settings.variations)));
  const ReweightingPlan plan{reader, settings, members_of(sample, settings),
                             running_tables_for(settings)};
  const int threads =
      settings.integration.threads > 0 ? settings.integration.threads : usable_cores();
  std::deque<BlockReweigher> reweighers;
  for (int thread = 0; thread < threads; ++thread) reweighers.emplace_back(plan);
  std::vector<std::vector<StoredEvent>> rooms(threads);
  BlockSource source(reader);
  Reweighted whole{RatioSums(settings.variations.size()), {}};
  const auto work = [&](int thread, std::uint64_t block) {
    rooms[thread].resize(events_in_a_block);
    return reweighers[thread].reweigh(source.take(block, rooms[thread]),
                                      1 + block * events_in_a_block);
  };
  const auto consume = [&](ReweightedBlock& block) {
    heed_stop_signal();
    sink.write(block.text);
    whole.sums.add(block.sums);
    whole.processes.merge(block.processes);
    return block.sums.count() == events_in_a_block;
  };
  work_in_order(threads, 0, std::numeric_limits<std::int64_t>::max(), work, consume);
  sink.write(les_houches_format.closing_line);
  return whole;
}

}  // namespace caliburn
