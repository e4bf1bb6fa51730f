#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "spec/histogram.h"
#include "spec/spectrum.h"

namespace caliburn {

/// The command line overrides the card, and a variation both.
enum class Layer { card, command_line, variation };

struct Assignment {
  std::string text;
  std::string place;
  Layer layer = Layer::card;
};

struct VariationRequest {
  std::string name;
  std::vector<std::string> assignments;  ///< As for --set.
  std::string place;
};

/// What a card, a deck or a command line asks for, before any default is filled in.
/// Keys are held by name, so their order cannot matter.
struct Request {
  std::map<std::string, Assignment, std::less<>> assignments;
  std::vector<Cut> cuts;
  std::vector<HistogramRequest> histograms;
  /// What beams.spectrum holds, once resolve() has read it or another rank has sent it. Copies of
  /// a request share it, since the file may be large, or a pipe.
  std::shared_ptr<std::shared_ptr<const Spectrum>> spectrum =
      std::make_shared<std::shared_ptr<const Spectrum>>();
  std::vector<VariationRequest> variations;

  /// These throw InputError, with the place, for an unknown key, a bad cut or a passed limit.
  void assign(const std::string& key, Assignment assignment);
  void add_cut(std::string_view text, std::string_view place);
  void add_histogram(HistogramRequest histogram, std::string_view place);

  [[nodiscard]] bool is_empty() const {
    return assignments.empty() && cuts.empty() && histograms.empty() && variations.empty();
  }

  /// Null if the key was not given.
  [[nodiscard]] const Assignment* find(std::string_view key) const;
};

}  // namespace caliburn
