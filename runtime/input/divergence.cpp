#include "input/divergence.h"

#include "analysis/point_cuts.h"
#include "base/messages.h"
#include "input/cut_windows.h"
#include "input/final_state.h"
#include "input/reach.h"
#include "input/singular_events.h"

namespace caliburn {
namespace {

constexpr int attempts = 20'000;
/// Over sqrt(s). The peak of a lighter fermion is narrower than the channels can follow.
constexpr double least_protecting_mass = 1e-10;

bool is_open(SingularLimit::Kind kind, Legs pair, const ProcessDescription& process,
             const PhysicsSettings& settings) {
  SingularEvents events(process, settings, {kind, first_of(pair), first_of(pair & (pair - 1))});
  const auto passes = point_cuts(process, settings);
  for (int attempt = 0; attempt < attempts; ++attempt) {
    if (const auto event = events.draw(); event && passes(*event)) return true;
  }
  return false;
}

}  // namespace

std::optional<std::string> find_divergence(const ProcessDescription& process,
                                           const PhysicsSettings& settings) {
  const double least_mass = least_protecting_mass * settings.beams.sqrt_s;
  const auto is_massless = [&](Flavour f) { return settings.model.masses[f] < least_mass; };
  const Reach reach(process, settings);
  std::vector<std::string> causes;
  std::vector<std::string> cures;
  for (const Legs line : beam_lines(process, settings.model)) {
    if (is_massless(Flavour::e) && is_open(SingularLimit::Kind::forward, line, process, settings)) {
      causes.push_back(
          formatted("the massless e ({}) can follow its beam", first_of(line & final_legs)));
      cures.push_back(formatted("cos({}) < 0.995", numbers_of(line)));
    }
  }
  for (const Legs pair : photon_pairs(process, settings.model)) {
    const Flavour flavour = process.flavour(first_of(pair));
    if (!is_massless(flavour) || reach.least_mass(pair) > least_mass) continue;
    const bool is_collinear = is_open(SingularLimit::Kind::collinear_pair, pair, process, settings);
    if (is_collinear || is_open(SingularLimit::Kind::soft_pair, pair, process, settings)) {
      causes.push_back(formatted("the massless {} pair ({}) can be {}", data_of(flavour).name,
                                 numbers_of(pair), is_collinear ? "collinear" : "soft"));
      cures.push_back(formatted("mass({}) > 5", numbers_of(pair)));
    }
  }
  if (causes.empty()) return std::nullopt;
  return formatted("the cross section diverges: {}; use masses above {:.2g} GeV, or add {}",
                   listed(causes, "and"), least_mass, naming(cures));
}

}  // namespace caliburn
