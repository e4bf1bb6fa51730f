#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "base/shared_file.h"
#include "spec/description.h"
#include "spec/event.h"
#include "spec/results.h"
#include "spec/sampling_settings.h"

namespace caliburn {

class Ranks;

/// Called between blocks, from the calling thread. It may take the run's state, or throw.
using ProgressObserver = std::function<void(const Progress&)>;
/// Receives the events in order, a block at a time, from the calling thread.
using EventConsumer = std::function<void(std::span<const Event>)>;

/// Where events go as bytes, which each worker makes of its own.
struct EventOutlet {
  EncoderMaker make_encoder;
  std::string recipe;
  FileAddress shared_file;  ///< Ranks that find it write the middle of their blocks themselves.
  /// Receives the blocks in order: whole, or their two ends and the size of what lies between.
  std::function<void(std::string_view bytes, std::uint64_t between)> write;
};

/// Integrates the members of a sample, and then draws their events. Members are numbered as
/// members_of() lists them. The settings must have passed the checks.
class Run {
 public:
  /// With `ranks`, rank 0 uses it as usual, and the others call serve().
  Run(const Sample& sample, const RunSettings& settings, Ranks* ranks = nullptr);
  ~Run();
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// Before the warm-up: a member that the checks have found to be empty.
  void count_as_zero(int member, const std::string& reason);

  /// The first part of integrate(), unless it has been done or loaded.
  void warm_up(const ProgressObserver& observer);

  /// Returns the sum. Throws InputError if no point passes the cuts, and runtime_error on a
  /// non-finite weight.
  IntegrationResult integrate(const ProgressObserver& observer);

  /// After integrate().
  [[nodiscard]] Biases biases(int member) const;

  /// After integrate(): the number of events that generate() draws in all.
  [[nodiscard]] std::uint64_t event_count() const;

  /// After integrate(): the weight in pb of an unweighted event that is not overweight, or the
  /// largest weight to expect among weighted ones.
  [[nodiscard]] double event_weight() const;

  /// Without ranks only.
  EventSummary generate(const EventConsumer& consumer, const ProgressObserver& observer);

  EventSummary generate(const EventOutlet& outlet, const ProgressObserver& observer);

  /// Of the first member.
  Benchmark benchmark();

  /// After warm_up(): its outcome, which another run can use instead of its own.
  [[nodiscard]] std::string grids() const;
  void use_grids(std::string_view grids, int format);

  /// After resume(), integrate() and generate() go on from where the state was taken.
  [[nodiscard]] RunState state() const;
  void resume(const RunState& state, int format);

  /// These also serve a run that an observer has ended.
  [[nodiscard]] std::vector<MemberResult> member_results() const;
  [[nodiscard]] IntegrationResult result_so_far() const;
  [[nodiscard]] EventSummary events_so_far() const;

  void serve(const EncoderMaker& make_encoder);
  [[nodiscard]] TrafficByStage traffic() const;

 private:
  std::unique_ptr<struct RunStages> stages_;
};

}  // namespace caliburn
