#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "amplitude/amplitudes.h"
#include "base/pack.h"
#include "spec/description.h"

namespace caliburn {

class Wide;
struct ChannelSteps;
struct LabPoint;
template <class Real>
class Model;
template <class Real>
struct Point;

/// The parts of the Standard Model that a run may do without.
struct Features {
  bool higgs = false;
  bool gluons = false;
  bool massive_neutrinos = false;

  [[nodiscard]] constexpr bool covers(const Features& needed) const {
    return higgs >= needed.higgs && gluons >= needed.gluons &&
           massive_neutrinos >= needed.massive_neutrinos;
  }
};

/// Which massive legs are in a single spin state: none, the process's sampled legs, or the others.
enum class Spins { summed, sampled, others_chosen };

/// The amplitudes of one set of Feynman rules.
template <class Real>
struct AmplitudeCode {
  Features features;
  /// By Spins. Code that is not optimised has the first alone.
  std::array<void (*)(const Model<Real>&, const Point<Real>&, Amplitudes<Real>&), 3> add{};
  Legs massive_legs = 0;
  std::span<const std::uint8_t> states;  ///< The spin states that do not vanish.
  int flows = 0;                         ///< It fills this many of the process's colour flows.
};

/// The antiquarks whose colour lines end on particles 3 and 5; 0 for a lepton.
using ColourFlow = std::array<int, 2>;

/// The resonances that some diagrams have in common, a mother before its daughter.
struct History {
  std::array<Propagator, 2> storage;
  int size;

  [[nodiscard]] constexpr std::span<const Propagator> resonances() const {
    return std::span(storage).first(size);
  }
};

/// What generated code hands to the runtime.
struct Process {
  ProcessDescription description;
  std::span<const Legs> neutral_pairs;
  std::span<const Legs> charged_pairs;
  std::span<const ColourFlow> flows;
  std::span<const History> histories;  ///< Each comes after those that it contains.

  /// The leanest first. The one with massive neutrinos is not optimised.
  std::span<const AmplitudeCode<Pack>> variants;
  AmplitudeCode<Wide> wide;  ///< With every feature.
  Legs sampled_legs;         ///< One end of each fermion line at most; generator/spins.py says why.

  std::span<const ChannelSteps* const> channel_steps;
  bool (*user_cuts)(const LabPoint&);  ///< Null without CUTS=.
};

}  // namespace caliburn
