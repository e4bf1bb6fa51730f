#pragma once

#include <array>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/results.h"
#include "events/event.h"
#include "input/settings.h"
#include "process/description.h"

namespace caliburn {

/// The generated code of one final state.
struct Process;
const ProcessDescription& description_of(const Process& process);

/// The vector instructions in use, such as "avx512", and the events that they hold at once.
std::string_view instruction_set();
int simd_lanes();

/// Called often, from the calling thread.
using ProgressObserver = std::function<void(const Progress&)>;
/// Receives the events in order, a run at a time, from the calling thread.
using EventConsumer = std::function<void(std::span<const Event>)>;

/// Integrates one process and then draws its events. The settings must have passed the checks.
class Generator {
 public:
  Generator(const Process& process, const Settings& settings);
  ~Generator();
  Generator(const Generator&) = delete;
  Generator& operator=(const Generator&) = delete;

  /// Throws InputError if no point passes the cuts, and runtime_error on a non-finite weight.
  IntegrationResult integrate(const ProgressObserver& observer);

  /// After integrate(): the weight in pb of an unweighted event that is not overweight, or the
  /// largest weight to expect among weighted ones.
  [[nodiscard]] double event_weight() const;

  /// After integrate(): draws settings.events.count events.
  EventSummary generate(const EventConsumer& consumer, const ProgressObserver& observer);

  Benchmark benchmark();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// E px py pz of particles 1 to 6, as plain decimal numbers such as -1.25e-3, with all digits.
using TextPoint = std::array<std::string, 24>;

/// me2 of each point, printed with the digits that the arithmetic holds. The points may be in any
/// frame; they must be on shell and conserve momentum up to their rounding.
std::vector<std::string> evaluate_me2(const Process& process, const Settings& settings,
                                      std::span<const TextPoint> points);

}  // namespace caliburn
