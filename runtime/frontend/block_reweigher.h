#pragma once

#include <map>
#include <set>

#include "files/event_parts.h"
#include "files/event_reader.h"
#include "files/weight_tags.h"
#include "frontend/ratio_sums.h"
#include "generate/reweigher.h"

namespace caliburn {

/// What all threads share.
struct ReweightingPlan {
  const EventReader& reader;
  RunSettings settings;
  std::vector<SampleEntry> members;
  std::shared_ptr<const RunningTables> running;
};

struct ReweightedBlock {
  std::string text;
  RatioSums sums;
  std::set<const Process*> processes;
};

/// Takes events of any final states from their text to their text with the new weights.
class BlockReweigher {
 public:
  explicit BlockReweigher(const ReweightingPlan& plan)
      : plan_(plan), tags_(plan.settings.variations) {}

  /// Throws InputError, with the event's number.
  ReweightedBlock reweigh(std::span<StoredEvent> events, std::uint64_t first_number);

 private:
  /// A file may give a fermion another mass than the card, and then has the last word.
  using State = std::pair<const Process*, std::array<double, 4>>;
  struct Queue {
    std::unique_ptr<Reweigher> reweigher;
    std::vector<Reweigher::Task> tasks;
  };

  void enqueue(const StoredEvent& event, std::span<double> ratios);
  [[nodiscard]] std::unique_ptr<Reweigher> reweigher_for(const State& state) const;

  const ReweightingPlan& plan_;
  WeightTags tags_;
  std::map<State, Queue> queues_;
};

}  // namespace caliburn
