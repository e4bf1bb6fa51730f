#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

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

/// Integrates one process and then draws its events. The settings must have passed the checks.
class Run {
 public:
  /// With `ranks`, rank 0 uses it as usual, and the others call serve().
  Run(const Process& process, const RunSettings& settings, Ranks* ranks = nullptr);
  ~Run();
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// Throws InputError if no point passes the cuts, and runtime_error on a non-finite weight.
  IntegrationResult integrate(const ProgressObserver& observer);

  /// After integrate().
  [[nodiscard]] Biases biases() const;

  /// After integrate(): the weight in pb of an unweighted event that is not overweight, or the
  /// largest weight to expect among weighted ones.
  [[nodiscard]] double event_weight() const;

  /// After integrate(): draws settings.events.count events.
  EventSummary generate(const EventConsumer& consumer, const ProgressObserver& observer);

  Benchmark benchmark();

  /// The first part of integrate(), unless it has been done or loaded.
  void warm_up(const ProgressObserver& observer);

  /// After warm_up(): its outcome, which another run can use instead of its own.
  [[nodiscard]] std::string grids() const;
  void use_grids(std::string_view grids);

  /// After resume(), integrate() and generate() go on from where the state was taken.
  [[nodiscard]] RunState state() const;
  void resume(const RunState& state);

  /// For a run that an observer has ended.
  [[nodiscard]] IntegrationResult result_so_far() const;
  [[nodiscard]] EventSummary events_so_far() const;

  void serve();
  [[nodiscard]] TrafficByStage traffic() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace caliburn
