#include "amplitude/model.h"

#include <numbers>

#include "amplitude/running.h"
#include "base/pack_math.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

template <class Real>
Real pi() {
  if constexpr (std::is_same_v<Real, Wide>) {
    return Wide::pi();
  } else {
    return constant<Real>(std::numbers::pi);
  }
}

/// Closer than this, relative to the W mass squared, a divided difference is all rounding.
template <class Real>
double least_separation() {
  return std::is_same_v<Real, Wide> ? __builtin_sqrt(Wide::epsilon()) : 1e-7;
}

/// For a positive real part.
template <class Real>
Complex<Real> root(const Complex<Real>& z) {
  const Real re = sqrt((sqrt(norm(z)) + z.re) / 2.0);
  return {re, select(re > 0.0, z.im / (2.0 * re), Real{})};
}

template <class Real>
Complex<Real> pole(double mass, double width) {
  return {constant<Real>(mass) * mass, constant<Real>(-mass) * width};
}

template <class Real>
Constants<Real> constants_of(const ModelSettings& settings) {
  Constants<Real> c;
  for (int index = 0; index < flavour_count; ++index) {
    c.masses.values[index] = constant<Real>(settings.masses.values[index]);
    c.yukawa_masses.values[index] =
        constant<Real>(settings.higgs ? settings.yukawa.values[index] : 0);
  }
  c.top_mass = root(pole<Real>(settings.masses[Flavour::t], settings.width_t));
  const bool is_real = settings.scheme == Scheme::fixed_width;
  c.w_mass2 = pole<Real>(settings.mass_w, is_real ? 0 : settings.width_w);
  c.z_mass2 = pole<Real>(settings.mass_z, is_real ? 0 : settings.width_z);
  c.higgs_mass2 = pole<Real>(settings.mass_h, is_real ? 0 : settings.width_h);
  c.w_mass = root(c.w_mass2);
  c.z_mass = root(c.z_mass2);
  c.sin2 = constant<Real>(1) - c.w_mass2 * inverse(c.z_mass2);
  c.root_two = sqrt(constant<Real>(2));
  c.e = sqrt(settings.alpha > 0 ? 4.0 * pi<Real>() * settings.alpha
                                : 4.0 * c.root_two * settings.g_fermi * c.w_mass2.re *
                                      (1.0 - c.w_mass2.re / c.z_mass2.re));
  c.inverse_v = 0.5 * c.e * inverse(c.w_mass * root(c.sin2));
  c.gluon_coupling = sqrt(2.0 * pi<Real>() * (settings.qcd ? settings.alpha_s : 0));
  // Taking off a photon's gauge part relies on the Ward identity.
  c.photon_gauge = constant<Real>(conserves_charge(settings.diagrams) ? settings.photon_gauge : 0);
  c.ckm_matrix = settings.ckm;
  return c;
}

}  // namespace

template <class Real>
Model<Real>::Model(const ModelSettings& settings, const Running<Real>* running)
    : constants_(constants_of<Real>(settings)),
      w_pole_mass2_(pole<Real>(settings.mass_w, settings.width_w)),
      z_pole_mass2_(pole<Real>(settings.mass_z, settings.width_z)),
      higgs_pole_mass2_(pole<Real>(settings.mass_h, settings.width_h)),
      running_(running),
      g_runs_(settings.scheme == Scheme::running_all),
      has_higgs_(settings.higgs),
      is_anomalous_(settings.is_anomalous()),
      triple_(settings.triple) {
  const Constants<Real>& c = constants_;
  neutral_.weak_inverse_mass2 = inverse(z_pole_mass2_);
  neutral_.weak_coupling = constant<Real>(2) * c.z_mass * c.inverse_v;
  charged_.weak_inverse_mass2 = inverse(w_pole_mass2_);
  charged_.weak_coupling = c.root_two * c.w_mass * c.inverse_v;
  if (running != nullptr) set_running_poles();
}

template <class Real>
void Model<Real>::set_running_poles() {
  Constants<Real>& c = constants_;
  g2_at_w_ = running_->g2(c.w_mass2.re);
  charged_.g = sqrt(g2_at_w_);
  c.inverse_v = 0.5 * charged_.g * inverse(c.w_mass);
  w_pole_ = c.w_mass2 * (1.0 / g2_at_w_) + running_->top_w(c.w_mass2.re);
  const Real g2_at_z = g_runs_ ? running_->g2(c.z_mass2.re) : g2_at_w_;
  const Real cos2_at_z = 1.0 - running_->e2(c.z_mass2.re) / g2_at_z;
  z_pole_ = c.z_mass2 * (cos2_at_z / g2_at_z) + running_->top_z(c.z_mass2.re);
}

template <class Real>
void Model<Real>::set_neutral(BosonLine<Real>& line, const Real& s) const {
  line.s = s;
  line.inverse_s = reciprocal(s);
  line.higgs_propagator = has_higgs_ ? inverse(higgs_pole_mass2_ - s) : Complex<Real>{};
  if (running_ == nullptr) {
    line.weak_factor = inverse(s - z_pole_mass2_);
    line.weak_inverse_mass2 = neutral_.weak_inverse_mass2;
    line.weak_coupling = neutral_.weak_coupling;
    line.e = constants_.e;
    line.sin2 = constants_.sin2;
    return;
  }
  const Real e2 = running_->e2(s);
  const Real g2 = g_runs_ ? running_->g2(s) : g2_at_w_;
  const Real sin2 = e2 * reciprocal(g2);
  const Real coupling2 = g2 * reciprocal(1.0 - sin2);
  Complex<Real> mass2 = coupling2 * (z_pole_ - running_->top_z(s));
  line.weak_factor = inverse(s - mass2);
  line.weak_inverse_mass2 = inverse(mass2);
  line.weak_coupling = {sqrt(coupling2), Real{}};
  line.e = sqrt(e2);
  line.sin2 = {sin2, Real{}};
}

template <class Real>
void Model<Real>::set_charged(BosonLine<Real>& line, const Real& s) const {
  line.s = s;
  if (running_ == nullptr) {
    line.weak_factor = inverse(s - w_pole_mass2_);
    line.weak_inverse_mass2 = charged_.weak_inverse_mass2;
    line.weak_coupling = charged_.weak_coupling;
    return;
  }
  const Real g2 = g_runs_ ? running_->g2(s) : g2_at_w_;
  line.g = g_runs_ ? sqrt(g2) : charged_.g;
  line.top_loop = running_->top_w(s);
  Complex<Real> mass2 = g2 * (w_pole_ - line.top_loop);
  line.weak_factor = inverse(s - mass2);
  line.weak_inverse_mass2 = inverse(mass2);
  line.weak_coupling = {0.5 * constants_.root_two * line.g, Real{}};
}

template <class Real>
LoopVertex<Real> Model<Real>::loop_vertex(const BosonLine<Real>& photon,
                                          const BosonLine<Real>& w_plus,
                                          const BosonLine<Real>& w_minus) const {
  // The 0/0 at equal invariants is removable: step aside from it.
  const Real separation = least_separation<Real>() * (constants_.w_mass2.re + abs(w_plus.s));
  auto too_close = abs(w_minus.s - w_plus.s) < separation;
  BosonLine<Real> moved;
  const bool moves = any(too_close);
  if (moves) set_charged(moved, select(too_close, w_plus.s + separation, w_minus.s));
  const BosonLine<Real>& a = w_plus;
  const BosonLine<Real>& b = moves ? moved : w_minus;

  const Real both = a.g * b.g;
  const Real scale = photon.e / (both * (b.s - a.s));
  const Real change = a.g - b.g;
  return {scale * (both * both * (b.top_loop - a.top_loop) + change * (b.s * a.g + a.s * b.g)),
          -scale * change * b.g, -scale * change * a.g, g_runs_};
}

template <class Real>
AnomalousVertex<Real> Model<Real>::anomalous_vertex(const Complex<Real>& coupling, double g1,
                                                    double kappa, double lambda) const {
  return {coupling, constant<Real>(g1) - 1.0, constant<Real>(kappa) - 1.0,
          lambda / constants_.w_mass2.re};
}

template <class Real>
AnomalousVertex<Real> Model<Real>::anomalous_photon(const BosonLine<Real>& line) const {
  return anomalous_vertex({line.ww_photon(), Real{}}, 1, triple_.kappa_gamma, triple_.lambda_gamma);
}

template <class Real>
AnomalousVertex<Real> Model<Real>::anomalous_z(const BosonLine<Real>& line) const {
  return anomalous_vertex(line.ww_z(), triple_.g1_z, triple_.kappa_z, triple_.lambda_z);
}

template class Model<Pack>;
template class Model<Wide>;

}  // namespace caliburn
