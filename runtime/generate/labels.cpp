#include "generate/labels.h"

#include <algorithm>
#include <span>

#include "base/repacker.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

/// A factor on a history's propagators that leaves all other diagrams below the rounding.
constexpr double magnifier = 0x1p64;

bool is_resonance(const Propagator& line) { return line.resonant && line.is_outgoing(); }

bool has_resonance(const History& history, const Propagator& sought) {
  return std::ranges::any_of(history.resonances(), [&](const Propagator& line) {
    return line.particle == sought.particle && line.legs == sought.legs;
  });
}

bool is_history_of(const History& history, const Diagram& diagram,
                   const ProcessDescription& process) {
  int found = 0;
  for (const int position : diagram.propagators) {
    const Propagator& line = process.propagators[position];
    if (!is_resonance(line)) continue;
    if (!has_resonance(history, line)) return false;
    ++found;
  }
  return found == history.size;
}

/// Draws an index in proportion to its weight, in each lane.
IndexPack choose(std::span<const Pack> weights, Pack uniform) {
  Pack total{};
  for (const Pack weight : weights) total += weight;
  Pack left = uniform * total;
  IndexPack chosen{};
  for (std::int64_t index = 0; index < std::ssize(weights); ++index) {
    chosen = ((left > 0) & (weights[index] > 0)) ? IndexPack{} + index : chosen;
    left -= weights[index];
  }
  return chosen;
}

/// The squares of single diagrams depend on the gauge. In this one, those of a forward electron
/// have no parts that cancel.
PhysicsSettings in_label_gauge(PhysicsSettings settings) {
  settings.model.photon_gauge = 1;
  return settings;
}

}  // namespace

LabelDrawer::LabelDrawer(const Process& process, const RunSettings& settings,
                         const Running<Pack>* running)
    : settings_(in_label_gauge(settings)),
      hard_(process, settings_, running),
      matrix_element_(hard_.matrix_element()),
      takes_amplitudes_(settings.model.photon_gauge == settings_.model.photon_gauge &&
                        !settings.integration.volume && !is_slow(settings.integration.arithmetic)),
      has_gluons_(settings.model.qcd) {
  const ProcessDescription& description = process.description;
  for (int number = 1; number <= 6; ++number) {
    masses_[number - 1] = settings.model.masses[description.flavour(number)];
  }
  const SelectedDiagrams selected(description, settings.model);
  for (const Propagator& line : selected.propagators()) {
    if (!is_resonance(line)) continue;
    const auto [mass, width] = settings.model.pole_of(line.particle);
    const double yukawa = settings.model.yukawa[description.flavour(first_of(line.legs))];
    const double coupling = line.particle == Particle::higgs ? yukawa / settings.model.mass_z : 1;
    resonances_.push_back(line);
    peaks_.push_back({mass * mass, std::pow(mass * width, 2), coupling * coupling});
  }
  for (int index = 0; index < std::ssize(process.histories); ++index) {
    const History& history = process.histories[index];
    const auto has_it = [&](const Diagram& diagram) {
      return is_history_of(history, diagram, description);
    };
    if (std::ranges::none_of(selected.diagrams(), has_it)) continue;
    PossibleHistory& possible = histories_.emplace_back(PossibleHistory{index, {}});
    for (int position = 0; position < std::ssize(resonances_); ++position) {
      if (has_resonance(history, resonances_[position])) possible.resonances.push_back(position);
    }
  }
  factors_.resize(resonances_.size());
  likelihoods_.resize(histories_.size());
}

void LabelDrawer::take_amplitudes(std::span<const Complex<Pack>> weighed, int lane, int own_lane) {
  auto next = weighed.begin();
  for (int flow = 0; takes_amplitudes_ && flow < matrix_element_.code().flows; ++flow) {
    ByState& own = matrix_element_.amplitudes()[flow].values;
    for (const Legs state : matrix_element_.states(Spins::sampled))
      copy_lane(*next++, lane, own[state], own_lane);
  }
}

const Kinematics<Pack>& LabelDrawer::set_momenta(const Momenta<Pack>& momenta) {
  matrix_element_.set_momenta(momenta);
  matrix_element_.set_couplings();
  return matrix_element_.kinematics();
}

Complex<Pack> LabelDrawer::amplitude(int flow) const {
  Complex<Pack> sum{};
  const ByState& values = matrix_element_.amplitudes()[flow].values;
  for (const Legs state : matrix_element_.states(Spins::others_chosen))
    sum = sum + row_[state] * values[state];
  return sum;
}

Complex<Pack> LabelDrawer::amplitude(IndexPack flow) const {
  return any(flow != 0) ? select(flow == 0, amplitude(0), amplitude(1)) : amplitude(0);
}

IndexPack LabelDrawer::draw_helicities(const HelicityBasis& basis, Spins spins, Legs drawn,
                                       IndexPack known, Legs settled, Pack uniform) {
  const std::span<const Legs> states = matrix_element_.states(spins);
  for (int flow = 0; flow < matrix_element_.code().flows; ++flow) {
    ByState& values = turned_[flow].values;
    for (const Legs state : states)
      values[state] = matrix_element_.amplitudes()[flow].values[state];
    basis.turn(values, states, drawn & matrix_element_.code().massive_legs);
  }
  const Legs with_shares = ~matrix_element_.single_spin_legs(spins);
  std::array<Pack, all_states.count()> weights;
  for (auto* weight = weights.data(); const Legs state : states) {
    const Pack square = colour_sum(turned_[0].values[state], turned_[1].values[state]);
    *weight++ = select(((known ^ state) & settled) == 0,
                       matrix_element_.beam_share(state, with_shares) * square, Pack{});
  }
  IndexPack chosen = choose(std::span(weights).first(states.size()), uniform);
  for (int lane = 0; lane < lanes; ++lane) chosen[lane] = states[chosen[lane]] & drawn;
  return known | chosen;
}

IndexPack LabelDrawer::draw_state(const HelicityBasis& basis, const Pack* uniform) {
  if (!takes_amplitudes_) matrix_element_.evaluate_amplitudes();
  const Legs sampled = matrix_element_.single_spin_legs(Spins::sampled);
  const IndexPack others =
      draw_helicities(basis, takes_amplitudes_ ? Spins::sampled : Spins::summed,
                      all_legs & ~sampled, IndexPack{}, 0, uniform[0]);
  std::array<SpinState<Pack>, 6> states;
  for (Legs left = matrix_element_.single_spin_legs(Spins::others_chosen); left != 0;
       left &= left - 1) {
    states[first_of(left) - 1] = basis.spin_state(first_of(left), others);
  }
  matrix_element_.choose_other_spins(states);
  matrix_element_.evaluate_amplitudes();
  const Legs massless = all_legs & ~matrix_element_.code().massive_legs;
  return draw_helicities(basis, Spins::others_chosen, sampled, others, massless, uniform[1]);
}

void LabelDrawer::set_row(const HelicityBasis& basis, IndexPack state) {
  const Legs massless = all_legs & ~matrix_element_.code().massive_legs;
  const std::span<const Legs> states = matrix_element_.states(Spins::others_chosen);
  for (const Legs each : states) {
    row_[each] = {select(((state ^ each) & massless) == 0, constant<Pack>(1), Pack{}), Pack{}};
  }
  for (Legs left = matrix_element_.single_spin_legs(Spins::sampled); left != 0; left &= left - 1) {
    const SpinState<Pack> amounts = basis.spin_state(first_of(left), state);
    for (const Legs each : states)
      row_[each] = row_[each] * amounts[holds(each, first_of(left)) ? 1 : 0];
  }
}

void LabelDrawer::guess_likelihoods() {
  for (std::size_t index = 0; index < resonances_.size(); ++index) {
    const Peak& peak = peaks_[index];
    const Pack s = matrix_element_.kinematics().invariant(resonances_[index].legs);
    factors_[index] = peak.strength * s * s / ((s - peak.mass2) * (s - peak.mass2) + peak.width2);
  }
  for (auto likelihood = likelihoods_.begin(); const PossibleHistory& history : histories_) {
    *likelihood = constant<Pack>(1);
    for (const int resonance : history.resonances) *likelihood *= factors_[resonance];
    ++likelihood;
  }
}

IndexPack LabelDrawer::next_history(Pack& magnification) {
  IndexPack next{};
  Pack best = constant<Pack>(-1);
  for (std::int64_t index = 0; index < std::ssize(histories_); ++index) {
    next = likelihoods_[index] > best ? IndexPack{} + index : next;
    best = max(best, likelihoods_[index]);
  }
  std::ranges::fill(factors_, Pack{});
  magnification = constant<Pack>(1);
  for (int lane = 0; lane < lanes; ++lane) {
    likelihoods_[next[lane]][lane] = -1;
    for (const int resonance : histories_[next[lane]].resonances) {
      factors_[resonance][lane] = magnifier;
      magnification[lane] *= magnifier;
    }
  }
  return next;
}

IndexPack LabelDrawer::draw_history(IndexPack flow, Pack uniform, Mask is_open) {
  guess_likelihoods();
  Complex<Pack> rest = amplitude(flow);
  IndexPack chosen{};
  for (std::size_t left = histories_.size(); any(is_open); --left) {
    Pack magnification;
    const IndexPack tried = next_history(magnification);
    chosen = is_open ? tried : chosen;
    if (left == 1) break;
    matrix_element_.evaluate_amplitudes(resonances_, factors_);
    const Complex<Pack> own = amplitude(flow) * (1 / magnification);
    rest = rest - own;
    const Pack chance = norm(own) / (norm(own) + norm(rest));
    is_open &= ~(uniform < chance);
    uniform = (uniform - chance) / (1 - chance);
  }
  return chosen;
}

std::array<Labels, lanes> LabelDrawer::draw(const Momenta<Pack>& momenta,
                                            const LightCone<Pack>& observer, const Pack* uniform,
                                            int count) {
  const HelicityBasis basis(momenta, masses_, observer);
  const IndexPack state = draw_state(basis, uniform);
  set_row(basis, state);
  // The gluon's singlet part only corrects the colour sum. As a flow of its own it would make a
  // tenth of all pairs from a gluon colourless.
  matrix_element_.set_leading_colour(true);
  IndexPack flow{};
  if (matrix_element_.code().flows > 1) {
    if (has_gluons_) matrix_element_.evaluate_amplitudes();
    flow = choose(std::array{norm(amplitude(0)), norm(amplitude(1))}, uniform[2]);
  }
  const IndexPack history = draw_history(flow, uniform[3], lane_numbers() < count);
  matrix_element_.set_leading_colour(false);

  std::array<Labels, lanes> labels{};
  for (int lane = 0; lane < lanes; ++lane) {
    labels[lane].flow = static_cast<int>(flow[lane]);
    labels[lane].history = histories_[history[lane]].index;
    const auto bits = static_cast<Legs>(state[lane]);
    for (int number = 1; number <= 6; ++number) {
      const int outgoing = holds(bits, number) ? -1 : 1;
      labels[lane].helicities[number - 1] =
          number <= 2 ? matrix_element_.beam_helicity(number, bits) : outgoing;
    }
  }
  return labels;
}

}  // namespace caliburn
