#pragma once

#include <optional>

#include "base/stopwatch.h"
#include "generate/event_run.h"
#include "generate/members.h"
#include "generate/run.h"

namespace caliburn {

/// All that a run holds, stage by stage. The lists have an entry for each member.
struct RunStages {
  RunStages(const Sample& sample, const RunSettings& settings, Ranks* ranks)
      : members(sample, settings),
        workers(members, ranks),
        notes(members.size()),
        warmups(members.size()) {}

  Members members;
  WorkerPool workers;
  std::vector<MemberResult> notes;  ///< Only the times, and why a member is empty.
  std::vector<Warmup> warmups;
  std::vector<std::optional<Integration>> integrations;  ///< From the end of the warm-up.
  std::optional<EventRun> events;

  /// Settles every member, and then adapts each for as long as that pays.
  void warm_up(const ProgressObserver& observer);

  /// Guesses the points of each estimate from the warm-ups.
  void share_out_points();
  void start_integrations();
  void start_events();

  /// Those of the members that are not empty.
  [[nodiscard]] std::vector<Integration*> live_integrations();
  /// One for the sum, or one for each member.
  [[nodiscard]] std::vector<JointIntegration> joint_integrations();

  /// Books the time since `stopwatch` began to a member, and begins anew.
  void book_time(int member, Stopwatch& stopwatch);
};

}  // namespace caliburn
