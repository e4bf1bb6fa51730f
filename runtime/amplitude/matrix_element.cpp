#include "amplitude/matrix_element.h"

#include <algorithm>
#include <cmath>

#include "base/wide.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

template <class Real>
AmplitudeCode<Real> choose_code(const Process& process, const ModelSettings& model) {
  if constexpr (std::is_same_v<Real, Wide>) {
    return process.wide;
  } else {
    Features needed{.higgs = model.higgs};
    needed.gluons = model.qcd && process.description.diagram_counts.gluon > 0;
    const auto note = [&](Flavour f) {
      needed.massive_neutrinos |= is_neutrino(f) && (model.masses[f] != 0 || model.yukawa[f] != 0);
    };
    std::ranges::for_each(process.description.final_state, note);
    for (const Propagator& line : process.description.propagators) note(line.flavour);
    return *std::ranges::find_if(process.variants, [&](const AmplitudeCode<Pack>& variant) {
      return variant.features.covers(needed);
    });
  }
}

/// The model as the code sees it, which may have been written for other generations.
ModelSettings as_seen_by(const ProcessDescription& process, const ModelSettings& model) {
  ModelSettings seen = model;
  const ByFlavour<Flavour>& actual = process.actual_flavours;
  for (const Flavour flavour : all_flavours) {
    seen.masses[flavour] = model.masses[actual[flavour]];
    seen.yukawa[flavour] = model.yukawa[actual[flavour]];
  }
  for (const Flavour up : up_quarks) {
    for (const Flavour down : down_quarks) seen.ckm(up, down) = model.ckm(actual[up], actual[down]);
  }
  return seen;
}

/// A massless beam along -z has p+ = 0, and its spinors are the limit of a small tilt.
template <class Real>
double beam_tilt() {
  return std::is_same_v<Real, Wide> ? std::pow(Wide::epsilon(), 1.25) : 1e-30;
}

}  // namespace

const ProcessDescription& description_of(const Process& process) { return process.description; }

template <class Real>
MatrixElement<Real>::MatrixElement(const Process& process, const PhysicsSettings& settings,
                                   const Running<Real>* running)
    : process_(process),
      code_(choose_code<Real>(process, settings.model)),
      model_(as_seen_by(process.description, settings.model), running),
      massless_beams_(settings.model.masses[Flavour::e] == 0),
      colours_(constant<Real>(1)),
      partial_sums_(SelectedDiagrams(process.description, settings.model).partial_sums()) {
  const Real one = constant<Real>(1);
  point_.fermion_scales.fill(one);
  for (BosonLine<Real>& line : point_.lines) {
    line.photon_scale = line.gluon_scale = line.weak_scale = line.higgs_scale = one;
  }
  for (int index = 0; index < 6; ++index) {
    const Real mass = constant<Real>(settings.model.masses[process.description.flavour(index + 1)]);
    point_.spinors[index].mass = mass;
    masses2_[index] = mass * mass;
  }
  const auto share = [&](Beam beam, Legs state, Legs among) {
    const double along = beam_helicity(beam, state) * settings.beams.polarisation[beam];
    return holds(among, beam) ? (1.0 + constant<Real>(along)) / 2.0 : one;
  };
  for (Legs among = 0; among <= beam_legs; ++among) {
    for (Legs state = 0; state <= beam_legs; ++state) {
      beam_shares_[among][state] = share(positron, state, among) * share(electron, state, among);
    }
  }
  for (int number = 1; number <= 6; ++number) {
    const Legs leg = legs(number);
    sampled_amounts_[number - 1] = {sqrt(beam_share(0, leg)), sqrt(beam_share(leg, leg))};
  }
  for (const Spins spins : {Spins::summed, Spins::sampled, Spins::others_chosen}) {
    for (const Legs state : code_.states) {
      if ((state & single_spin_legs(spins)) == 0) states_[static_cast<int>(spins)].push_back(state);
    }
  }
  for (const int partner : process.flows[0]) {
    if (partner != 0) colours_ = colours_ * 3.0;
  }
}

template <class Real>
Legs MatrixElement<Real>::single_spin_legs(Spins spins) const {
  if (spins == Spins::summed) return 0;
  const Legs sampled = process_.sampled_legs;
  return spins == Spins::sampled ? sampled : code_.massive_legs & ~sampled;
}

template <class Real>
int MatrixElement<Real>::beam_helicity(int beam, Legs state) const {
  // A massive spinor's spin is quantised along +z, against the flight of beam 2.
  const bool reversed = beam == 2 && !massless_beams_;
  return holds(state, beam) != reversed ? 1 : -1;
}

template <class Real>
void MatrixElement<Real>::set_momenta(const Momenta<Real>& momenta) {
  spins_ = Spins::summed;
  point_.kinematics.set(momenta, masses2_);
  Real normalisation = colours_;
  for (int number = 1; number <= 6; ++number) {
    const LightCone<Real>& p = momenta[number - 1];
    Spinors<Real>& leg = point_.spinors[number - 1];
    if (number == 2 && massless_beams_) {
      const Real tilt = constant<Real>(beam_tilt<Real>());
      leg.slope = {1.0 / tilt, Real{}};
      leg.flip = Real{};
      normalisation = normalisation * (p.minus * tilt * tilt);
    } else {
      const Real& inverse_plus = point_.kinematics.inverse_plus(number);
      leg.slope = p.perp * inverse_plus;
      leg.flip = (number <= 2 ? leg.mass : -leg.mass) * inverse_plus;
      normalisation = normalisation * p.plus;
    }
    leg.opposite_slope = -conj(leg.slope);
  }
  normalisation_ = normalisation;
}

template <class Real>
void MatrixElement<Real>::set_couplings() {
  for (const Legs pair : process_.neutral_pairs) {
    model_.set_neutral(point_.lines[pair_index(pair)], kinematics().invariant(pair));
  }
  for (const Legs pair : process_.charged_pairs) {
    model_.set_charged(point_.lines[pair_index(pair)], kinematics().invariant(pair));
  }
}

template <class Real>
void MatrixElement<Real>::set_single(int number, const SpinState<Real>& state) {
  single_states_[number - 1] = state;
  point_.spinors[number - 1].set_single(state[0], state[1]);
}

template <class Real>
void MatrixElement<Real>::sample_spins(const SpinSigns<Real>& signs) {
  spins_ = Spins::sampled;
  signs_ = signs;
  auto sign = signs.begin();
  for (Legs left = process_.sampled_legs; left != 0; left &= left - 1) {
    const auto& [first, second] = sampled_amounts_[first_of(left) - 1];
    set_single(first_of(left), {{{first, Real{}}, {second * *sign++, Real{}}}});
  }
}

template <class Real>
void MatrixElement<Real>::choose_other_spins(const std::array<SpinState<Real>, 6>& states) {
  spins_ = Spins::others_chosen;
  for (Legs left = single_spin_legs(spins_); left != 0; left &= left - 1) {
    set_single(first_of(left), states[first_of(left) - 1]);
  }
}

template <class Real>
void MatrixElement<Real>::project_on_single_spins() {
  for (Legs left = single_spin_legs(spins_); left != 0; left &= left - 1) {
    const int number = first_of(left);
    const auto& [first, second] = single_states_[number - 1];
    for (int flow = 0; flow < code_.flows; ++flow) {
      auto& values = amplitudes_[flow].values;
      for (const Legs state : code_.states) {
        if (holds(state, number)) continue;
        values[state] = first * values[state] + second * values[state | legs(number)];
      }
    }
  }
}

template <class Real>
void MatrixElement<Real>::evaluate_amplitudes(std::span<const Propagator> lines,
                                              std::span<const Real> factors) {
  const Spins spins = code_.add[static_cast<int>(spins_)] != nullptr ? spins_ : Spins::summed;
  for (int flow = 0; flow < code_.flows; ++flow) {
    amplitudes_[flow].partial_squares = Real{};
    for (const Legs state : states(spins)) amplitudes_[flow].values[state] = Complex<Real>{};
  }
  const auto multiply = [&](const Propagator& line, const Real& factor) {
    Real& scale = point_.scale_of(line);
    saved_scales_.emplace_back(&scale, std::exchange(scale, scale * factor));
  };
  for (const std::vector<Propagator>& unselected : partial_sums_) {
    for (const Propagator& line : unselected) multiply(line, Real{});
    for (std::size_t index = 0; index < lines.size(); ++index)
      multiply(lines[index], factors[index]);
    code_.add[static_cast<int>(spins)](model_, point_, amplitudes_);
    for (; !saved_scales_.empty(); saved_scales_.pop_back()) {
      *saved_scales_.back().first = saved_scales_.back().second;
    }
  }
  if (spins != spins_) project_on_single_spins();
}

template <class Real>
Real MatrixElement<Real>::evaluate() {
  evaluate_amplitudes();
  Real polarised{};
  Real plain{};
  const Legs summed = ~single_spin_legs(spins_);
  const auto add = [&](Legs state, const Real& square) {
    polarised = polarised + beam_share(state, summed) * square;
    plain = plain + square;
  };
  Real partial = amplitudes_[0].partial_squares;
  if (code_.flows == 1) {
    for (const Legs state : states(spins_)) add(state, norm(amplitudes_[0].values[state]));
  } else {
    partial = partial + amplitudes_[1].partial_squares;
    for (const Legs state : states(spins_)) {
      add(state, colour_sum(amplitudes_[0].values[state], amplitudes_[1].values[state]));
    }
  }
  cancellation_ = partial / plain;
  return polarised * normalisation_;
}

template class MatrixElement<Pack>;
template class MatrixElement<Wide>;

}  // namespace caliburn
