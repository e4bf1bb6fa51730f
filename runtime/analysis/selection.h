#pragma once

#include "analysis/laboratory.h"
#include "spec/criterion.h"

namespace caliburn {

/// The card's cuts for one final state.
class Selection {
 public:
  Selection(const ProcessDescription& process, const PhysicsSettings& settings);

  [[nodiscard]] bool keeps_all() const { return criterion_.always_passes(); }

  /// Those of the `wanted` lanes that pass, with a bit for each. A NaN passes, to be reported with
  /// its weight instead of vanishing here.
  [[nodiscard]] unsigned passing(const LabPack& lab, unsigned wanted) const {
    return passing(criterion_, lab, wanted);
  }

 private:
  [[nodiscard]] unsigned passing(const Criterion& criterion, const LabPack& lab,
                                 unsigned wanted) const;

  Laboratory laboratory_;
  Criterion criterion_;
};

}  // namespace caliburn
