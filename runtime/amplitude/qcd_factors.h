#pragma once

#include <vector>

#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// 1 + alpha_s/pi for each W or Z that decays to quarks, at the improved order.
///
/// Scaling the diagrams with a W alone would spoil their gauge cancellations. So the whole square
/// gets the factor, and it is taken off again where quarks come from something else.
struct QcdFactors {
  QcdFactors(const ProcessDescription& process, const ModelSettings& model);

  double on_square = 1;
  double on_exempt = 1;  ///< On each of the propagators below.
  std::vector<Propagator> exempt;
};

}  // namespace caliburn
