#include "checks/divergence.h"

#include <algorithm>

#include "checks/cut_windows.h"
#include "checks/singular_events.h"
#include "input/messages.h"

namespace caliburn {
namespace {

constexpr int attempts = 20'000;

bool is_open(SingularLimit::Kind kind, Legs pair, const ProcessDescription& process,
             const Settings& settings) {
  SingularEvents events(process, settings, {kind, first_of(pair), first_of(pair & (pair - 1))});
  std::vector<Cut> cuts = settings.cuts;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    const auto event = events.draw();
    if (!event) continue;
    const auto failed = std::ranges::find_if(cuts, [&](auto& cut) { return !passes(cut, *event); });
    if (failed == cuts.end()) return true;
    std::iter_swap(cuts.begin(), failed);  // It is the likeliest to stop the next event too.
  }
  return false;
}

}  // namespace

std::vector<Legs> photon_pairs(const ProcessDescription& process) {
  std::vector<Legs> pairs;
  for (const int fermion : {3, 5}) {
    for (const int antifermion : {4, 6}) {
      const Flavour flavour = process.flavour(fermion);
      if (flavour == process.flavour(antifermion) && !is_neutrino(flavour)) {
        pairs.push_back(legs(fermion, antifermion));
      }
    }
  }
  return pairs;
}

std::vector<Legs> beam_lines(const ProcessDescription& process) {
  std::vector<Legs> lines;
  for (int number = 3; number <= 6; ++number) {
    if (process.flavour(number) == Flavour::e) lines.push_back(legs(1 + number % 2, number));
  }
  return lines;
}

std::optional<std::string> find_divergence(const ProcessDescription& process,
                                           const Settings& settings) {
  const ByFlavour<double>& masses = settings.model.masses;
  std::vector<std::string> causes;
  std::vector<std::string> cures;
  for (const Legs line : beam_lines(process)) {
    if (masses[Flavour::e] == 0 && is_open(SingularLimit::Kind::forward, line, process, settings)) {
      causes.push_back(
          formatted("the massless e ({}) can follow its beam", first_of(line & final_legs)));
      cures.push_back(formatted("cos({}) < 0.995", numbers_of(line)));
    }
  }
  for (const Legs pair : photon_pairs(process)) {
    const Flavour flavour = process.flavour(first_of(pair));
    if (masses[flavour] > 0) continue;
    const bool is_collinear = is_open(SingularLimit::Kind::collinear_pair, pair, process, settings);
    if (is_collinear || is_open(SingularLimit::Kind::soft_pair, pair, process, settings)) {
      causes.push_back(formatted("the massless {} pair ({}) can be {}", data_of(flavour).name,
                                 numbers_of(pair), is_collinear ? "collinear" : "soft"));
      cures.push_back(formatted("mass({}) > 5", numbers_of(pair)));
    }
  }
  if (causes.empty()) return std::nullopt;
  return formatted("the cross section diverges: {}; use non-zero masses, or add {}",
                   listed(causes, "and"), naming(cures));
}

}  // namespace caliburn
