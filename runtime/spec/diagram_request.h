#pragma once

#include <string>
#include <vector>

#include "spec/description.h"

namespace caliburn {

/// The diagrams that a card asks for.
struct DiagramRequest {
  enum class Kind { all, cc03, nc02, t_channel, propagators };
  Kind kind = Kind::all;
  /// For Kind::propagators: a diagram needs one out of each list.
  std::vector<std::vector<Propagator>> required;
  std::string text = "all";  ///< In one spelling, whatever was typed.
};

}  // namespace caliburn
