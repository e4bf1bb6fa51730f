#pragma once

#include <span>
#include <vector>

#include "generate/members.h"
#include "generate/warmup.h"

namespace caliburn {

/// What a run will ask of one member, at a guess.
struct Demand {
  double points = 0;  ///< For its estimate. With integration.points, it is exact.
  double events = 0;
};

/// From the warm-ups so far, of which there is one for each member.
std::vector<Demand> forecast_demands(const Members& members, std::span<const Warmup> warmups);

/// The points of an estimate that also has to find the tail of the weights for its events.
double points_to_expect(const IntegrationSettings& settings, const Demand& demand);

/// The time of one of a member's points, in operations.
double point_cost(const Setup& setup);

}  // namespace caliburn
