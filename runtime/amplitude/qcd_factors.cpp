#include "amplitude/qcd_factors.h"

#include <algorithm>
#include <cmath>

namespace caliburn {
namespace {

bool is_light_quark(Flavour flavour) { return is_quark(flavour) && flavour != Flavour::t; }

/// Whether a line makes a pair of light quarks, and is no W or Z.
bool makes_quarks_otherwise(const Propagator& line, const ProcessDescription& process) {
  if (line.particle == Particle::fermion) {
    return line.is_spacelike() && is_light_quark(line.flavour);
  }
  return line.is_outgoing() && !(line.particle == Particle::w || line.particle == Particle::z) &&
         is_light_quark(process.flavour(first_of(line.legs)));
}

bool meets_w(int position, const ProcessDescription& process) {
  const auto is_w = [&](int other) { return process.propagators[other].particle == Particle::w; };
  return std::ranges::any_of(process.diagrams, [&](const Diagram& diagram) {
    return std::ranges::count(diagram.propagators, position) > 0 &&
           std::ranges::any_of(diagram.propagators, is_w);
  });
}

}  // namespace

QcdFactors::QcdFactors(const ProcessDescription& process, const ModelSettings& model) {
  if (model.order == Order::born) return;
  const auto pairs =
      static_cast<int>(std::ranges::count_if(process.final_state, is_light_quark) / 2);
  if (pairs == 0) return;
  on_square = std::pow(model.qcd_factor(), pairs);
  on_exempt = 1 / std::sqrt(model.qcd_factor());
  for (int position = 0; const Propagator& line : process.propagators) {
    // In W fusion, a photon and an exchanged quark cancel against the Z, and keep its factor.
    const bool stands_alone = line.particle == Particle::higgs || !meets_w(position, process);
    if (stands_alone && makes_quarks_otherwise(line, process)) exempt.push_back(line);
    ++position;
  }
}

}  // namespace caliburn
