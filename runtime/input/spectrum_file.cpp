#include "input/spectrum_file.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "base/archive.h"
#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/circe_parser.h"
#include "input/guinea_pig_parser.h"

namespace caliburn {
namespace {

/// A CIRCE2 file may start with any text, but a file of another kind should be refused soon.
constexpr int longest_preamble = 1000;
/// Of a beam's highest energy from the nominal one. Five times a machine's spread is about 1%.
constexpr double notable_mismatch = 0.02;
constexpr double greatest_mismatch = 0.1;
/// A fraction that is further above 1 comes from a beam spread, and not from rounding.
constexpr double least_spread = 1e-5;

Spectrum parse_either_format(LineReader& reader, const BeamSettings& beams) {
  GuineaPigParser collisions(beams.energy);
  std::optional<std::string> fault;
  int lines_since_fault = 0;
  while (const auto line = reader.next()) {
    if (starts_circe_record(*line)) return parse_circe(reader, beams.sqrt_s);
    if (fault && ++lines_since_fault > longest_preamble) break;
    try {
      if (!fault) collisions.add_line(*line);
    } catch (const InputError& error) {
      fault = formatted(
          "{}: {}{}", reader.place(), error.what(),
          collisions.has_started() ? "" : "; this is neither a GuineaPig nor a CIRCE2 file");
    }
  }
  if (fault) throw InputError(*fault);
  return at_place(reader.name(), [&] { return collisions.finish(); });
}

void find_range(Spectrum& spectrum) {
  spectrum.least.values.fill(std::numeric_limits<double>::infinity());
  const auto include = [&](const PerBeam<double>& fractions) {
    for (const Beam beam : both_beams) {
      spectrum.least[beam] = std::min(spectrum.least[beam], std::max(fractions[beam], 0.0));
      spectrum.greatest[beam] = std::max(spectrum.greatest[beam], fractions[beam]);
    }
  };
  std::ranges::for_each(spectrum.collisions, include);
  const std::size_t row_size = spectrum.axes[electron].size();
  for (std::size_t cell = 0; cell < spectrum.cumulative.size(); ++cell) {
    if (spectrum.cumulative[cell] == (cell == 0 ? 0 : spectrum.cumulative[cell - 1])) continue;
    for (const double edge : {0.0, 1.0}) {
      include({spectrum.axes[positron][cell / row_size].fraction(edge),
               spectrum.axes[electron][cell % row_size].fraction(edge)});
    }
  }
}

std::string checksum_of(const Spectrum& spectrum) {
  std::string bytes = to_bytes(spectrum.cumulative, spectrum.collisions);
  for (const std::vector<SpectrumInterval>& axis : spectrum.axes) {
    for (const auto& [low, high, map, alpha, xi, eta, a, b] : axis) {
      bytes += to_bytes(low, high, map, alpha, xi, eta, a, b);
    }
  }
  return formatted("{:016x}", hash_of(bytes));
}

/// A list of collisions does not say which energy it is for, but its highest ones tell.
std::optional<std::string> mismatch(const Spectrum& spectrum, const BeamSettings& beams,
                                    double tolerance) {
  const auto fits = [&](double fraction) { return std::abs(fraction - 1) <= tolerance; };
  if (spectrum.collisions.empty() || std::ranges::all_of(spectrum.greatest, fits)) return {};
  return formatted(
      "its electrons and positrons reach {:.5g} and {:.5g} GeV, but the beams have {:.5g} and "
      "{:.5g} GeV; set the beams' energies to match, or use another file",
      spectrum.greatest[electron] * beams.energy[electron],
      spectrum.greatest[positron] * beams.energy[positron], beams.energy[electron],
      beams.energy[positron]);
}

}  // namespace

Spectrum parse_spectrum(LineReader& reader, const BeamSettings& beams) {
  reader.limit_size(limits::spectrum_bytes);
  Spectrum spectrum = parse_either_format(reader, beams);
  find_range(spectrum);
  if (const auto cause = mismatch(spectrum, beams, greatest_mismatch)) {
    refuse("{}: {}", reader.name(), *cause);
  }
  spectrum.checksum = checksum_of(spectrum);
  return spectrum;
}

std::shared_ptr<const Spectrum> read_spectrum(const BeamSettings& beams) {
  const OpenFile file = open_for_reading(beams.spectrum_file);
  LineReader reader(fileno(file.get()), beams.spectrum_file);
  return std::make_shared<const Spectrum>(parse_spectrum(reader, beams));
}

std::vector<std::string> spectrum_warnings(const BeamSettings& beams) {
  if (!beams.spectrum) return {};
  const Spectrum& spectrum = *beams.spectrum;
  const std::string file = "the spectrum " + in_quotes(beams.spectrum_file);
  std::vector<std::string> warnings;
  if (const auto cause = mismatch(spectrum, beams, notable_mismatch)) {
    warnings.push_back(formatted("{} seems to be for another energy: {}", file, *cause));
  }
  const auto is_spread_twice = [&](Beam beam) {
    return beams.spread[beam] > 0 && spectrum.greatest[beam] > 1 + least_spread;
  };
  if (std::ranges::any_of(both_beams, is_spread_twice)) {
    warnings.push_back(
        formatted("{} reaches above the nominal energy, so it holds the beam spread already and "
                  "beams.spread counts it twice; set beams.spread = 0",
                  file));
  }
  return warnings;
}

std::vector<std::string> short_spectrum_warnings(const BeamSettings& beams, double events) {
  const std::size_t collisions = beams.spectrum ? beams.spectrum->collisions.size() : 0;
  if (collisions == 0 || events <= static_cast<double>(collisions)) return {};
  return {formatted(
      "the spectrum {} is too short: its {} collisions must serve {:.0f} events, so their beam "
      "energies repeat; use a longer GuineaPig file, or make a CIRCE2 file of it",
      in_quotes(beams.spectrum_file), collisions, events)};
}

}  // namespace caliburn
