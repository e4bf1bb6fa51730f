#include "files/event_parts.h"

#include <algorithm>
#include <cstdlib>

#include "base/messages.h"

namespace caliburn {
namespace {

constexpr int incoming_status = -1;
constexpr int outgoing_status = 1;
constexpr int electron_code = 11;
constexpr int photon_code = 22;

const FlavourData* find_flavour(int pdg_id) {
  const auto is_it = [pdg_id](const FlavourData& each) {
    return each.pdg_id == pdg_id || -each.pdg_id == pdg_id;
  };
  const auto* found = std::ranges::find_if(flavour_table, is_it);
  return found == flavour_table.end() ? nullptr : found;
}

bool is_electron_line(const StoredParticle& line) {
  return line.pdg_id == electron_code || line.pdg_id == -electron_code;
}

void add_incoming(const StoredParticle& line, EventParts& parts) {
  const StoredParticle*& place = parts.incoming[line.pdg_id > 0 ? electron : positron];
  if (!is_electron_line(line) || place != nullptr) {
    refuse("its incoming particles are not e+ and e-: one has the code {}", line.pdg_id);
  }
  place = &line;
}

void add_photon(const StoredParticle& line, const StoredEvent& event, EventParts& parts) {
  const StoredParticle* mother =
      line.mothers[0] == 0 ? nullptr : &event.particles[line.mothers[0] - 1];
  if (mother == nullptr || mother->status == incoming_status) {
    parts.photons.push_back(&line);
  } else if (!is_electron_line(*mother) || mother->status == outgoing_status) {
    refuse("it has a photon from the final state; use the events from before any shower");
  }
}

void add_fermion(const StoredParticle& line, EventParts& parts) {
  if (find_flavour(line.pdg_id) == nullptr) {
    refuse("its final particle with the code {} is no quark, lepton or photon", line.pdg_id);
  }
  std::size_t index = line.pdg_id > 0 ? 0 : 1;
  while (index < parts.fermions.size() && parts.fermions[index] != nullptr) index += 2;
  if (index >= parts.fermions.size()) refuse("it has more than two pairs of final fermions");
  parts.fermions[index] = &line;
}

}  // namespace

EventParts parts_of(const StoredEvent& event) {
  EventParts parts;
  for (const StoredParticle& line : event.particles) {
    if (line.status == incoming_status) add_incoming(line, parts);
    if (line.status != outgoing_status) continue;
    if (line.pdg_id == photon_code) {
      add_photon(line, event, parts);
    } else {
      add_fermion(line, parts);
    }
  }
  if (std::ranges::count(parts.incoming, nullptr) > 0) refuse("it lacks an incoming e+ or e-");
  if (std::ranges::count(parts.fermions, nullptr) > 0) {
    refuse("it has fewer than two pairs of final fermions");
  }
  return parts;
}

Flavour flavour_of(const StoredParticle& fermion) {
  return all_flavours[find_flavour(fermion.pdg_id) - flavour_table.begin()];
}

std::string state_name(const EventParts& parts) {
  std::string name;
  for (const StoredParticle* fermion : parts.fermions) {
    name.append(name.empty() ? "" : "-").append(data_of(flavour_of(*fermion)).name);
    if (fermion->pdg_id < 0) name += "bar";
  }
  return name;
}

}  // namespace caliburn
