#include "generate/biases.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include "base/pack_math.h"
#include "base/repacker.h"
#include "generate/point_maker.h"
#include "generate/weigher.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

/// They give a bias to about a twentieth of itself.
constexpr int points = 1024;
/// Neither the warm-up nor the estimate has this pass.
constexpr std::uint32_t bias_pass = (1U << 30) - 1;
/// Branching ratios that miss 1 by less are as good as the tree level.
constexpr double tolerated_misfit = 0.01;

/// One input that may be off. `cure` gives the factor on weighed points that puts it right.
struct Probe {
  double* bias;
  std::function<Pack(const Candidate&, const Kinematics<Pack>&)> cure;
  double cured_sum = 0;
};

/// The hard process in another model, whose couplings may be adjusted point by point.
struct OtherModel {
  OtherModel(const Setup& setup, ModelSettings model)
      : settings(with_model(setup.settings, std::move(model))),
        hard(setup.process, settings, setup.running.nominal.get()) {}

  static PhysicsSettings with_model(PhysicsSettings settings, ModelSettings model) {
    settings.model = std::move(model);
    return settings;
  }

  PhysicsSettings settings;
  HardProcess hard;
};

Probe model_probe(double& bias, const Setup& setup, const ModelSettings& model,
                  std::function<void(MatrixElement<Pack>&)> adjust = {}) {
  return {&bias, [other = std::make_shared<OtherModel>(setup, model), adjust = std::move(adjust)](
                     const Candidate& point, const auto&) {
            MatrixElement<Pack>& matrix_element = other->hard.matrix_element();
            point.load(matrix_element, Spins::sampled);
            if (adjust) adjust(matrix_element);
            return other->hard.evaluate(point.momenta, point.weight > 0, {}).values / point.me2;
          }};
}

void add_width_probes(const Setup& setup, const SelectedDiagrams& selected, Widths& biases,
                      std::vector<Probe>& probes) {
  const auto add = [&](Particle particle, double ModelSettings::*width, double Widths::*which) {
    ModelSettings model = setup.settings.model;
    const double fitting = model.sums_of_decays.*which;
    const auto resonates = [&](const Propagator& line) {
      return line.particle == particle && line.resonant;
    };
    if (fitting == 0 || std::abs(fitting - model.*width) <= tolerated_misfit * model.*width ||
        std::ranges::none_of(selected.propagators(), resonates)) {
      return;
    }
    model.*width = fitting;
    probes.push_back(model_probe(biases.*which, setup, model));
  };
  add(Particle::z, &ModelSettings::width_z, &Widths::z);
  add(Particle::w, &ModelSettings::width_w, &Widths::w);
  add(Particle::higgs, &ModelSettings::width_h, &Widths::higgs);
  add(Particle::fermion, &ModelSettings::width_t, &Widths::top);
}

/// Lowers the charge of each photon to the running one, where that is below the fixed one.
void add_alpha_probe(const Setup& setup, const SelectedDiagrams& selected, double& bias,
                     std::vector<Probe>& probes) {
  const ModelSettings& model = setup.settings.model;
  if (model.runs() || model.fixed_alpha() <= model.alpha_zero) return;
  // The top's loop is nil at low virtualities, whatever its mass.
  const FermionLoops<double> loops(model, 2 * model.mass_z);
  const double fixed = 4 * std::numbers::pi * model.fixed_alpha();
  std::vector<Legs> photons;
  for (const Propagator& line : selected.propagators()) {
    if (line.particle == Particle::photon) photons.push_back(line.legs);
  }
  // Without another photon, the beams' own is only nearly real in a negligible tail of W pairs.
  if (std::ranges::count(photons, beam_legs) == std::ssize(photons)) return;
  probes.push_back(model_probe(bias, setup, model, [=](MatrixElement<Pack>& matrix_element) {
    for (const Legs pair : photons) {
      BosonLine<Pack>& line = matrix_element.line(pair);
      for (int lane = 0; lane < lanes; ++lane) {
        line.e[lane] = std::sqrt(std::min(fixed, loops.e2(line.s[lane])));
      }
    }
  }));
}

/// Those of the `wanted` lanes that would pass the cuts if their photons had no pt.
unsigned passing_without_pt(const Setup& setup, const Candidate& point, unsigned wanted) {
  Radiation collinear = point.radiation;
  for (Radiation::Photon& photon : collinear.photons.values) {
    photon.angle = Pack{};
    photon.transverse = Complex<Pack>{};
  }
  LabPack lab;
  setup.laboratory.transform(point.momenta, collinear, lab);
  return setup.selection.passing(lab, wanted);
}

/// Where a photon's pt^2 is above its beam's |t|.
Mask has_excessive_pt(const Setup& setup, const Radiation& radiation,
                      const Kinematics<Pack>& hard) {
  Mask is_excessive{};
  for (const Beam beam : both_beams) {
    const Radiation::Photon& photon = radiation.photons[beam];
    const Pack energy = 0.5 * radiation.sqrt_s * photon.energy_share();
    is_excessive |= energy * energy * norm(photon.transverse) >
                    setup.initial_state.momentum_transfer(beam, radiation, hard);
  }
  return is_excessive;
}

bool has_photon_pt(const Setup& setup) {
  return std::ranges::count(setup.settings.isr.mode, IsrMode::pt) > 0;
}

/// Drops the points that pass the cuts only through an excessive pt.
void add_photon_pt_probe(const Setup& setup, double& bias, std::vector<Probe>& probes) {
  if (!has_photon_pt(setup)) return;
  const auto cure = [&setup](const Candidate& point, const Kinematics<Pack>& hard) {
    const unsigned excessive = lane_bits(has_excessive_pt(setup, point.radiation, hard));
    const unsigned dropped = excessive & ~passing_without_pt(setup, point, excessive);
    Pack factor{};
    for (int lane = 0; lane < lanes; ++lane) factor[lane] = (dropped >> lane & 1U) == 0 ? 1 : 0;
    return factor;
  };
  probes.push_back({&bias, cure});
}

struct Sums {
  double passed = 0;  ///< The weights as they are.
  double lost = 0;    ///< Those of points that fail the cuts only through an excessive pt.
};

Sums run_probes(const Setup& setup, const Plan& plan, std::vector<Probe>& probes) {
  StageClock idle;
  const auto maker = std::make_unique<PointMaker>(setup, idle);
  const auto weigher = std::make_unique<Weigher>(setup, idle);
  const Allocation allocation(plan, points);
  weigher->set_plan(plan, allocation.weights);
  Sums sums;
  const auto weigh_lost = [&](Candidate point, int count) {
    weigher->weigh({&point, 1}, count, {});
    const Mask is_excessive = has_excessive_pt(setup, point.radiation, weigher->kinematics());
    sums.lost += sum_of_lanes(select(is_excessive, point.weight, Pack{}));
  };
  const auto weigh = [&](Candidate point, int count) {
    weigher->weigh({&point, 1}, count, {});
    sums.passed += sum_of_lanes(point.weight);
    for (Probe& probe : probes) {
      const Pack cured = point.weight * probe.cure(point, weigher->kinematics());
      probe.cured_sum += sum_of_lanes(select(point.weight > 0, cured, Pack{}));
    }
  };
  const StreamId stream{setup.settings.integration.seed, bias_pass, 0};
  const auto sobol = std::make_unique<ScrambledSobol>(stream, maker->dimensions(false));
  Repacker<Candidate> passed;
  Repacker<Candidate> lost;
  Candidate candidate{};
  for (int channel = 0; channel < plan.channels(); ++channel) {
    const PointSource source(stream, channel, maker->dimensions(false), sobol.get());
    const int count = allocation.counts[channel];
    for (int first = 0; first < count; first += lanes) {
      const int size = std::min(lanes, count - first);
      const unsigned alive = maker->make(plan, channel, source, first, size, candidate);
      passed.push(candidate, alive, weigh);
      if (!has_photon_pt(setup) || setup.process.user_cuts != nullptr) continue;
      lost.push(candidate, passing_without_pt(setup, candidate, maker->valid(size) & ~alive),
                weigh_lost);
    }
  }
  passed.flush(weigh);
  lost.flush(weigh_lost);
  return sums;
}

}  // namespace

Biases measure_biases(const Setup& setup, const Plan& plan) {
  Biases biases;
  if (setup.settings.integration.volume) return biases;
  const SelectedDiagrams selected(setup.process.description, setup.settings.model);
  std::vector<Probe> probes;
  add_width_probes(setup, selected, biases.widths, probes);
  add_alpha_probe(setup, selected, biases.fixed_alpha, probes);
  add_photon_pt_probe(setup, biases.photon_pt, probes);
  const auto [sum, lost] = probes.empty() ? Sums{} : run_probes(setup, plan, probes);
  if (sum == 0) return biases;
  for (const Probe& probe : probes) *probe.bias = 1 - probe.cured_sum / sum;
  biases.photon_pt -= lost / sum;
  return biases;
}

}  // namespace caliburn
