#include "input/result_warnings.h"

#include <cmath>

#include "base/messages.h"
#include "input/resonances.h"

namespace caliburn {
namespace {

constexpr double dominant_share = 0.25;
constexpr std::uint64_t few_points = 100;
constexpr double notable_overweight = 0.01;
/// Half of the 2% that a tree-level result is good to, since a bias is measured on few points.
constexpr double notable_bias = 0.01;
/// This one sits in a corner of phase space, such as the forward tenth of the events at 5%.
constexpr double notable_alpha_bias = 0.005;

/// Errors are then three times the nominal ones, and their own estimate begins to fail.
constexpr double least_effective_share = 0.1;

/// No point may have hit a narrow peak that has moved, so its share comes from the two line shapes.
double overlap_of_peaks(const Propagator& line, const ModelSettings& nominal,
                        const ModelSettings& varied) {
  const Resonance from = resonance_of(line.particle, nominal);
  const Resonance to = resonance_of(line.particle, varied);
  const double distance2 =
      4 * std::pow(to.mass - from.mass, 2) + std::pow(to.width - from.width, 2);
  return distance2 > 0 ? 1 / (1 + distance2 / (2 * from.width * to.width)) : 1;
}

}  // namespace

std::vector<std::string> variation_warnings(const IntegrationResult& result,
                                            const RunSettings& settings, double events,
                                            std::span<const Propagator> resonances) {
  std::vector<std::string> warnings;
  for (auto asked = settings.variations.begin(); const VariationResult& each : result.variations) {
    const ModelSettings& varied = asked++->physics.model;
    if (each.sigma_pb == 0) continue;
    double share = each.effective_share(result.sigma_pb);
    for (const Propagator& line : resonances) {
      share = std::min(share, overlap_of_peaks(line, settings.model, varied));
    }
    if (share >= least_effective_share) continue;
    warnings.push_back(formatted(
        "the nominal points cover the weight {} badly: its effective number of events is {:.3g} "
        "of {:.0f}, and its errors are unreliable; give it a run of its own",
        in_quotes(each.name), share * events, events));
  }
  return warnings;
}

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

std::vector<std::string> bias_warnings(const Biases& biases, const ModelSettings& model) {
  std::vector<std::string> warnings;
  const auto by_how_much = [](double bias) {
    return formatted("about {:.0f}% too {}", 100 * std::abs(bias / (1 - bias)),
                     bias > 0 ? "high" : "low");
  };
  const auto check_width = [&](std::string_view name, std::string_view key, double width,
                               double Widths::*particle) {
    if (std::abs(biases.widths.*particle) < notable_bias) return;
    const double fitting = model.sums_of_decays.*particle;
    warnings.push_back(formatted(
        "the branching ratios of the {0} add up to {1:.4g} with model.{2} = {3:.5g}, so the result "
        "is {4}; set model.{2} = {5:.5g}, or leave the widths to the preset \"pdg\"",
        name, fitting / width, key, width, by_how_much(biases.widths.*particle), fitting));
  };
  check_width("W", "width_w", model.width_w, &Widths::w);
  check_width("Z", "width_z", model.width_z, &Widths::z);
  check_width("Higgs", "width_h", model.width_h, &Widths::higgs);
  check_width("top", "width_t", model.width_t, &Widths::top);
  if (biases.fixed_alpha >= notable_alpha_bias) {
    warnings.push_back(formatted(
        "nearly real photons need alpha(0), but this scheme has a fixed alpha of 1/{:.1f}, so the "
        "result is {}; use model.scheme = \"running\", or cut forward electrons and light pairs",
        1 / model.fixed_alpha(), by_how_much(biases.fixed_alpha)));
  }
  if (std::abs(biases.photon_pt) >= notable_bias) {
    warnings.push_back(formatted(
        "{:.0f}% of the result are forward collisions that a photon's pt deflects {} the cuts, "
        "where isr.mode = \"pt\" does not hold; use isr.mode = \"recoil\"",
        100 * std::abs(biases.photon_pt), biases.photon_pt > 0 ? "past" : "out of"));
  }
  return warnings;
}

std::vector<std::string> event_warnings(const EventSummary& events) {
  if (events.overweight_share <= notable_overweight) return {};
  return {formatted(
      "the excess of {} overweight events is {:.2g}% of the cross section; use the events' "
      "weights, or more integration.points, which find a better maximum",
      events.overweight_count, 100 * events.overweight_share)};
}

}  // namespace caliburn
