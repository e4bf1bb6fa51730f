#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "spec/sampling_settings.h"

namespace caliburn {

/// Writes the <wgt> lines of Les Houches events.
class WeightTags {
 public:
  explicit WeightTags(std::span<const Variation> variations);

  /// One weight for each variation.
  void append(std::string& text, std::span<const double> weights) const;

  /// Appends the text of an event that was read, with these lines added to its <rwgt>.
  void append_event(std::string& text, std::string_view event,
                    std::span<const double> weights) const;

 private:
  std::vector<std::string> openings_;
  std::size_t room_ = 0;  ///< For the lines of one event.
};

}  // namespace caliburn
