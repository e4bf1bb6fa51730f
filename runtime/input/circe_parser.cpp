#include "input/circe_parser.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

/// In GeV, as in CIRCE2 itself.
constexpr double energy_tolerance = 1;
constexpr double greatest_fraction = 2;
/// The maps' parameters are printed with a limited number of digits.
constexpr double fraction_rounding = 1e-6;

struct Channel {
  bool is_electron_positron = false;
  bool is_triangle = false;
  Spectrum spectrum;
};

class CirceParser {
 public:
  explicit CirceParser(LineReader& reader) : reader_(reader) {}

  /// The first line of a record has been read.
  double read_energy() {
    skip_label();
    const std::string line = next_line();
    // The design's name may hold blanks and digits.
    const std::size_t name_end =
        line.find_first_of("'\"") == 0 ? line.rfind(line[0]) : line.find_first_of(blanks);
    split(line.substr(std::min(name_end, line.size() - 1) + 1), 1, "the design and its energy");
    return real(0);
  }

  /// The rest of a record. Returns its electron-positron channels.
  std::vector<Channel> read_channels() {
    skip_label();
    read_values(1, "the number of channels");
    std::vector<Channel> channels;
    for (std::uint64_t left = count(0); left > 0; --left) {
      Channel channel = read_channel();
      // Two are enough to refuse the record.
      if (channel.is_electron_positron && channels.size() < 2) {
        channels.push_back(std::move(channel));
      }
    }
    if (!next_line().starts_with("ECRIC2")) {
      refuse("{}: the record should end here with ECRIC2; check its numbers of channels and bins",
             reader_.place());
    }
    return channels;
  }

  bool find_next_record() {
    while (const auto line = reader_.next()) {
      if (starts_circe_record(*line)) return true;
    }
    return false;
  }

 private:
  std::string next_line() {
    while (const auto line = reader_.next()) {
      if (!trimmed(*line).empty()) return std::string(trimmed(*line));
    }
    refuse("{}: the file is cut short, before the ECRIC2 that ends a record; copy it again",
           reader_.place());
  }

  void skip_label() { next_line(); }

  /// Commas part values too, but where blanks are enough a decimal comma is left to be refused.
  void split(std::string line, std::size_t needed, std::string_view what) {
    line_ = std::move(line);
    values_ = words_of(line_);
    for (std::string_view& value : values_) value.remove_suffix(value.ends_with(',') ? 1 : 0);
    std::erase(values_, "");
    if (values_.size() < needed) values_ = words_of(line_, " \t,");
    if (values_.size() < needed) {
      refuse("{}: too few values for {}; the file is cut short or damaged", reader_.place(), what);
    }
  }

  void read_values(std::size_t needed, std::string_view what) { split(next_line(), needed, what); }

  [[nodiscard]] double real(std::size_t index) const {
    return reader_.at_line([&] { return parse_real(values_[index]); });
  }
  [[nodiscard]] std::uint64_t count(std::size_t index) const {
    return reader_.at_line([&] { return parse_count(values_[index]); });
  }
  [[nodiscard]] bool flag(std::size_t index) const {
    const std::string word = lower_case(values_[index].substr(values_[index][0] == '.' ? 1 : 0));
    if (!word.starts_with('t') && !word.starts_with('f')) {
      refuse("{}: {} is neither T nor F", reader_.place(), in_quotes(values_[index]));
    }
    return word.starts_with('t');
  }

  Channel read_channel() {
    Channel channel;
    skip_label();
    read_values(5, "two particles with their helicities, and the luminosity");
    channel.is_electron_positron = real(0) == 11 && real(2) == -11;
    skip_label();
    read_values(3, "the numbers of bins and the triangle flag");
    const PerBeam<std::uint64_t> bins{count(1), count(0)};
    channel.is_triangle = flag(2);
    if (std::ranges::min(bins) == 0 || bins[electron] > limits::spectrum_cells / bins[positron]) {
      refuse("{}: {} by {} bins; a spectrum has from 1 up to the limit of {} cells",
             reader_.place(), bins[electron], bins[positron], limits::spectrum_cells);
    }
    for (const Beam beam : {electron, positron}) {
      channel.spectrum.axes[beam] = read_axis(bins[beam], channel.is_electron_positron);
    }
    channel.spectrum.cumulative = read_weights(bins[electron] * bins[positron]);
    return channel;
  }

  std::vector<SpectrumInterval> read_axis(std::uint64_t bins, bool is_checked) {
    skip_label();
    read_values(1, "the lowest edge");
    std::vector<SpectrumInterval> axis;
    for (double low = real(0); axis.size() < bins; low = axis.back().high) {
      read_values(7, "an edge, its map, and alpha, xi, eta, a and b");
      if (count(1) > 2)
        refuse("{}: there is no map {}, only 0, 1 and 2", reader_.place(), count(1));
      axis.push_back({low, real(0), static_cast<SpectrumInterval::Map>(count(1)), real(2), real(3),
                      real(4), real(5), real(6)});
      if (is_checked) check(axis.back());
    }
    return axis;
  }

  void check(const SpectrumInterval& interval) const {
    if (interval.high < interval.low) {
      refuse("{}: the edge {} is below the one before it", reader_.place(), interval.high);
    }
    // The tangent must not pass a pole between the edges.
    const auto branch = [&](double u) {
      return std::round(interval.a * (u - interval.xi) /
                        (interval.b * interval.b * std::numbers::pi));
    };
    const bool has_pole = interval.map == SpectrumInterval::Map::resonance &&
                          branch(interval.low) != branch(interval.high);
    for (const double fraction : {interval.fraction(0), interval.fraction(1)}) {
      if (has_pole || !(fraction > -fraction_rounding && fraction <= greatest_fraction)) {
        refuse("{}: this bin's energy fractions are not all between 0 and {}; check its map",
               reader_.place(), greatest_fraction);
      }
    }
  }

  std::vector<double> read_weights(std::uint64_t cells) {
    skip_label();
    std::vector<double> cumulative;
    for (double sum = 0; cumulative.size() < cells; cumulative.push_back(sum)) {
      read_values(1, "a weight");
      const double weight = real(0);
      if (weight < 0) refuse("{}: the weight {} is negative", reader_.place(), weight);
      sum += weight;
    }
    return cumulative;
  }

  LineReader& reader_;
  std::string line_;
  std::vector<std::string_view> values_;
};

Spectrum spectrum_of(std::vector<Channel> channels) {
  if (channels.empty()) refuse("the record has no channel (11, -11) of electrons on positrons");
  if (channels.size() > 1) {
    refuse(
        "the record has a spectrum for each pair of helicities; use a file that is 'averaged', "
        "and set the beams' polarisations in the card");
  }
  if (channels.front().is_triangle) {
    refuse("the histogram is a triangle; have circe2_tool write the whole square");
  }
  Spectrum spectrum = std::move(channels.front().spectrum);
  const double total = spectrum.cumulative.back();
  if (!(total > 0 && std::isfinite(total))) refuse("the record's weights add up to {}", total);
  for (double& sum : spectrum.cumulative) sum /= total;
  return spectrum;
}

}  // namespace

bool starts_circe_record(std::string_view line) { return trimmed(line).starts_with("CIRCE2"); }

Spectrum parse_circe(LineReader& reader, double sqrt_s) {
  CirceParser parser(reader);
  std::vector<std::string> energies;
  std::optional<std::vector<Channel>> nearest;
  double distance = energy_tolerance;
  for (bool has_record = true; has_record; has_record = parser.find_next_record()) {
    const double energy = parser.read_energy();
    std::vector<Channel> channels = parser.read_channels();
    constexpr std::size_t most_named = 10;
    if (energies.size() < most_named) energies.push_back(formatted("{}", energy));
    const double off = std::abs(energy - sqrt_s);
    if (nearest ? off >= distance : off > distance) continue;
    nearest = std::move(channels);
    distance = off;
  }
  if (!nearest) {
    refuse(
        "{}: there is no record within {} GeV of {:.7g} GeV, only for {} GeV; set beams.sqrt_s "
        "to match, or use another file",
        reader.name(), energy_tolerance, sqrt_s, listed(energies, "and"));
  }
  return at_place(reader.name(), [&] { return spectrum_of(std::move(*nearest)); });
}

}  // namespace caliburn
