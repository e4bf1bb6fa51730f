#pragma once

#include <array>
#include <compare>
#include <string_view>

#include "base/legs.h"

namespace caliburn {

/// A laboratory-frame quantity of definite particles. Their order never matters.
struct Observable {
  enum class Kind {
    energy,
    pt,
    rapidity,
    mass,
    recoil,  ///< The mass of the two nominal beams minus the particles; negative if spacelike.
    cos,
    sqrt_shat,
    photon_energy,
    photon_pt,
    q,  ///< sqrt(-t) to the like beam after its ISR.
    et,
    eta,
    theta,
    phi,
    angle,
    delta_phi,
    delta_r,
  };
  Kind kind = Kind::sqrt_shat;
  Legs particles = 0;
  int photon = 0;         ///< 1: from the positron, 2: from the electron, 0: the harder of the two.
  bool absolute = false;  ///< abs(...) of the quantity.

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the implied "!= 0" for a pointer.
  auto operator<=>(const Observable&) const = default;
};

/// What stands between an observable's parentheses.
enum class Arguments {
  none,
  photon,
  sum,         ///< One or more final particles, whose momenta are added.
  pair,        ///< Two final particles.
  directions,  ///< Two particles, of which one may be a beam.
  electron,    ///< One final electron or positron.
};

struct ObservableData {
  std::string_view name;
  Observable::Kind kind;
  Arguments arguments;
  bool can_be_negative = false;
};

inline constexpr auto observable_table = std::to_array<ObservableData>({
    {"energy", Observable::Kind::energy, Arguments::sum},
    {"pt", Observable::Kind::pt, Arguments::sum},
    {"rapidity", Observable::Kind::rapidity, Arguments::sum, true},
    {"mass", Observable::Kind::mass, Arguments::sum},
    {"recoil", Observable::Kind::recoil, Arguments::sum, true},
    {"cos", Observable::Kind::cos, Arguments::directions, true},
    {"sqrt_shat", Observable::Kind::sqrt_shat, Arguments::none},
    {"photon_energy", Observable::Kind::photon_energy, Arguments::photon},
    {"photon_pt", Observable::Kind::photon_pt, Arguments::photon},
    {"q", Observable::Kind::q, Arguments::electron},
    {"et", Observable::Kind::et, Arguments::sum},
    {"eta", Observable::Kind::eta, Arguments::sum, true},
    {"theta", Observable::Kind::theta, Arguments::sum},
    {"phi", Observable::Kind::phi, Arguments::sum, true},
    {"angle", Observable::Kind::angle, Arguments::directions},
    {"delta_phi", Observable::Kind::delta_phi, Arguments::pair},
    {"delta_r", Observable::Kind::delta_r, Arguments::pair},
});

constexpr const ObservableData& data_of(Observable::Kind kind) {
  const ObservableData* data = observable_table.data();
  while (data->kind != kind) ++data;
  return *data;
}

/// `theta` and `angle` are in degrees; this is one in radians.
inline constexpr double degree = 0.017453292519943295;

}  // namespace caliburn
