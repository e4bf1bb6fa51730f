#include "input/diagram_parser.h"

#include <algorithm>
#include <set>

#include "base/messages.h"
#include "base/text.h"
#include "input/key_types.h"

namespace caliburn {
namespace {

Legs parse_propagator_legs(std::string_view text) {
  Legs set = 0;
  for (const std::string_view word : words_of(text, ", \t")) {
    if (word.size() != 1 || word[0] < '1' || word[0] > '6' || holds(set, word[0] - '0')) {
      refuse("{} does not name distinct particles from 1 to 6", in_quotes(text));
    }
    set |= legs(word[0] - '0');
  }
  return set;
}

/// `spelling` gains the particle's name as the manual writes it.
Propagator parse_propagator(std::string_view name, Legs set, std::set<std::string>& spelling) {
  // In the order of Particle.
  static const std::vector<std::string> letters{"A", "Z", "W", "H", "g"};
  static const std::vector<std::string> words{"photon", "z", "w", "higgs", "gluon"};
  const std::string typed = lower_case(trimmed(name));
  for (std::size_t index = 0; index < letters.size(); ++index) {
    if (typed != lower_case(letters[index]) && typed != words[index]) continue;
    if (count_of(set) != 2 && count_of(set) != 4) {
      refuse("a boson comes from two particles, as in {}(3,4)", letters[index]);
    }
    spelling.insert(letters[index]);
    return {static_cast<Particle>(index), set};
  }
  for (const Flavour flavour : all_flavours) {
    if (typed != data_of(flavour).name) continue;
    if (count_of(set) != 3 || (set & beam_legs) != 0) {
      refuse("a fermion comes from three final particles, as in {}(3,4,6)", typed);
    }
    spelling.insert(typed);
    return {Particle::fermion, set, flavour};
  }
  refuse("unknown propagator {}; there are A, Z, W, H, g and the flavours, without a charge",
         in_quotes(trimmed(name)));
}

DiagramRequest parse_propagators(std::string_view text) {
  DiagramRequest request{DiagramRequest::Kind::propagators, {}, ""};
  std::set<std::string> spellings;
  while (!(text = trimmed(text)).empty()) {
    const std::size_t open = text.find('(');
    const std::size_t close = text.find(')');
    const std::vector<std::string_view> names = words_of(text.substr(0, open), "|");
    if (close == std::string_view::npos || close < open || names.empty()) {
      refuse(R"x({} is no propagator; write them as in "Z|A(3,4) H(5,6)")x", in_quotes(text));
    }
    const Legs set = parse_propagator_legs(text.substr(open + 1, close - open - 1));
    std::set<std::string> choices;
    request.required.emplace_back();
    for (const std::string_view name : names) {
      request.required.back().push_back(parse_propagator(name, set, choices));
    }
    std::string spelling;
    for (const std::string& choice : choices) spelling += choice + '|';
    spelling.back() = '(';
    for (int number = 1; number <= 6; ++number) {
      if (holds(set, number)) spelling += formatted("{},", number);
    }
    spelling.back() = ')';
    spellings.insert(spelling);
    text.remove_prefix(std::min(text.find_first_not_of(" ,", close + 1), text.size()));
  }
  for (const std::string& spelling : spellings) {
    request.text += (request.text.empty() ? "" : " ") + spelling;
  }
  return request;
}

}  // namespace

DiagramRequest parse_diagram_request(std::string_view text) {
  if (text.find('(') != std::string_view::npos) return parse_propagators(text);
  const std::vector<std::string> names{"all", "cc03", "nc02", "t-channel"};
  const std::size_t index = parse_choice(text, names);
  return {static_cast<DiagramRequest::Kind>(index), {}, names[index]};
}

}  // namespace caliburn
