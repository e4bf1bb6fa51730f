#include "input/final_state.h"

#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

/// Those of the pairs whose flavours allow a photon that the selected diagrams keep.
std::vector<Legs> selected_pairs(std::vector<Legs> pairs, const ProcessDescription& process,
                                 const ModelSettings& model) {
  if (process.diagrams.empty()) return pairs;
  const SelectedDiagrams selected(process, model);
  std::erase_if(pairs, [&](Legs pair) {
    return !selected.has(Particle::photon, pair) && !selected.has(Particle::gluon, pair);
  });
  return pairs;
}

}  // namespace

double rest_mass(Legs particles, const ProcessDescription& process, const ModelSettings& model) {
  double mass = 0;
  for (int number = 3; number <= 6; ++number) {
    if (holds(particles, number)) mass += model.masses[process.flavour(number)];
  }
  return mass;
}

std::vector<Legs> photon_pairs(const ProcessDescription& process, const ModelSettings& model) {
  std::vector<Legs> pairs;
  for (const int fermion : {3, 5}) {
    for (const int antifermion : {4, 6}) {
      const Flavour flavour = process.flavour(fermion);
      if (flavour == process.flavour(antifermion) && !is_neutrino(flavour)) {
        pairs.push_back(legs(fermion, antifermion));
      }
    }
  }
  return selected_pairs(pairs, process, model);
}

std::vector<Legs> beam_lines(const ProcessDescription& process, const ModelSettings& model) {
  std::vector<Legs> lines;
  for (int number = 3; number <= 6; ++number) {
    if (process.flavour(number) == Flavour::e) lines.push_back(legs(beam_like(number), number));
  }
  return selected_pairs(lines, process, model);
}

}  // namespace caliburn
