#pragma once

#include <memory>
#include <optional>

#include "amplitude/fermion_loops.h"
#include "amplitude/tabulated.h"
#include "base/wide.h"

namespace caliburn {

/// The fermion loops for a number type: exact for Wide, and from tables for a pack.
template <class Real>
class Running : public FermionLoops<Real> {
 public:
  explicit Running(const ModelSettings& model) : FermionLoops<Real>(model, fit_top_mass(model)) {}
};

template <>
class Running<Pack> {
  FermionLoops<double> loops_;

 public:
  explicit Running(const ModelSettings& model);

  Tabulated e2;
  Tabulated top_w;
  Tabulated top_z;

  [[nodiscard]] Pack g2(Pack s) const;

 private:
  std::optional<Tabulated> g2_;  ///< Only where g runs.
};

/// Null in the schemes that do not run.
template <class Real>
std::unique_ptr<Running<Real>> make_running(const ModelSettings& model) {
  return model.runs() ? std::make_unique<Running<Real>>(model) : nullptr;
}

}  // namespace caliburn
