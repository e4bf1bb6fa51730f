#pragma once

#include <cstddef>
#include <vector>

#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// The diagrams of a process that a model keeps, and what follows from them.
class SelectedDiagrams {
 public:
  SelectedDiagrams(const ProcessDescription& process, const ModelSettings& model);

  [[nodiscard]] const std::vector<Diagram>& diagrams() const { return diagrams_; }
  [[nodiscard]] const std::vector<Propagator>& propagators() const { return propagators_; }
  [[nodiscard]] bool has(Particle particle, Legs set) const;
  /// The positions of the channels that the diagrams need.
  [[nodiscard]] std::vector<std::size_t> channels() const;

  /// The recursion sums all diagrams at once, and can only switch propagators off. These are lists
  /// of propagators to switch off, such that the sums add up to the selection. Most need one.
  [[nodiscard]] std::vector<std::vector<Propagator>> partial_sums() const;

 private:
  void add_partial_sums(const std::vector<Diagram>& wanted,
                        std::vector<std::vector<Propagator>>& sums) const;

  const ProcessDescription& process_;
  bool is_everything_;
  std::vector<Diagram> diagrams_;
  std::vector<Propagator> propagators_;
};

/// Whether the photon's Ward identity holds for the selection. A neutral boson carries no charge
/// away, so requiring one does no harm; cc03 has no photon but the beams' own.
bool conserves_charge(const DiagramRequest& request);

}  // namespace caliburn
