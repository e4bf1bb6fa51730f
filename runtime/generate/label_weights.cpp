#include "generate/label_weights.h"

#include <algorithm>

#include "generate/helicity_basis.h"
#include "montecarlo/random_numbers.h"

namespace caliburn {
namespace {

bool contains(const History& whole, const History& part) {
  return std::ranges::all_of(part.resonances(), [&](const Propagator& sought) {
    return std::ranges::any_of(whole.resonances(), [&](const Propagator& line) {
      return line.particle == sought.particle && line.legs == sought.legs;
    });
  });
}

/// Draws the index of an item in proportion to its weight.
template <class Items, class WeightOf>
int choose(const Items& items, std::uint32_t random_word, WeightOf weight_of) {
  double total = 0;
  for (const auto& item : items) total += weight_of(item);
  double left = to_uniform(random_word) * total;
  int chosen = 0;
  for (int index = 0; index < static_cast<int>(items.size()) && left > 0; ++index) {
    const double weight = weight_of(items[index]);
    if (weight > 0) chosen = index;
    left -= weight;
  }
  return chosen;
}

bool has_higgs(const History& history) {
  return std::ranges::count(history.resonances(), Particle::higgs, &Propagator::particle) > 0;
}

}  // namespace

LabelWeights::LabelWeights(const Process& process, const Laboratory& laboratory,
                           MatrixElement<Pack>& matrix_element)
    : process_(process),
      laboratory_(laboratory),
      matrix_element_(matrix_element),
      history_weights_(process.histories.size()),
      contained_(process.histories.size()) {
  for (int index = 0; index < static_cast<int>(process.histories.size()); ++index) {
    const History& history = process.histories[index];
    if (has_higgs(history) && !matrix_element.has_higgs()) continue;
    for (const int smaller : possible_) {
      if (contains(history, process.histories[smaller])) contained_[index].push_back(smaller);
    }
    possible_.push_back(index);
  }
}

LabelWeights::ByFlow LabelWeights::squares_of(const Amplitudes<Pack>& amplitudes) const {
  const AmplitudeCode<Pack>& code = matrix_element_.code();
  ByFlow squares{};
  for (int flow = 0; flow < code.flows; ++flow) {
    for (const Legs state : code.states) {
      squares[flow] += matrix_element_.beam_share(state) * norm(amplitudes[flow].values[state]);
    }
  }
  return squares;
}

void LabelWeights::evaluate(const Momenta<Pack>& momenta, const LightCone<Pack>& observer) {
  matrix_element_.set_momenta(momenta);
  matrix_element_.set_couplings();
  matrix_element_.evaluate();
  weigh_helicities(momenta, observer);
  // The gluon's singlet part only corrects the colour sum. As a flow of its own it would make a
  // tenth of all pairs from a gluon colourless.
  matrix_element_.set_leading_colour(true);
  if (matrix_element_.code().flows > 1) matrix_element_.evaluate();
  flow_weights_ = squares_of(matrix_element_.amplitudes());
  weigh_histories();
  matrix_element_.set_leading_colour(false);
}

void LabelWeights::weigh_helicities(const Momenta<Pack>& momenta, const LightCone<Pack>& observer) {
  Amplitudes<Pack> turned = matrix_element_.amplitudes();
  for (int flow = 0; flow < matrix_element_.code().flows; ++flow) {
    for (int number = 3; number <= 6; ++number) {
      const double mass = laboratory_.mass(number);
      if (mass > 0) turn_to_helicity(turned[flow], number, momenta[number - 1], mass, observer);
    }
  }
  for (Legs state = 0; state <= all_legs; ++state) {
    state_weights_[state] = matrix_element_.beam_share(state) *
                            colour_sum(turned[0].values[state], turned[1].values[state]);
  }
}

void LabelWeights::weigh_histories() {
  const AmplitudeCode<Pack>& code = matrix_element_.code();
  const auto for_each_amplitude = [&](auto action) {
    for (int flow = 0; flow < code.flows; ++flow) {
      for (const Legs state : code.states) action(flow, state);
    }
  };
  const auto take_amplitudes = [&](Amplitudes<Pack>& target) {
    for_each_amplitude([&](int flow, Legs state) {
      target[flow].values[state] = matrix_element_.amplitudes()[flow].values[state];
    });
  };
  const auto subtract = [&](Amplitudes<Pack>& target, const Amplitudes<Pack>& part) {
    for_each_amplitude([&](int flow, Legs state) {
      target[flow].values[state] = target[flow].values[state] - part[flow].values[state];
    });
  };
  // With some resonances switched off, what remains is a history and all those that it contains.
  // The last history is what the others leave of the whole.
  history_amplitudes_.resize(process_.histories.size());
  Amplitudes<Pack>& last = history_amplitudes_[possible_.back()];
  take_amplitudes(last);
  for (const int index : std::span(possible_).first(possible_.size() - 1)) {
    matrix_element_.evaluate_only(process_.histories[index]);
    Amplitudes<Pack>& own = history_amplitudes_[index];
    take_amplitudes(own);
    for (const int smaller : contained_[index]) subtract(own, history_amplitudes_[smaller]);
    subtract(last, own);
    history_weights_[index] = squares_of(own);
  }
  history_weights_[possible_.back()] = squares_of(last);
}

Labels LabelWeights::draw(int lane, const std::array<std::uint32_t, 4>& random_words) const {
  Labels labels{};
  labels.flow = choose(flow_weights_, random_words[0], [&](Pack weight) { return weight[lane]; });
  labels.history = choose(history_weights_, random_words[1],
                          [&](const ByFlow& weights) { return weights[labels.flow][lane]; });
  const Legs state =
      choose(state_weights_, random_words[2], [&](Pack weight) { return weight[lane]; });
  for (int number = 1; number <= 6; ++number) {
    const int outgoing = holds(state, number) ? -1 : 1;
    labels.helicities[number - 1] =
        number <= 2 ? matrix_element_.beam_helicity(number, state) : outgoing;
  }
  return labels;
}

}  // namespace caliburn
