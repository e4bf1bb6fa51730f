#include "spec/selected_diagrams.h"

#include <algorithm>
#include <set>

namespace caliburn {
namespace {

using Lines = std::array<Propagator, 3>;
using Kind = DiagramRequest::Kind;

bool is_enabled(const Propagator& line, const ModelSettings& model) {
  return (model.higgs || line.particle != Particle::higgs) &&
         (model.qcd || line.particle != Particle::gluon);
}

/// Two outgoing bosons of one kind, from the beams' line or from a gauge boson.
bool is_boson_pair(const Lines& lines, Particle boson) {
  const auto is_decaying = [&](const Propagator& line) {
    return line.particle == boson && line.is_outgoing();
  };
  const auto is_source = [](const Propagator& line) {
    return !line.is_outgoing() && line.particle != Particle::higgs;
  };
  return std::ranges::count_if(lines, is_decaying) == 2 && std::ranges::any_of(lines, is_source);
}

bool has_required(const Lines& lines, const DiagramRequest& request) {
  const auto is_present = [&](const Propagator& sought) {
    return std::ranges::any_of(lines, [&](const Propagator& line) {
      return line.particle == sought.particle && line.flavour == sought.flavour &&
             (line.legs == sought.legs || line.legs == (all_legs ^ sought.legs));
    });
  };
  return std::ranges::all_of(request.required, [&](const std::vector<Propagator>& choices) {
    return std::ranges::any_of(choices, is_present);
  });
}

/// Exchanges particle `number` with the one of its kind in the other pair, if they are identical.
Lines exchanged(Lines lines, int number, const ProcessDescription& process) {
  if (process.flavour(number) != process.flavour(number + 2)) return lines;
  const Legs both = legs(number, number + 2);
  for (Propagator& line : lines) {
    if (count_of(line.legs & both) == 1) line.legs ^= both;
  }
  return lines;
}

bool is_requested(const Lines& lines, const DiagramRequest& request,
                  const ProcessDescription& process) {
  switch (request.kind) {
    case Kind::all:
      return true;
    case Kind::cc03:
      return is_boson_pair(lines, Particle::w);
    case Kind::nc02:
      return is_boson_pair(lines, Particle::z);
    case Kind::t_channel:
      // Unless the beams share one fermion line, one of them sends out a boson.
      return std::ranges::any_of(lines, [](const Propagator& line) {
        return line.is_spacelike() && line.particle != Particle::fermion;
      });
    case Kind::propagators:
      break;
  }
  // Fermi statistics needs the diagrams with identical particles exchanged too.
  const Lines crossed = exchanged(lines, 3, process);
  return std::ranges::any_of(
      std::array{lines, crossed, exchanged(lines, 4, process), exchanged(crossed, 4, process)},
      [&](const Lines& each) { return has_required(each, request); });
}

std::set<int> positions_in(const std::vector<Diagram>& diagrams) {
  std::set<int> positions;
  for (const Diagram& diagram : diagrams) {
    positions.insert(diagram.propagators.begin(), diagram.propagators.end());
  }
  return positions;
}

}  // namespace

SelectedDiagrams::SelectedDiagrams(const ProcessDescription& process, const ModelSettings& model)
    : process_(process), is_everything_(model.diagrams.kind == Kind::all) {
  const auto enabled = [&](const Propagator& line) { return is_enabled(line, model); };
  for (const Diagram& diagram : process.diagrams) {
    Lines lines{};
    std::ranges::transform(diagram.propagators, lines.begin(),
                           [&](int position) { return process.propagators[position]; });
    if (std::ranges::all_of(lines, enabled) && is_requested(lines, model.diagrams, process)) {
      diagrams_.push_back(diagram);
    }
  }
  const std::set<int> used = positions_in(diagrams_);
  for (int position = 0; const Propagator& line : process.propagators) {
    if (is_everything_ ? enabled(line) : used.contains(position)) propagators_.push_back(line);
    ++position;
  }
}

bool SelectedDiagrams::has(Particle particle, Legs set) const {
  return std::ranges::any_of(propagators_, [&](const Propagator& line) {
    return line.particle == particle && line.legs == set;
  });
}

std::vector<std::size_t> SelectedDiagrams::channels() const {
  // A channel that follows no diagram, such as the flat one, serves every selection.
  std::set<std::size_t> positions;
  while (positions.size() < process_.channels.size()) positions.insert(positions.size());
  for (const Diagram& diagram : process_.diagrams) {
    for (const int channel : diagram.channels) positions.erase(channel);
  }
  for (const Diagram& diagram : diagrams_) {
    for (const int channel : diagram.channels) {
      if (channel >= 0) positions.insert(channel);
    }
  }
  return {positions.begin(), positions.end()};
}

std::vector<std::vector<Propagator>> SelectedDiagrams::partial_sums() const {
  if (is_everything_) return {{}};
  std::vector<std::vector<Propagator>> sums;
  add_partial_sums(diagrams_, sums);
  return sums;
}

void SelectedDiagrams::add_partial_sums(const std::vector<Diagram>& wanted,
                                        std::vector<std::vector<Propagator>>& sums) const {
  const std::set<int> used = positions_in(wanted);
  const auto is_extra = [&](const Diagram& diagram) {
    return std::ranges::all_of(diagram.propagators,
                               [&](int line) { return used.contains(line); }) &&
           std::ranges::count(wanted, diagram.propagators, &Diagram::propagators) == 0;
  };
  const auto extra = std::ranges::find_if(process_.diagrams, is_extra);
  if (extra == process_.diagrams.end()) {
    std::vector<Propagator>& switched_off = sums.emplace_back();
    for (int position = 0; position < std::ssize(process_.propagators); ++position) {
      if (!used.contains(position)) switched_off.push_back(process_.propagators[position]);
    }
    return;
  }
  // The wanted propagators also make an unwanted diagram. Split by one of its propagators.
  for (const int line : extra->propagators) {
    std::array<std::vector<Diagram>, 2> parts;
    for (const Diagram& diagram : wanted) {
      parts[std::ranges::count(diagram.propagators, line)].push_back(diagram);
    }
    if (parts[0].empty()) continue;
    for (const std::vector<Diagram>& part : parts) add_partial_sums(part, sums);
    return;
  }
}

bool conserves_charge(const DiagramRequest& request) {
  return std::ranges::none_of(request.required, [](const std::vector<Propagator>& choices) {
    return std::ranges::any_of(choices, [](const Propagator& line) {
      return line.particle == Particle::w || line.particle == Particle::fermion;
    });
  });
}

}  // namespace caliburn
