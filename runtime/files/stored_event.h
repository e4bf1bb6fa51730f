#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/four_momentum.h"

namespace caliburn {

/// A line of a Les Houches event.
struct StoredParticle {
  int pdg_id = 0;
  int status = 0;
  std::array<int, 2> mothers{};  ///< Lines, from 1.
  std::array<int, 2> colours{};
  FourMomentum<double> momentum;
  double mass = 0;
  double lifetime = 0;
  double spin = 0;
  double start_scale = -1;  ///< Of its shower, if the event's <scales> has one.
};

/// An event as it was read: its whole text, and the values that we understand.
struct StoredEvent {
  /// A number of the text, which may be given another value.
  struct Number {
    double value = 0;
    double value_read = 0;
    std::size_t start = 0;
    std::size_t size = 0;
  };
  struct Weight : Number {
    std::string name;
  };

  std::string text;
  int process = 1;
  std::vector<Weight> weights;  ///< The nominal one comes first.

  // HepMC3 only.
  Number number;
  std::vector<Number> cross_sections;  ///< For each weight, the value and then the error.

  // Les Houches only.
  double scale = 0;
  double alpha_qed = 0;
  double alpha_qcd = 0;
  std::vector<StoredParticle> particles;
  int radiating_beam = 0;  ///< The line that a lone photon came from, if the event says so.

  /// For a reader: the number whose digits are the part `field` of the text.
  [[nodiscard]] Number number_at(std::string_view field, double value) const {
    return {value, value, static_cast<std::size_t>(field.data() - text.data()), field.size()};
  }

  /// Appends the text, in which only the numbers that have changed are written anew.
  void append_to(std::string& file_text) const;
};

}  // namespace caliburn
