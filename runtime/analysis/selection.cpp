#include "analysis/selection.h"

#include "analysis/measure.h"
#include "base/pack_math.h"

namespace caliburn {

Selection::Selection(const ProcessDescription& process, const PhysicsSettings& settings)
    : laboratory_(process, settings),
      criterion_(joined(Criterion::Kind::all, criterion_of(settings.cuts, process).parts)) {}

unsigned Selection::passing(const Criterion& criterion, const LabPack& lab, unsigned wanted) const {
  if (criterion.kind == Criterion::Kind::limit) {
    const Limit& limit = criterion.limit;
    const Pack value = measure(limit.observable, lab, laboratory_);
    return wanted & ~lane_bits((value < limit.low) | (value > limit.high));
  }
  const bool needs_all = criterion.kind == Criterion::Kind::all;
  unsigned undecided = wanted;
  for (const Criterion& part : criterion.parts) {
    if (undecided == 0) break;
    const unsigned passed = passing(part, lab, undecided);
    undecided = needs_all ? passed : undecided & ~passed;
  }
  return needs_all ? undecided : wanted & ~undecided;
}

}  // namespace caliburn
