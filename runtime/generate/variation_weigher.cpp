#include "generate/variation_weigher.h"

#include <algorithm>

#include "base/messages.h"
#include "base/pack_math.h"

namespace caliburn {
namespace {

/// A scan ends once the polynomial has foretold an exact value this well. With that value in it,
/// it is about a hundred times better still.
constexpr double last_miss = 1e-9;
/// One miss may be small by chance, so the one before it must have been near too.
constexpr double miss_before_last = 1e-7;

}  // namespace

VariationWeigher::VariationWeigher(const Setup& setup)
    : setup_(setup),
      nominal_(setup.process, setup.settings, setup.running.nominal.get()),
      ratios_(setup.settings.variations.size()) {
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
  if (is_slow(nominal.integration.arithmetic)) return;
  for (const ParameterScan& scan : parameter_scans(nominal.variations)) add_scan(scan);
}

void VariationWeigher::add_scan(const ParameterScan& found) {
  Scan& scan = scans_.emplace_back(Scan{found, {}});
  const auto pole = [&](const ParameterScan::Step& step, const Propagator& line) {
    return setup_.settings.variations[step.variation].physics.model.pole_of(line.particle);
  };
  for (const ParameterScan::Step& step : scan.steps) {
    varied_[step.variation].is_in_a_scan = true;
    std::vector<Pole>& poles = scan.poles.emplace_back();
    for (const Propagator& line : setup_.process.description.propagators) {
      if (!line.resonant || pole(scan.steps[0], line) == pole(scan.steps[1], line)) continue;
      const auto [mass, width] = pole(step, line);
      poles.push_back({line.legs, mass * mass, mass * width});
    }
  }
}

Pack VariationWeigher::uncorrected_square(HardProcess& hard, const Candidate& candidate) const {
  candidate.load(hard.matrix_element(), spins_);
  const Arithmetic& arithmetic = setup_.settings.integration.arithmetic;
  return hard.evaluate_uncorrected(candidate.momenta, candidate.weight > 0, arithmetic).values;
}

/// Without the denominators of its resonances, me2 is nearly a polynomial in any input. A point at
/// which it is not goes through all steps, and so gets the exact values.
void VariationWeigher::interpolate(const Scan& scan, const Candidate& candidate, Mask is_open,
                                   Pack nominal) {
  const Kinematics<Pack>& point = nominal_.matrix_element().kinematics();
  const std::size_t size = scan.steps.size();
  numerators_.assign(size, Pack{});
  denominators_.assign(size, constant<Pack>(1));
  for (std::size_t step = 0; step < size; ++step) {
    for (const auto& [legs, mass2, mass_times_width] : scan.poles[step]) {
      const Pack distance = point.invariant(legs) - mass2;
      denominators_[step] *= distance * distance + mass_times_width * mass_times_width;
    }
  }
  Mask was_near{};
  for (std::size_t step = 0; step < size && any(is_open); ++step) {
    const auto& [variation, gains] = scan.steps[step];
    const Pack exact =
        uncorrected_square(*varied_[variation].hard, candidate) * denominators_[step];
    const Pack miss = select(is_open, exact - numerators_[step], Pack{});
    numerators_[step] = select(is_open, exact, numerators_[step]);
    Pack least = exact;
    for (std::size_t later = step + 1; const double gain : gains) {
      least = min(least, numerators_[later++] += gain * miss);
    }
    if (step + 1 >= scan.least_steps) is_open &= ~(was_near & (abs(miss) <= last_miss * least));
    was_near = abs(miss) <= miss_before_last * least;
  }
  const Pack inverse_me2 = 1 / nominal;
  for (std::size_t step = 0; step < size; ++step) {
    const std::size_t variation = scan.steps[step].variation;
    HardProcess& hard = *varied_[variation].hard;
    // The Coulomb factor has a kink, which no polynomial follows.
    if (hard.has_coulomb()) candidate.load(hard.matrix_element(), spins_);
    ratios_[variation] = hard.corrected(numerators_[step] / denominators_[step]) * inverse_me2;
  }
}

std::span<const Pack> VariationWeigher::ratios(const Candidate& candidate, Spins spins) {
  if (varied_.empty()) return {};
  spins_ = spins;
  Pack nominal = candidate.me2;
  if (spins == Spins::summed) {
    nominal = nominal_.corrected(uncorrected_square(nominal_, candidate));
  } else {
    nominal_.matrix_element().set_momenta(candidate.momenta);
  }
  const Kinematics<Pack>& point = nominal_.matrix_element().kinematics();
  const Mask wanted = (candidate.weight > 0) & is_finite(nominal) & (nominal > 0);
  const Pack unwanted = select(candidate.weight > 0, constant<Pack>(__builtin_nan("")), Pack{});
  for (const Scan& scan : scans_) interpolate(scan, candidate, wanted, nominal);
  for (std::size_t index = 0; Varied & varied : varied_) {
    Pack ratio = varied.is_in_a_scan ? ratios_[index] : constant<Pack>(1);
    if (varied.hard && !varied.is_in_a_scan) {
      ratio = varied.hard->corrected(uncorrected_square(*varied.hard, candidate)) / nominal;
    }
    if (varied.initial_state) {
      ratio *= varied.initial_state->weight(candidate.radiation, point) /
               setup_.initial_state.weight(candidate.radiation, point);
    }
    if (any(wanted & ~is_finite(ratio))) {
      throw std::runtime_error(
          formatted("the weight {} is not finite at some point, so its result would be wrong",
                    in_quotes(setup_.settings.variations[index].name)));
    }
    ratios_[index++] = select(wanted, ratio, unwanted);
  }
  return ratios_;
}

}  // namespace caliburn
