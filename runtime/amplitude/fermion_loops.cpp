#include "amplitude/fermion_loops.h"

#include <cmath>
#include <limits>

#include "base/errors.h"
#include "base/wide.h"

namespace caliburn {

using std::abs;
using std::atan;
using std::log;
using std::sqrt;

namespace {

/// The closed forms cancel for small arguments, where the series converge fast.
constexpr double series_radius = 0.125;

template <class Real>
bool is_negligible(const Real& term, const Real& sum) {
  const double epsilon = std::is_same_v<Real, Wide> ? Wide::epsilon() : 1e-16;
  return !(abs(term) > epsilon * abs(sum));
}

/// The integral over x of (x (1 - x))^power ln|1 - r x (1 - x)|, for power 0 or 1.
template <class Real>
Real equal_mass_loop(int power, const Real& r) {
  if (abs(r) < series_radius) {
    Real sum = 0.0;
    Real moment = power == 0 ? Real(1.0) : Real(1.0) / 6.0;
    for (int n = 1;; ++n) {
      moment = moment * r * (n + power) / (4.0 * (n + power) + 2);
      sum = sum - moment / n;
      if (is_negligible(moment, sum)) return sum;
    }
  }
  const Real beta2 = 1.0 - 4.0 / r;
  const Real beta = sqrt(abs(beta2));
  const Real plain = beta2 < 0.0 ? 2.0 * beta * atan(1.0 / beta) - 2.0
                                 : beta * log((1.0 + beta) * (1.0 + beta) * abs(r) / 4.0) - 2.0;
  return power == 0 ? plain : (3.0 * (1.0 + 2.0 / r) * plain + 1.0) / 18.0;
}

/// The integrals over x of x^i ln|1 + b x|, for i = 0, 1 and 2.
template <class Real>
std::array<Real, 3> one_mass_loops(const Real& b) {
  std::array<Real, 3> loops{0.0, 0.0, 0.0};
  if (abs(b) < series_radius) {
    Real power = -1.0;
    for (int n = 1; !is_negligible(power, loops[0]); ++n) {
      power = -power * b;
      for (int i = 0; i < 3; ++i) loops[i] = loops[i] + power / (n * (n + i + 1.0));
    }
    return loops;
  }
  const Real logarithm = abs(1.0 + b) > 0.0 ? log(abs(1.0 + b)) : Real(0.0);
  const Real v = 1.0 / b;
  return {(1.0 + v) * logarithm - 1.0, ((1.0 - v * v) * logarithm + v - 0.5) / 2.0,
          (6.0 * (1.0 + v * v * v) * logarithm - 2.0 + 3.0 * v - 6.0 * v * v) / 18.0};
}

/// The hadronic vacuum polarisation of Burkhardt and Pietrzyk (1995).
template <class Real>
Real hadronic_polarisation(const Real& s) {
  struct Range {
    double below, a, b, c;
  };
  constexpr std::array<Range, 5> ranges{{
      {4, 0, 0.00228770, 4.08041425},
      {16, 0, 0.00251507, 3.09624477},
      {100, 0, 0.00279328, 2.07463133},
      {last_hadronic_step, 0.00122270, 0.00296694, 1},
      {std::numeric_limits<double>::infinity(), 0.00164178, 0.00292051, 1},
  }};
  const auto* range = ranges.begin();
  while (abs(s) > range->below) ++range;
  return range->a + range->b * log(1.0 + range->c * abs(s));
}

template <class Real>
Real squared(double value) {
  return Real(value) * value;
}

/// Keeps s ln|s| finite for an exactly collinear massless pair.
template <class Real>
Real log_of_ratio(const Real& mass2, const Real& s) {
  return log(mass2 / (abs(s) + 1e-200));
}

}  // namespace

template <class Real>
FermionLoops<Real>::FermionLoops(const ModelSettings& model, double top_mass)
    : pi_(4.0 * atan(Real(1.0))),
      alpha_zero_(model.alpha_zero),
      a_(8 * model.g_fermi / sqrt(Real(2.0))),
      w2_(squared<Real>(model.mass_w)),
      z2_(squared<Real>(model.mass_z)),
      top2_(squared<Real>(top_mass)),
      leptons2_{squared<Real>(model.loop_masses[Flavour::e]),
                squared<Real>(model.loop_masses[Flavour::mu]),
                squared<Real>(model.loop_masses[Flavour::tau])},
      top_w_zero_(-3.0 * top2_ / (64.0 * pi_ * pi_)),
      g2_offset_(1.0 + w2_ * a_ / (4.0 * pi_ * pi_) * top_log(w2_) -
                 a_ * (top_w(w2_) - top_w_zero_)) {}

/// The paper's G(s, s, mt).
template <class Real>
Real FermionLoops<Real>::top_log(const Real& s) const {
  return (3.0 * log_of_ratio(top2_, s) + 5.0) / 18.0 + equal_mass_loop(1, Real(s / top2_));
}

template <class Real>
Real FermionLoops<Real>::e2(const Real& s) const {
  Real loops = 4.0 * equal_mass_loop(1, Real(s / top2_)) / 3.0;
  for (const Real& mass2 : leptons2_) loops = loops + equal_mass_loop(1, Real(s / mass2));
  return 4.0 * pi_ * alpha_zero_ /
         (1.0 - 2.0 * alpha_zero_ / pi_ * loops - hadronic_polarisation(s));
}

template <class Real>
Real FermionLoops<Real>::g2(const Real& s) const {
  const Real running = log_of_ratio(w2_, s) - top_log(s);
  return w2_ * a_ / (g2_offset_ + w2_ * a_ / (4.0 * pi_ * pi_) * running);
}

template <class Real>
Real FermionLoops<Real>::top_w(const Real& s) const {
  const auto [j0, j1, j2] = one_mass_loops(Real(-s / top2_));
  const Real slope = j1 - j2 + (5.0 + 6.0 * log_of_ratio(top2_, s) - 24.0 * top_log(s)) / 36.0;
  return 3.0 / (16.0 * pi_ * pi_) * (top2_ * (j0 - j1 - 0.25) - 2.0 * s * slope);
}

template <class Real>
Real FermionLoops<Real>::top_z(const Real& s) const {
  return (1.5 * top2_ * equal_mass_loop(0, Real(s / top2_)) + s * top_log(s)) / (16.0 * pi_ * pi_);
}

template <class Real>
Real FermionLoops<Real>::mismatch() const {
  const Real g2_z = g2(z2_);
  const Real c2 = g2_z * (1.0 - a_ * (top_z(z2_) - top_w_zero_)) / (a_ * z2_);
  return g2_z * (1.0 - c2) - e2(z2_);
}

double fit_top_mass(const ModelSettings& model) {
  const auto mismatch = [&](double mass) { return FermionLoops<double>(model, mass).mismatch(); };
  // Above the Z threshold the mismatch rises with the mass.
  double low = model.mass_z / 2;
  double high = 15 * model.mass_z;
  if (!(mismatch(low) < 0 && mismatch(high) > 0)) {
    throw InputError(
        "no top mass in the fermion loops gives alpha(0) for these values of model.g_fermi, "
        "model.mass_w and model.mass_z; use values nearer to the measured ones, or "
        "model.scheme = \"complex-mass\"");
  }
  for (int halving = 0; halving < 60; ++halving) {
    const double middle = (low + high) / 2;
    (mismatch(middle) < 0 ? low : high) = middle;
  }
  return low;
}

template class FermionLoops<double>;
template class FermionLoops<Wide>;

}  // namespace caliburn
