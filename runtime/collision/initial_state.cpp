#include "collision/initial_state.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "collision/mappings.h"
#include "montecarlo/grid_lookup.h"

namespace caliburn {
namespace {

/// In units of the electron mass squared. The exponent, ln(scale) - 1, must stay positive.
constexpr double least_scale = 3;

double squared(double x) { return x * x; }

/// Samples u from u / (1 + u)^2 up to `most`, the shape of a photon's squared angle in units of the
/// dead cone. The integral is v - 1 + exp(-v) with v = ln(1 + u), inverted by Newton's method.
Pack sample_dead_cone(Pack most, Pack uniform) {
  const Pack target = uniform * (log(1 + most) - most / (1 + most));
  Pack v = min(target + 1, target + sqrt(2 * target));
  for (int step = 0; step < 3; ++step) {
    const Pack slope = 1 - exp(-v);
    v -= (v - slope - target) / slope;
  }
  return min(max(exp(v) - 1, 0.0), most);
}

/// s-hat over s is (1 - y1)(1 - y2) plus this times y1 y2.
Pack misalignment(const PerBeam<Radiation::Photon>& photons) {
  const auto& [a, b] = photons.values;
  return 0.5 * (a.angle * b.angle - a.angle - b.angle -
                (a.transverse.re * b.transverse.re + a.transverse.im * b.transverse.im));
}

EnergyLossMap energy_loss_map(const ProcessDescription& process, const PhysicsSettings& settings,
                              double least_sqrt_shat) {
  const double s = squared(settings.beams.sqrt_s);
  const ModelSettings& model = settings.model;
  const bool radiates_pairs = std::ranges::any_of(process.propagators, [](const Propagator& line) {
    return line.particle == Particle::photon && (line.legs & beam_legs) == 0;
  });
  // No uniform number of 32 bits leads beyond 7 standard deviations.
  const double greatest_s =
      s * settings.beams.greatest_factor(positron, 7) * settings.beams.greatest_factor(electron, 7);
  return {std::max(1 - squared(least_sqrt_shat) / greatest_s, 1e-15), 1 - squared(model.mass_z) / s,
          model.mass_z * std::max(model.width_z, 1e-3) / s, radiates_pairs};
}

}  // namespace

InitialState::InitialState(const ProcessDescription& process, const PhysicsSettings& settings,
                           double least_sqrt_shat)
    : isr_(settings.isr),
      beams_(settings.beams),
      alpha_(settings.model.alpha_zero),
      electron_mass2_(squared(settings.model.masses[Flavour::e])),
      energy_loss_(energy_loss_map(process, settings, least_sqrt_shat)),
      at_nominal_s_(constant<Pack>(std::max(
                        isr_.scale_factor * squared(beams_.sqrt_s) / electron_mass2_, least_scale)),
                    alpha_),
      shapes_(beam_shapes(settings)) {
  for (const auto& shape : shapes_) {
    spectrum_grids_ += shape->grid_variables();
    plain_variables_ += shape->plain_variables();
  }
  for (int number = 3; number <= 6; ++number) {
    if (process.flavour(number) == Flavour::e) scattered_[beam_like(number)] |= legs(number);
  }
  for (const IsrMode mode : isr_.mode) {
    photon_grids_ += static_cast<int>(mode != IsrMode::off) + static_cast<int>(mode == IsrMode::pt);
    plain_variables_ += static_cast<int>(mode == IsrMode::pt);
  }
}

bool InitialState::splits_loss() const {
  const auto is_collinear = [](IsrMode mode) {
    return mode != IsrMode::off && mode != IsrMode::pt;
  };
  return std::ranges::all_of(isr_.mode, is_collinear);
}

std::vector<Grid> InitialState::initial_grids() const {
  const double beta = at_nominal_s_.beta()[0];
  std::vector<Grid> grids;
  for (const IsrMode mode : isr_.mode) {
    if (mode != IsrMode::off) grids.push_back(energy_loss_.initial_grid(beta));
    if (mode == IsrMode::pt) grids.emplace_back();
  }
  if (splits_loss()) grids = {energy_loss_.initial_grid(2 * beta), loss_split_.initial_grid()};
  for (const auto& shape : shapes_)
    std::ranges::copy(shape->initial_grids(), std::back_inserter(grids));
  return grids;
}

std::vector<Grid> InitialState::wide_angle_grids(Beam beam) const {
  const auto rising = [](double bins_per_e_fold) {
    std::array<double, Grid::bins> shares{};
    for (int bin = 0; bin < Grid::bins; ++bin) {
      shares[bin] = 1e-3 + std::exp((bin + 1 - Grid::bins) / bins_per_e_fold);
    }
    return Grid(shares);
  };
  std::vector<Grid> grids = initial_grids();
  const std::size_t energy = beam == positron ? 0 : photon_grids_ - 2;
  grids[energy] = rising(12);
  grids[energy + 1] = rising(4);
  return grids;
}

const Pack* InitialState::sample_energies(const Pack* from_grids, const Pack* plain,
                                          Radiation& radiation) const {
  from_grids += photon_grids_;
  for (const auto& shape : shapes_) {
    const BeamShape::Sample sample = shape->sample(from_grids, plain);
    from_grids += shape->grid_variables();
    plain += shape->plain_variables();
    radiation.jacobian *= sample.weight;
    for (const Beam beam : both_beams) radiation.energy_factors[beam] *= sample.factors[beam];
  }
  radiation.sqrt_s *= sqrt(radiation.energy_factors[positron] * radiation.energy_factors[electron]);
  return plain;
}

EnergyLossMap::Sample InitialState::sample_loss(Pack r, const Radiation& radiation) const {
  const EnergyLossMap::Sample loss = energy_loss_.sample(r);
  if (spectrum_grids_ == 0) return loss;
  const PerBeam<Pack>& factors = radiation.energy_factors;
  return energy_loss_.at_reduced_s(loss, factors[positron] * factors[electron]);
}

void InitialState::sample_each_photon(const Pack* from_grids, const Pack* plain,
                                      Radiation& radiation) const {
  const Pack one = constant<Pack>(1);
  for (int grid = 0; const Beam beam : both_beams) {
    if (isr_.mode[beam] == IsrMode::off) continue;
    Radiation::Photon& photon = radiation.photons[beam];
    const EnergyLossMap::Sample loss = sample_loss(from_grids[grid++], radiation);
    const Mask emitted = loss.bin > 0;
    photon.y = loss.y;
    photon.resolved = select(emitted, one, Pack{});
    radiation.jacobian *= loss.jacobian;
    if (isr_.mode[beam] != IsrMode::pt) continue;
    PoleMap cone(constant<Pack>(2 * electron_mass2_ / squared(beams_.sqrt_s)), 2 * one);
    radiation.bins[grid] = select(emitted, radiation.bins[grid], Grid::unused_bin * one);
    photon.angle = min(max(cone.sample(from_grids[grid++]), 0.0), 2.0);
    photon.transverse = sqrt(photon.angle * (2 - photon.angle)) * unit_phase(*plain++);
    radiation.jacobian /= select(emitted, cone.invert(photon.angle).density, one);
  }
}

void InitialState::sample_both_photons(const Pack* from_grids, Radiation& radiation) const {
  const EnergyLossMap::Sample total = sample_loss(from_grids[0], radiation);
  const LossSplit::Sample split =
      loss_split_.sample(total, energy_loss_.resolution(), from_grids[1]);
  radiation.bins[1] = select(total.bin > 0, radiation.bins[1], constant<Pack>(Grid::unused_bin));
  radiation.jacobian *= split.jacobian;
  for (const Beam beam : both_beams) {
    radiation.photons[beam].y = split.y[beam];
    radiation.photons[beam].resolved = select(split.is_resolved[beam], constant<Pack>(1), Pack{});
  }
}

void InitialState::sample(const Pack* from_grids, const Pack* plain, bool split,
                          Radiation& radiation) const {
  const Pack one = constant<Pack>(1);
  for (int grid = 0; grid < grid_variables(); ++grid) {
    radiation.bins[grid] = to_pack(bin_of(from_grids[grid]));
  }
  radiation.energy_factors = {one, one};
  radiation.sqrt_s = constant<Pack>(beams_.sqrt_s);
  radiation.jacobian = one;
  if (!shapes_.empty()) plain = sample_energies(from_grids, plain, radiation);
  radiation.sqrt_shat = radiation.sqrt_s;
  radiation.photons = {};
  if (photon_grids_ == 0) return;

  if (split) {
    sample_both_photons(from_grids, radiation);
  } else {
    sample_each_photon(from_grids, plain, radiation);
  }
  const Pack y_a = radiation.photons[positron].energy_share();
  const Pack y_b = radiation.photons[electron].energy_share();
  radiation.sqrt_shat *=
      sqrt(max((1 - y_a) * (1 - y_b) + y_a * y_b * misalignment(radiation.photons), 0.0));
}

bool InitialState::recoils() const { return std::ranges::count(isr_.mode, IsrMode::recoil) > 0; }

void InitialState::add_photon_pt(Radiation& radiation, const Kinematics<Pack>& hard,
                                 const Pack* uniform) const {
  const Pack reduced_s = radiation.sqrt_s * radiation.sqrt_s * (1 / electron_mass2_);
  for (const Beam beam : both_beams) {
    if (isr_.mode[beam] != IsrMode::recoil) continue;
    // Whatever scale the weight has, a photon beyond |t| would not leave a forward electron so.
    const Pack scale = reduced_scale(momentum_transfer(beam, radiation, hard), isr_.t_min);
    Radiation::Photon& photon = radiation.photons[beam];
    photon.angle = min(2 * sample_dead_cone(min(scale, reduced_s), *uniform++) / reduced_s, 2.0);
    photon.transverse = sqrt(photon.angle * (2 - photon.angle)) * unit_phase(*uniform++);
  }
  // Two photons at an angle take more of s, so both shrink by the factor that restores s-hat.
  const Pack y_a = radiation.photons[positron].energy_share();
  const Pack y_b = radiation.photons[electron].energy_share();
  const Pack both = y_a * y_b;
  const Pack lost = y_a + y_b - both;
  const Pack root =
      sqrt((lost - both) * (lost - both) - 4 * both * lost * misalignment(radiation.photons));
  const Pack factor = select(both > 0, 2 * lost / (y_a + y_b + root), constant<Pack>(1));
  for (const Beam beam : both_beams) radiation.photons[beam].y *= factor;
}

Pack InitialState::momentum_transfer(Beam beam, const Radiation& radiation,
                                     const Kinematics<Pack>& hard) const {
  Pack transfer = radiation.sqrt_s * radiation.sqrt_s;
  for (Legs left = scattered_[beam]; left != 0; left &= left - 1) {
    transfer = min(transfer, -hard.invariant(legs(beam, first_of(left))));
  }
  return transfer;
}

Pack InitialState::reduced_scale(Pack scale, double floor) const {
  return max(scale * (isr_.scale_factor / electron_mass2_), floor);
}

Pack InitialState::weight(const Radiation& radiation, const Kinematics<Pack>& hard) const {
  Pack weight = radiation.jacobian;
  for (const Beam beam : both_beams) {
    if (isr_.mode[beam] == IsrMode::off) continue;
    const bool follows_t = scattered_[beam] != 0 && isr_.scale[beam] == IsrScale::t;
    StructureFunction phi = at_nominal_s_;
    if (follows_t) {
      phi = {reduced_scale(momentum_transfer(beam, radiation, hard), isr_.t_min), alpha_};
    } else if (!shapes_.empty()) {
      phi = {reduced_scale(radiation.sqrt_s * radiation.sqrt_s, least_scale), alpha_};
    }
    const Radiation::Photon& photon = radiation.photons[beam];
    const Mask unresolved = photon.resolved == 0;
    StructureFunction::Parts parts = phi.parts(photon.y, unresolved);
    Pack factor = parts.soft + parts.hard;
    if (isr_.mode[beam] == IsrMode::pt) {
      factor = select(unresolved, factor, phi.at_angle(parts, photon.y, photon.angle));
    }
    weight *= factor;
  }
  return weight;
}

}  // namespace caliburn
