#include <algorithm>
#include <cstdlib>

#include "input/spectrum_file.h"
#include "target.h"

void parse(std::string_view bytes) {
  using namespace caliburn;
  LineReader reader(bytes, "spectrum");
  const Spectrum spectrum = parse_spectrum(reader, {});
  // Sampling relies on these.
  for (const Beam beam : both_beams) {
    const double greatest = spectrum.greatest[beam];
    if (!(spectrum.least[beam] <= greatest && greatest <= 2)) std::abort();
  }
  if (!spectrum.collisions.empty()) return;
  const std::size_t cells = spectrum.axes[positron].size() * spectrum.axes[electron].size();
  if (cells != spectrum.cumulative.size() || spectrum.cumulative.back() != 1 ||
      !std::ranges::is_sorted(spectrum.cumulative)) {
    std::abort();
  }
}
