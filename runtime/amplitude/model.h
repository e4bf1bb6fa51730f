#pragma once

#include "amplitude/anomalous_vertex.h"
#include "amplitude/boson_line.h"
#include "amplitude/boson_vertices.h"
#include "amplitude/constants.h"
#include "spec/triple_couplings.h"

namespace caliburn {

struct ModelSettings;
template <class Real>
class Running;

/// The Standard Model in one of its schemes.
template <class Real>
class Model {
 public:
  /// `running` is null in the schemes that do not run, and must otherwise outlive the model.
  Model(const ModelSettings& settings, const Running<Real>* running);

  [[nodiscard]] const Constants<Real>& constants() const { return constants_; }
  [[nodiscard]] bool has_loops() const { return running_ != nullptr; }
  [[nodiscard]] bool is_anomalous() const { return is_anomalous_; }

  void set_neutral(BosonLine<Real>& line, const Real& s) const;
  void set_charged(BosonLine<Real>& line, const Real& s) const;

  [[nodiscard]] LoopVertex<Real> loop_vertex(const BosonLine<Real>& photon,
                                             const BosonLine<Real>& w_plus,
                                             const BosonLine<Real>& w_minus) const;
  [[nodiscard]] AnomalousVertex<Real> anomalous_photon(const BosonLine<Real>& line) const;
  [[nodiscard]] AnomalousVertex<Real> anomalous_z(const BosonLine<Real>& line) const;

 private:
  [[nodiscard]] AnomalousVertex<Real> anomalous_vertex(const Complex<Real>& coupling, double g1,
                                                       double kappa, double lambda) const;
  void set_running_poles();

  Constants<Real> constants_;
  Complex<Real> w_pole_mass2_;  ///< In the propagators, whereas the couplings may have no width.
  Complex<Real> z_pole_mass2_;
  Complex<Real> higgs_pole_mass2_;
  const Running<Real>* running_;
  bool g_runs_;
  bool has_higgs_;
  bool is_anomalous_;
  TripleCouplings triple_;
  BosonLine<Real> neutral_{};  ///< The members that do not depend on s.
  BosonLine<Real> charged_{};
  Real g2_at_w_{};
  Complex<Real> w_pole_{};  ///< M^2(s) = coupling^2(s) (pole - top loop(s))
  Complex<Real> z_pole_{};
};

}  // namespace caliburn
