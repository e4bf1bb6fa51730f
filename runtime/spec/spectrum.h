#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "base/beam.h"

namespace caliburn {

/// One interval on an axis of a CIRCE2 histogram. A variable u is uniform between its edges.
struct SpectrumInterval {
  enum class Map { identity, power, resonance };
  double low = 0;
  double high = 0;
  Map map = Map::identity;
  double alpha = 1;
  double xi = 0;
  double eta = 0;
  double a = 1;
  double b = 1;

  /// The energy fraction at a position between 0 and 1. It is monotonic.
  [[nodiscard]] double fraction(double position) const;
};

/// The energies of colliding particles, as fractions of the nominal ones: either a histogram, or
/// a list of collisions of equal weight.
struct Spectrum {
  PerBeam<std::vector<SpectrumInterval>> axes;
  /// The sum of the weights up to each cell, ending at 1. The electron's axis runs fastest.
  std::vector<double> cumulative;
  std::vector<PerBeam<double>> collisions;  ///< By rising centre-of-mass energy.
  PerBeam<double> least{};
  PerBeam<double> greatest{};
  std::string checksum;  ///< Of the numbers, however the file spells them.
};

inline auto fields_of(Spectrum& spectrum) {
  return std::tie(spectrum.axes[positron], spectrum.axes[electron], spectrum.cumulative,
                  spectrum.collisions, spectrum.least, spectrum.greatest, spectrum.checksum);
}

}  // namespace caliburn
