#include "amplitude/running.h"

#include <cmath>

namespace caliburn {
namespace {

// Either error changes me2 by less than 1e-7, even on a resonance.
double coupling_tolerance(double /*s*/) { return 2e-10; }
double self_energy_tolerance(double s) { return 5e-10 * (std::abs(s) + last_hadronic_step); }

template <auto function>
Tabulated tabulate(const FermionLoops<double>& loops, double (*tolerance)(double)) {
  return {[loops](double s) { return (loops.*function)(s); }, tolerance, last_hadronic_step};
}

}  // namespace

Running<Pack>::Running(const ModelSettings& model)
    : loops_(model, fit_top_mass(model)),
      e2(tabulate<&FermionLoops<double>::e2>(loops_, coupling_tolerance)),
      top_w(tabulate<&FermionLoops<double>::top_w>(loops_, self_energy_tolerance)),
      top_z(tabulate<&FermionLoops<double>::top_z>(loops_, self_energy_tolerance)) {
  if (model.scheme == Scheme::running_all) {
    g2_ = tabulate<&FermionLoops<double>::g2>(loops_, coupling_tolerance);
  }
}

Pack Running<Pack>::g2(Pack s) const {
  if (g2_) return (*g2_)(s);
  Pack values{};
  for (int lane = 0; lane < lanes; ++lane) values[lane] = loops_.g2(s[lane]);
  return values;
}

}  // namespace caliburn
