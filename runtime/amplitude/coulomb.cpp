#include "amplitude/coulomb.h"

#include "base/pack_math.h"
#include "spec/selected_diagrams.h"

namespace caliburn {

std::optional<CoulombFactor> CoulombFactor::of(const ProcessDescription& process,
                                               const PhysicsSettings& settings) {
  const ModelSettings& model = settings.model;
  if (model.order == Order::born) return std::nullopt;
  const SelectedDiagrams selected(process, model);
  for (const Diagram& diagram : selected.diagrams()) {
    CoulombFactor factor;
    double colours = 1;
    for (const int position : diagram.propagators) {
      const Propagator& line = process.propagators[position];
      if (line.particle != Particle::w || !line.is_outgoing()) continue;
      const int fermion = first_of(line.legs & legs(3, 5));
      const FlavourData& flavour = data_of(process.flavour(fermion));
      const int antifermion = first_of(line.legs & legs(4, 6));
      const bool is_minus = flavour.twice_isospin < 0;
      (is_minus ? factor.w_minus_ : factor.w_plus_) = {fermion, antifermion};
      if (flavour.colours == 1) continue;
      const double element = model.ckm(process.flavour(is_minus ? antifermion : fermion),
                                       process.flavour(is_minus ? fermion : antifermion));
      colours *= flavour.colours * element * element;
    }
    if (factor.w_minus_[0] == 0 || factor.w_plus_[0] == 0) continue;
    const PerBeam<double>& polarisation = settings.beams.polarisation;
    factor.left_share_ = colours * (1 - polarisation[electron]) * (1 + polarisation[positron]) / 4;
    factor.right_share_ = colours * (1 + polarisation[electron]) * (1 - polarisation[positron]) / 4;
    factor.alpha_ = model.alpha_zero;
    factor.mass_ = model.mass_w;
    factor.width_ = model.width_w;
    return factor;
  }
  return std::nullopt;
}

Pack CoulombFactor::w_pair_square(const MatrixElement<Pack>& point) const {
  // W- -> a b and W+ -> c d. With the roots of p+ taken out, a final spinor is (1, z), the
  // positron's (1, 0) and the electron's (0, 1). So <ij> = zj - zi, and [ij] is the conjugate of
  // <ji>.
  const auto [a, b] = w_minus_;
  const auto [c, d] = w_plus_;
  const Kinematics<Pack>& kinematics = point.kinematics();
  const auto z = [&](int number) { return point.spinors(number).slope; };
  const auto plus = [&](int number) { return kinematics.momentum(number).plus; };
  const Pack electron_minus = kinematics.momentum(electron).minus;
  const auto between = [&](int i, int k, int j) {  // <i|k|j]
    return plus(k) * ((z(k) - z(i)) * conj(z(k) - z(j)));
  };
  Complex<Pack> minus_on_plus = between(a, c, b) + between(a, d, b);  // k+ . J-
  Complex<Pack> plus_on_minus = between(c, a, d) + between(c, b, d);  // k- . J+
  Complex<Pack> both = (z(c) - z(a)) * conj(z(d) - z(b));             // J- . J+ / 2
  Complex<Pack> w_pt = kinematics.momentum(a).perp + kinematics.momentum(b).perp;
  // The triple vertex over 4, for the beams' currents <1|gamma|2] and <2|gamma|1].
  Complex<Pack> left_vertex =
      both * w_pt * constant<Pack>(-1) + z(a) * plus_on_minus - z(c) * minus_on_plus;
  Complex<Pack> right_vertex = both * conj(w_pt) * constant<Pack>(-1) + conj(z(b)) * plus_on_minus -
                               conj(z(d)) * minus_on_plus;
  // The neutrino's diagram over 4: <1c> <a|2 - b|d] [b2].
  Complex<Pack> exchange = z(c) * (electron_minus - between(a, b, d));

  const BosonLine<Pack>& beams = point.line(beam_legs);
  const BosonLine<Pack>& minus_line = point.line(legs(a, b));
  const BosonLine<Pack>& plus_line = point.line(legs(c, d));
  const Pack photon = beams.ww_photon() * beams.photon(Flavour::e) * beams.inverse_s;
  Complex<Pack> weak = beams.ww_z() * beams.weak_factor;
  Complex<Pack> couplings = minus_line.w() * plus_line.w();
  Complex<Pack> left =
      couplings * exchange * reciprocal(kinematics.invariant(legs(electron, a, b))) +
      (photon + weak * beams.z_left(Flavour::e)) * left_vertex;
  Complex<Pack> right = (photon + weak * beams.z_right(Flavour::e)) * right_vertex;
  const Pack spinors =
      16 * (plus(positron) * electron_minus) * (plus(a) * plus(b)) * (plus(c) * plus(d));
  return (left_share_ * norm(left) + right_share_ * norm(right)) * spinors * norm(couplings) *
         (norm(minus_line.weak_factor) * norm(plus_line.weak_factor));
}

Pack CoulombFactor::correction(const Kinematics<Pack>& point) const {
  const Pack inverse_s = reciprocal(point.invariant(beam_legs));
  const Pack first = point.invariant(legs(w_minus_[0], w_minus_[1])) * inverse_s;
  const Pack second = point.invariant(legs(w_plus_[0], w_plus_[1])) * inverse_s;
  const Pack velocity2 =
      max((1 - first - second) * (1 - first - second) - 4 * first * second, 1e-30);
  const Pack velocity = sqrt(velocity2);
  // beta is the root of this, and lies in the first quadrant.
  Complex<Pack> beta2{1 - 4 * mass_ * mass_ * inverse_s, 4 * mass_ * width_ * inverse_s};
  const Pack size = sqrt(norm(beta2));
  Complex<Pack> shifted{sqrt(max(0.5 * (size + beta2.re), 0.0)) + abs(first - second),
                        sqrt(max(0.5 * (size - beta2.re), 0.0))};
  const Pack phase = atan2(2 * velocity * shifted.im, norm(shifted) - velocity2);
  return alpha_ * phase * (1 - velocity2) * (1 - velocity2) * reciprocal(velocity);
}

Pack CoulombFactor::at(const MatrixElement<Pack>& point, Pack me2) const {
  const Pack w_pairs = w_pair_square(point);
  // Most points have a share near 1. A kink there would not average out over sampled spins.
  constexpr double greatest_share = 2;
  const Pack share =
      select(w_pairs < greatest_share * me2, w_pairs / me2, constant<Pack>(greatest_share));
  return 1 + share * correction(point.kinematics());
}

}  // namespace caliburn
