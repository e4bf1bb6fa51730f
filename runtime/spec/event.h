#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/four_momentum.h"

namespace caliburn {

enum class Status { beam = -1, outgoing = 1, resonance = 2 };

struct EventParticle {
  int pdg_id = 0;
  Status status = Status::outgoing;
  int mother = -1;  ///< The index of the resonance that it comes from; -1 for the two beams.
  int colour = 0;   ///< 0, 501 or 502.
  int anticolour = 0;
  FourMomentum<double> momentum;
  double mass = 0;       ///< A resonance has its actual mass.
  int helicity = 0;      ///< Twice the helicity of a fermion; 0 for the others.
  int radiated_by = -1;  ///< For a photon, the index of its beam.
};

/// One event in the laboratory frame. The order is: the beam along +z, the other beam, up to two
/// ISR photons, up to two resonances (a mother before its daughter), then particles 3 to 6.
struct Event {
  std::array<EventParticle, 10> storage;
  int size = 0;
  int process = 1;  ///< The number of its final state among the members of the run, from 1.
  /// In pb; the mean over a file is the cross section. In an unweighted file all have the same
  /// value, except the overweight events, which keep their excess.
  double weight = 0;
  double scale = 0;                ///< sqrt(s-hat).
  std::vector<double> variations;  ///< Its weight in pb under each variation of the run.

  [[nodiscard]] std::span<const EventParticle> particles() const {
    return std::span(storage).first(size);
  }
};

/// Events in the order of a file. They are too large to move about.
using EventOrder = std::span<const Event* const>;

/// Turns events into the bytes of a file, on any thread. The events of a file count from 1.
using EventEncoder =
    std::function<void(EventOrder events, std::uint64_t first_number, std::string& bytes)>;
/// Each rank makes its own encoder, from a recipe that the first one sends.
using EncoderMaker = std::function<EventEncoder(std::string_view recipe)>;

}  // namespace caliburn
