#include "input/observable_parser.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "base/messages.h"
#include "base/text.h"

namespace caliburn {
namespace {

using Kind = Observable::Kind;

constexpr auto observable_names = std::to_array<std::pair<std::string_view, Kind>>({
    {"energy", Kind::energy},
    {"pt", Kind::pt},
    {"rapidity", Kind::rapidity},
    {"mass", Kind::mass},
    {"recoil", Kind::recoil},
    {"cos", Kind::cos},
    {"sqrt_shat", Kind::sqrt_shat},
    {"photon_energy", Kind::photon_energy},
    {"photon_pt", Kind::photon_pt},
});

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

Kind kind_named(std::string_view name) {
  std::vector<std::string> names;
  for (const auto& [known, kind] : observable_names) {
    if (known == name) return kind;
    names.emplace_back(known);
  }
  // A lone "m" or "e" is nearer to "pt" than to what it abbreviates.
  const auto spelled_out = std::ranges::find_if(
      names, [&](const std::string& known) { return known.starts_with(name); });
  refuse("unknown observable {}; did you mean \"{}\"? There are {}", in_quotes(name),
         spelled_out != names.end() ? *spelled_out : nearest(name, names), listed(names, "and"));
}

Legs parse_particles(std::string_view arguments) {
  Legs particles = 0;
  for (const std::string_view word : words_of(arguments, ", \t")) {
    if (word.size() != 1 || word[0] < '1' || word[0] > '6') {
      refuse(
          "{} is not a particle; the beams are 1 and 2 and the final particles 3 to 6, as in "
          "mass(5,6). The ISR photons have photon_energy and photon_pt",
          in_quotes(word));
    }
    if (holds(particles, word[0] - '0')) refuse("particle {} is named twice", word);
    particles |= legs(word[0] - '0');
  }
  return particles;
}

int parse_photon(const Call& call) {
  if (call.arguments.empty()) return 0;
  if (call.arguments == "1" || call.arguments == "2") return call.arguments[0] - '0';
  refuse("write {0}(1) for the positron's photon, {0}(2) for the electron's, or {0} for the harder",
         call.name);
}

Observable observable_of(const Call& call) {
  Observable observable{.kind = kind_named(call.name)};
  switch (observable.kind) {
    case Kind::sqrt_shat:
      if (!call.arguments.empty()) refuse("sqrt_shat takes no particles");
      break;
    case Kind::photon_energy:
    case Kind::photon_pt:
      observable.photon = parse_photon(call);
      break;
    case Kind::cos:
      observable.particles = parse_particles(call.arguments);
      if (count_of(observable.particles) != 2 || observable.particles == beam_legs) {
        refuse("cos takes two particles, at most one of them a beam, as in cos(1,3)");
      }
      break;
    default:
      observable.particles = parse_particles(call.arguments);
      if (observable.particles == 0 || (observable.particles & beam_legs) != 0) {
        refuse("{0} takes one or more of the final particles 3 to 6, as in {0}(5,6)", call.name);
      }
  }
  return observable;
}

}  // namespace

Observable parse_observable(std::string_view text) {
  const std::string plain = lower_case(with_plain_signs(text));
  const Call call = split_call(plain);
  if (call.name != "abs") return observable_of(call);
  Observable observable = observable_of(split_call(call.arguments));
  observable.absolute = true;
  return observable;
}

}  // namespace caliburn
