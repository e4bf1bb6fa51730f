#include "input/observable_parser.h"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "base/messages.h"
#include "base/text.h"

namespace caliburn {
namespace {

/// name(arguments), or a name alone.
struct Call {
  std::string_view name;
  std::string_view arguments;
};

Call split_call(std::string_view text) {
  text = trimmed(text);
  if (text.size() > 2 && text.front() == '|' && text.back() == '|') {
    return {"abs", text.substr(1, text.size() - 2)};
  }
  const auto length = std::ranges::find_if_not(text, is_name_letter) - text.begin();
  const std::string_view rest = trimmed(text.substr(length));
  if (length == 0 || !(rest.empty() || (rest.front() == '(' && rest.back() == ')'))) {
    refuse("{} is not an observable; write one such as mass(5,6) or abs(cos(1,3))",
           in_quotes(text));
  }
  return {text.substr(0, length), rest.empty() ? rest : trimmed(rest.substr(1, rest.size() - 2))};
}

const ObservableData& observable_named(std::string_view name) {
  std::vector<std::string> names;
  for (const ObservableData& data : observable_table) {
    if (data.name == name) return data;
    names.emplace_back(data.name);
  }
  // A lone "m" or "e" is nearer to "pt" than to what it abbreviates.
  const auto spelled_out = std::ranges::find_if(
      names, [&](const std::string& known) { return known.starts_with(name); });
  refuse("unknown observable {}; did you mean \"{}\"? There are {}", in_quotes(name),
         spelled_out != names.end() ? *spelled_out : nearest(name, names), listed(names, "and"));
}

std::map<std::string, Species, std::less<>> species_by_name() {
  std::map<std::string, Species, std::less<>> species;
  for (int index = 0; index < flavour_count; ++index) {
    const auto flavour = static_cast<Flavour>(index);
    const std::string name(data_of(flavour).name);
    const Species both = species_of(flavour, false) | species_of(flavour, true);
    species[name] = species_of(flavour, false);
    species[name + "bar"] = species_of(flavour, true);
    if (is_neutrino(flavour)) {
      species["neutrino"] |= both;
    } else {
      species[is_quark(flavour) ? "quark" : "lepton"] |= both;
      species["charged"] |= both;
    }
  }
  return species;
}

Species species_named(std::string_view word) {
  static const auto species = species_by_name();
  if (const auto found = species.find(word); found != species.end()) return found->second;
  std::vector<std::string> names;
  names.reserve(species.size());
  for (const auto& entry : species) names.push_back(entry.first);
  refuse(
      "{} is not a particle, a kind or a name given with \"in\"; did you mean \"{}\"? The kinds "
      "are flavours such as mu and mubar, lepton, neutrino, quark and charged. The ISR photons "
      "have photon_energy and photon_pt",
      in_quotes(word), nearest(word, names));
}

void add_numbers(std::string_view text, Legs& particles) {
  for (const std::string_view word : words_of(text)) {
    if (word.size() != 1 || word[0] < '1' || word[0] > '6') {
      refuse(
          "{} is not a particle; the beams are 1 and 2 and the final particles 3 to 6, as in "
          "mass(5,6). The ISR photons have photon_energy and photon_pt",
          in_quotes(word));
    }
    if (holds(particles, word[0] - '0')) refuse("particle {} is named twice", word);
    particles |= legs(word[0] - '0');
  }
}

/// Only numbers may be parted by blanks, so no two cuts differ in their blanks alone.
void add_particles(std::string_view arguments, std::span<const NamedParticle> names,
                   ObservablePattern& pattern) {
  for (const std::string_view field : words_of(arguments, ",")) {
    const std::string_view word = trimmed(field);
    const auto named = std::ranges::find(names, word, &NamedParticle::name);
    if (named != names.end()) {
      const auto index = static_cast<int>(named - names.begin());
      if (std::ranges::count(pattern.names, index) > 0) refuse("particle {} is named twice", word);
      pattern.names.push_back(index);
    } else if (!word.empty() && is_letter(word.front())) {
      pattern.kinds.push_back(parse_particle_kind(word));
    } else {
      add_numbers(word, pattern.observable.particles);
    }
  }
}

bool holds_only_electrons(const ObservablePattern& pattern, std::span<const NamedParticle> names) {
  Species species = 0;
  for (const ParticleKind& kind : pattern.kinds) species |= kind.species;
  for (const int name : pattern.names) species |= names[name].kind.species;
  return (species & ~(species_of(Flavour::e, false) | species_of(Flavour::e, true))) == 0;
}

void check_particles(const ObservablePattern& pattern, std::span<const NamedParticle> names) {
  const ObservableData& data = data_of(pattern.observable.kind);
  const int beams = count_of(pattern.observable.particles & beam_legs);
  const auto count = count_of(pattern.observable.particles) + std::ssize(pattern.kinds) +
                     std::ssize(pattern.names);
  if (data.arguments == Arguments::directions && (count != 2 || beams > 1)) {
    refuse("{0} takes two particles, at most one of them a beam, as in {0}(1,3)", data.name);
  }
  if (data.arguments == Arguments::pair && (count != 2 || beams > 0)) {
    refuse("{0} takes two final particles, as in {0}(5,6)", data.name);
  }
  if (data.arguments == Arguments::electron &&
      (count != 1 || beams > 0 || !holds_only_electrons(pattern, names))) {
    refuse("{0} takes one final electron or positron, as in {0}(e), {0}(e|ebar) or {0}(3)",
           data.name);
  }
  if (data.arguments == Arguments::sum && (count == 0 || count > 4 || beams > 0)) {
    refuse("{0} takes one or more of the final particles 3 to 6, as in {0}(5,6)", data.name);
  }
}

int parse_photon(const Call& call) {
  if (call.arguments.empty()) return 0;
  if (call.arguments == "1" || call.arguments == "2") return call.arguments[0] - '0';
  refuse("write {0}(1) for the positron's photon, {0}(2) for the electron's, or {0} for the harder",
         call.name);
}

ObservablePattern pattern_of(const Call& call, std::span<const NamedParticle> names) {
  const ObservableData& data = observable_named(call.name);
  ObservablePattern pattern{{data.kind}};
  if (data.arguments == Arguments::none) {
    if (!call.arguments.empty()) refuse("{} takes no particles", data.name);
  } else if (data.arguments == Arguments::photon) {
    pattern.observable.photon = parse_photon(call);
  } else {
    add_particles(call.arguments, names, pattern);
    check_particles(pattern, names);
  }
  return pattern;
}

}  // namespace

ObservablePattern parse_observable(std::string_view text, std::span<const NamedParticle> names) {
  const std::string plain = lower_case(with_plain_signs(text));
  const Call call = split_call(plain);
  if (call.name != "abs") return pattern_of(call, names);
  ObservablePattern pattern = pattern_of(split_call(call.arguments), names);
  pattern.observable.absolute = true;
  return pattern;
}

ParticleKind parse_particle_kind(std::string_view text) {
  ParticleKind kind;
  for (std::size_t bar = 0; bar != std::string_view::npos; text.remove_prefix(bar + 1)) {
    bar = text.find('|');
    kind.species |= species_named(trimmed(text.substr(0, bar)));
  }
  return kind;
}

}  // namespace caliburn
