#pragma once

#include <array>
#include <span>
#include <string_view>

#include "base/flavour.h"
#include "base/legs.h"

namespace caliburn {

enum class Particle { photon, z, w, higgs, gluon, fermion };

/// An internal line that carries the momentum of some legs.
struct Propagator {
  Particle particle;
  Legs legs;                     ///< Final legs, with or without beam 1 or 2, or both beams alone.
  Flavour flavour = Flavour::e;  ///< Of a fermion.
  bool resonant = false;         ///< It has a width: a timelike W, Z or H, or a top that decays.

  [[nodiscard]] constexpr bool is_spacelike() const { return count_of(legs & beam_legs) == 1; }
  [[nodiscard]] constexpr bool is_outgoing() const { return (legs & beam_legs) == 0; }

  /// A timelike fermion without a width; it has a pole if it is heavier than its legs.
  [[nodiscard]] constexpr bool is_stable_outgoing_fermion() const {
    return particle == Particle::fermion && !resonant && is_outgoing();
  }
};

struct ChannelDescription {
  std::string_view family;         ///< As in the paper's figure 1, in lower case: "conver3(wm,wm)".
  std::array<int, 6> permutation;  ///< The particle at each numbered leg of that figure.
  bool exchanges_photon = false;   ///< A beam scatters forward off a nearly real photon.
};

struct Diagram {
  std::array<int, 3> propagators;  ///< Positions in the process's list.
  std::array<int, 3> channels;     ///< Those that follow its peaks, and -1 for no more.
};

struct DiagramCounts {
  int with_higgs;
  int without_higgs;
  int gluon;  ///< Added by model.qcd.
};

/// What the process compiler knows about a final state, as plain data.
struct ProcessDescription {
  std::string_view name;
  std::array<Flavour, 4> final_state;  ///< Particles 3 to 6.
  std::string_view gauge;              ///< "unitary" or "feynman".
  std::span<const Flavour> massless;   ///< The flavours given to MASSLESS=.
  std::string_view user_cuts;          ///< The file name given to CUTS=, or empty.
  DiagramCounts diagram_counts;
  int currents;
  int flops_with_higgs;  ///< Floating-point operations in one me2, a fused multiply-add being two.
  int flops_without_higgs;
  std::span<const ChannelDescription> channels;  ///< The last one is flat.
  std::span<const Propagator> propagators;       ///< Every distinct one, Higgs and gluons included.
  std::span<const Diagram> diagrams = {};        ///< Likewise.
  /// What each flavour in the generated code stands for, since alike members of a sample share it.
  ByFlavour<Flavour> actual_flavours{all_flavours};

  /// The flavour of particle 1 to 6.
  [[nodiscard]] constexpr Flavour flavour(int number) const {
    return number <= 2 ? Flavour::e : final_state[number - 3];
  }
};

/// The generated code of one final state; only vector code can see inside it.
struct Process;
const ProcessDescription& description_of(const Process& process);

/// The CKM matrices for which an entry counts.
enum class CkmUse { any, unit, mixed };

struct SampleEntry {
  const Process* process;
  std::string_view sample_class;  ///< As ILD and CEPC sort the final states: "ww_sl".
  bool is_named;                  ///< False if a group brought it in.
  CkmUse ckm;
};

/// What a binary runs. A single process is a sample with one member.
struct Sample {
  std::string_view name;
  /// A member has two if mixing gives it more diagrams.
  std::span<const SampleEntry> entries;

  /// The build options, which all entries share.
  [[nodiscard]] const ProcessDescription& first() const {
    return description_of(*entries[0].process);
  }
  /// Whether it was built under the name of a final state, and not of a list or a group.
  [[nodiscard]] bool is_one_process() const { return name == first().name; }
};

}  // namespace caliburn
