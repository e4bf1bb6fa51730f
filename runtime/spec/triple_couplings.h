#pragma once

namespace caliburn {

/// Those of W pairs to the photon and the Z, as defined by Hagiwara, Peccei, Zeppenfeld and Hikasa.
struct TripleCouplings {
  double g1_z = 1;
  double kappa_gamma = 1;
  double kappa_z = 1;
  double lambda_gamma = 0;
  double lambda_z = 0;
  bool operator==(const TripleCouplings&) const = default;
};

}  // namespace caliburn
