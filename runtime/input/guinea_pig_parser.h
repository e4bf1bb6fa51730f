#pragma once

#include <string_view>

#include "spec/spectrum.h"

namespace caliburn {

/// Collects the lines of a GuineaPig file such as lumi.ee.out. Both functions throw InputError,
/// without a place.
class GuineaPigParser {
 public:
  explicit GuineaPigParser(PerBeam<double> nominal_energies) : nominal_(nominal_energies) {}

  void add_line(std::string_view line);
  [[nodiscard]] bool has_started() const { return columns_ > 0; }
  Spectrum finish();

 private:
  PerBeam<double> nominal_;
  std::size_t columns_ = 0;
  Spectrum spectrum_;
};

}  // namespace caliburn
