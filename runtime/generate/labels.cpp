#include "generate/labels.h"

#include <algorithm>
#include <span>

#include "base/pack_math.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

bool is_resonance(const Propagator& line) { return line.resonant && line.is_outgoing(); }

bool has_resonance(const History& history, const Propagator& sought) {
  return std::ranges::any_of(history.resonances(), [&](const Propagator& line) {
    return line.particle == sought.particle && line.legs == sought.legs;
  });
}

bool contains(const History& whole, const History& part) {
  return std::ranges::all_of(part.resonances(),
                             [&](const Propagator& line) { return has_resonance(whole, line); });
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

LabelDrawer::LabelDrawer(const Process& process, const PhysicsSettings& settings,
                         const Running<Pack>* running)
    : matrix_element_(process, in_label_gauge(settings), running), has_gluons_(settings.model.qcd) {
  const ProcessDescription& description = process.description;
  for (int number = 1; number <= 6; ++number) {
    masses_[number - 1] = settings.model.masses[description.flavour(number)];
  }
  const SelectedDiagrams selected(description, settings.model);
  for (int index = 0; index < std::ssize(process.histories); ++index) {
    const History& history = process.histories[index];
    const auto has_it = [&](const Diagram& diagram) {
      return is_history_of(history, diagram, description);
    };
    if (std::ranges::none_of(selected.diagrams(), has_it)) continue;
    PossibleHistory possible{index, {}, {}};
    for (const Propagator& line : selected.propagators()) {
      if (is_resonance(line) && !has_resonance(history, line)) {
        possible.other_resonances.push_back(line);
      }
    }
    for (int earlier = 0; earlier < std::ssize(histories_); ++earlier) {
      if (contains(history, process.histories[histories_[earlier].index])) {
        possible.contained.push_back(earlier);
      }
    }
    histories_.push_back(std::move(possible));
  }
  history_amplitudes_.resize(histories_.size());
  history_weights_.resize(histories_.size());
}

const Kinematics<Pack>& LabelDrawer::set_momenta(const Momenta<Pack>& momenta) {
  matrix_element_.set_momenta(momenta);
  matrix_element_.set_couplings();
  return matrix_element_.kinematics();
}

Complex<Pack> LabelDrawer::amplitude(const ByState& row, int flow) const {
  Complex<Pack> sum{};
  const ByState& values = matrix_element_.amplitudes()[flow].values;
  for (const Legs state : matrix_element_.code().states) sum = sum + row[state] * values[state];
  return sum;
}

Complex<Pack> LabelDrawer::amplitude(const ByState& row, IndexPack flow) const {
  Complex<Pack> first = amplitude(row, 0);
  if (!any(flow != 0)) return first;
  Complex<Pack> second = amplitude(row, 1);
  return {select(flow == 0, first.re, second.re), select(flow == 0, first.im, second.im)};
}

IndexPack LabelDrawer::draw_state(const HelicityBasis& basis, Pack uniform) {
  matrix_element_.evaluate_without({});
  Amplitudes<Pack> turned = matrix_element_.amplitudes();
  for (int flow = 0; flow < matrix_element_.code().flows; ++flow) basis.turn(turned[flow].values);
  std::array<Pack, all_states.count()> weights;
  for (Legs state = 0; state <= all_legs; ++state) {
    weights[state] = matrix_element_.beam_share(state) *
                     colour_sum(turned[0].values[state], turned[1].values[state]);
  }
  return choose(weights, uniform);
}

IndexPack LabelDrawer::draw_history(const ByState& row, IndexPack flow, Pack uniform) {
  // With the other resonances switched off, what remains is a history and those that it contains.
  // The last history is what the others leave of the whole.
  Complex<Pack> rest = amplitude(row, flow);
  for (std::size_t index = 0; index + 1 < histories_.size(); ++index) {
    matrix_element_.evaluate_without(histories_[index].other_resonances);
    Complex<Pack>& own = history_amplitudes_[index] = amplitude(row, flow);
    for (const int smaller : histories_[index].contained) own = own - history_amplitudes_[smaller];
    rest = rest - own;
    history_weights_[index] = norm(own);
  }
  history_weights_.back() = norm(rest);
  return choose(history_weights_, uniform);
}

std::array<Labels, lanes> LabelDrawer::draw(const Momenta<Pack>& momenta,
                                            const LightCone<Pack>& observer, const Pack* uniform) {
  const HelicityBasis basis(momenta, masses_, observer);
  const IndexPack state = draw_state(basis, uniform[0]);
  const ByState row = basis.row(state);
  // The gluon's singlet part only corrects the colour sum. As a flow of its own it would make a
  // tenth of all pairs from a gluon colourless.
  matrix_element_.set_leading_colour(true);
  IndexPack flow{};
  if (matrix_element_.code().flows > 1) {
    if (has_gluons_) matrix_element_.evaluate_without({});
    flow = choose(std::array{norm(amplitude(row, 0)), norm(amplitude(row, 1))}, uniform[1]);
  }
  const IndexPack history = draw_history(row, flow, uniform[2]);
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
