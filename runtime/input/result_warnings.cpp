#include "input/result_warnings.h"

#include "base/messages.h"

namespace caliburn {
namespace {

constexpr double dominant_share = 0.25;
constexpr std::uint64_t few_points = 100;
constexpr double notable_overweight = 0.01;

}  // namespace

std::vector<std::string> result_warnings(const IntegrationResult& result) {
  if (result.passed_points < few_points) {
    return {
        formatted("only {} points have a weight, so a few weights dominate the error and it is "
                  "unreliable; use more points",
                  result.passed_points)};
  }
  if (result.largest_weight_share > dominant_share) {
    return {
        formatted("a few weights dominate the error (one point carries {:.0f}% of the "
                  "variance), so it is unreliable; use more points, or compare other seeds",
                  100 * result.largest_weight_share)};
  }
  return {};
}

std::vector<std::string> event_warnings(const EventSummary& events) {
  if (events.overweight_share <= notable_overweight) return {};
  return {formatted(
      "the excess of {} overweight events is {:.2g}% of the cross section; use the events' "
      "weights, or more integration.points, which find a better maximum",
      events.overweight_count, 100 * events.overweight_share)};
}

}  // namespace caliburn
