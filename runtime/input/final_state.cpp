#include "input/final_state.h"

namespace caliburn {

double rest_mass(Legs particles, const ProcessDescription& process, const ModelSettings& model) {
  double mass = 0;
  for (int number = 3; number <= 6; ++number) {
    if (holds(particles, number)) mass += model.masses[process.flavour(number)];
  }
  return mass;
}

std::vector<Legs> photon_pairs(const ProcessDescription& process) {
  std::vector<Legs> pairs;
  for (const int fermion : {3, 5}) {
    for (const int antifermion : {4, 6}) {
      const Flavour flavour = process.flavour(fermion);
      if (flavour == process.flavour(antifermion) && !is_neutrino(flavour)) {
        pairs.push_back(legs(fermion, antifermion));
      }
    }
  }
  return pairs;
}

std::vector<Legs> beam_lines(const ProcessDescription& process) {
  std::vector<Legs> lines;
  for (int number = 3; number <= 6; ++number) {
    if (process.flavour(number) == Flavour::e) lines.push_back(legs(beam_like(number), number));
  }
  return lines;
}

}  // namespace caliburn
