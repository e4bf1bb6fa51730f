#include "generate/variation_weigher.h"

#include <algorithm>

#include "base/messages.h"
#include "base/pack_math.h"

namespace caliburn {

VariationWeigher::VariationWeigher(const Setup& setup) : setup_(setup) {
  const RunSettings& nominal = setup.settings;
  for (auto running = setup.running.variations.begin();
       const Variation& each : nominal.variations) {
    Varied& varied = varied_.emplace_back();
    const auto is_of_isr = [](const std::string& change) { return change.starts_with("isr."); };
    if (!std::ranges::all_of(each.changes, is_of_isr)) {
      varied.hard.emplace(setup.process, each.physics, running->get());
    }
    if (each.physics.isr != nominal.isr ||
        each.physics.model.alpha_zero != nominal.model.alpha_zero) {
      varied.initial_state.emplace(setup.process.description, each.physics,
                                   setup.phase_space.least_mass(final_legs));
    }
    ++running;
  }
}

std::span<const Pack> VariationWeigher::ratios(const Candidate& candidate,
                                               const Kinematics<Pack>& point) {
  ratios_.clear();
  const Mask wanted = candidate.weight > 0;
  for (Varied& varied : varied_) {
    Pack ratio = constant<Pack>(1);
    if (varied.hard) {
      varied.hard->matrix_element().set_momenta(candidate.momenta);
      varied.hard->matrix_element().set_couplings();
      const Arithmetic& arithmetic = setup_.settings.integration.arithmetic;
      ratio = varied.hard->evaluate(candidate.momenta, wanted, arithmetic).values / candidate.me2;
    }
    if (varied.initial_state) {
      ratio *= varied.initial_state->weight(candidate.radiation, point) /
               setup_.initial_state.weight(candidate.radiation, point);
    }
    if (any(wanted & ~is_finite(ratio))) {
      throw std::runtime_error(
          formatted("the weight {} is not finite at some point, so its result would be wrong",
                    in_quotes(setup_.settings.variations[ratios_.size()].name)));
    }
    ratios_.push_back(select(wanted, ratio, Pack{}));
  }
  return ratios_;
}

}  // namespace caliburn
