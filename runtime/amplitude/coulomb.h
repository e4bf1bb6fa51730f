#pragma once

#include <array>
#include <optional>

#include "amplitude/matrix_element.h"

namespace caliburn {

/// The Coulomb attraction of a W pair, in the improved Born approximation of Denner, Dittmaier,
/// Roth and Wackeroth.
class CoulombFactor {
 public:
  /// Nothing at the Born order, or if the selected diagrams make no W pair.
  static std::optional<CoulombFactor> of(const ProcessDescription& process,
                                         const PhysicsSettings& settings);

  /// The factor on a point whose square is `me2`, by the share that W pairs have of it.
  [[nodiscard]] Pack at(const MatrixElement<Pack>& point, Pack me2) const;

  /// The square of the three W-pair diagrams for massless fermions. It takes a fiftieth of the
  /// operations of the recursion.
  [[nodiscard]] Pack w_pair_square(const MatrixElement<Pack>& point) const;

 private:
  [[nodiscard]] Pack correction(const Kinematics<Pack>& point) const;

  std::array<int, 2> w_minus_{};  ///< The fermion and the antifermion from it.
  std::array<int, 2> w_plus_{};
  double left_share_ = 0;  ///< Of collisions with a left-handed electron, times colours and mixing.
  double right_share_ = 0;
  double alpha_ = 0;
  double mass_ = 0;
  double width_ = 0;
};

}  // namespace caliburn
