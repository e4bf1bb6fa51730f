#include "amplitude/precise.h"

#include <algorithm>
#include <cmath>

#include "amplitude/beams.h"

namespace caliburn {

Precision precision_of(const Arithmetic& arithmetic) {
  if (arithmetic.kind != Arithmetic::Kind::digits || arithmetic.digits <= 33)
    return Precision::quad;
  return arithmetic.digits <= 50 ? Precision::digits_50 : Precision::digits_100;
}

PreciseMatrixElement::PreciseMatrixElement(const Process& process, const PhysicsSettings& settings)
    : running_(make_running<Wide>(settings.model)),
      matrix_element_(process, settings, running_.get()) {
  for (int number = 1; number <= 6; ++number) {
    const Wide mass = settings.model.masses[process.description.flavour(number)];
    masses2_[number - 1] = mass * mass;
  }
}

Momenta<Wide> PreciseMatrixElement::made_exact(Momenta<Wide> momenta) const {
  const auto finals = std::span(momenta).subspan(2);
  for (LightCone<Wide>& p : finals) {
    // Exactly along -z a massless particle has no light-cone spinor; a tilt below rounding has.
    if (!(norm(p.perp) > 0.0) && p.minus > p.plus) {
      p.perp.re = p.minus * std::pow(Wide::epsilon(), 1.25);
    }
  }
  LightCone<Wide>& hardest = *std::max_element(
      finals.begin(), finals.end(), [](auto& a, auto& b) { return norm(a.perp) < norm(b.perp); });
  hardest.perp = {};
  hardest.perp = -(finals[0].perp + finals[1].perp + finals[2].perp + finals[3].perp);

  Wide plus;
  Wide minus;
  for (int index = 2; index < 6; ++index) {
    LightCone<Wide>& p = momenta[index];
    const Wide transverse2 = masses2_[index] + norm(p.perp);
    if (p.plus > p.minus) {
      p.minus = transverse2 / p.plus;
    } else {
      p.plus = transverse2 / p.minus;
    }
    plus = plus + p.plus;
    minus = minus + p.minus;
  }
  set_beams(momenta, plus, minus, masses2_[0]);
  return momenta;
}

Wide PreciseMatrixElement::evaluate(const Momenta<Wide>& exact,
                                    const std::optional<SpinSigns<Wide>>& signs) {
  matrix_element_.set_momenta(exact);
  matrix_element_.set_couplings();
  if (signs) matrix_element_.sample_spins(*signs);
  return matrix_element_.evaluate();
}

double PreciseMatrixElement::evaluate(const Momenta<Pack>& momenta, int lane,
                                      const std::optional<SpinSigns<Pack>>& signs) {
  Momenta<Wide> wide;
  std::ranges::transform(momenta, wide.begin(), [lane](const LightCone<Pack>& p) {
    return LightCone<Wide>{p.plus[lane], p.minus[lane], {p.perp.re[lane], p.perp.im[lane]}};
  });
  std::optional<SpinSigns<Wide>> own;
  if (signs) own = {(*signs)[0][lane], (*signs)[1][lane], (*signs)[2][lane]};
  return static_cast<double>(evaluate(made_exact(wide), own));
}

Mask is_unstable(Pack me2, const MatrixElement<Pack>& matrix_element) {
  // This ratio of squares means that amplitudes lost 6 of their 16 digits.
  return ~is_finite(me2) | (matrix_element.cancellation() > 1e12);
}

}  // namespace caliburn
