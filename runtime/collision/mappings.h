#pragma once

// Maps from a uniform r in (0, 1) to an offset in (0, range), each beside its inverse.

#include "base/octaves.h"

namespace caliburn {

struct Inverse {
  Pack r;
  Pack density;
};

struct FlatMap {
  Pack range;

  [[nodiscard]] CALIBURN_INLINE Pack sample(Pack r) const { return r * range; }
  [[nodiscard]] CALIBURN_INLINE Inverse invert(Pack offset) const {
    const Pack density = reciprocal(range);
    return {offset * density, density};
  }
};

/// A resonance as 1 / (width + |x|)^2 with x = start + offset. It has the tails of a Breit-Wigner
/// and needs no tangent; the grid takes up the factor of two between them at the peak.
struct ResonanceMap {
  Pack start;
  Pack range;
  double width;

  [[nodiscard]] CALIBURN_INLINE Pack sample(Pack r) const {
    const Pack near = width + abs(start);
    const Pack far = width + abs(start + range);
    const Pack part = r * area(range);
    const Pack cumulative = start * far + part;
    // The distance from the pole has too few digits for a range that is small and far from it.
    const Mask holds_pole = (start < 0) & (start + range > 0);
    const Pack numerator = select(holds_pole, width * cumulative, part * near);
    const Pack denominator = select(holds_pole, near * far - abs(cumulative),
                                    width * far + select(start < 0, part, -part));
    return numerator / denominator - select(holds_pole, start, Pack{});
  }
  [[nodiscard]] CALIBURN_INLINE Inverse invert(Pack offset) const {
    const Pack whole = area(range);
    const Pack inverse = reciprocal(whole * (width + abs(start + offset)));
    const Pack scale = (width + abs(start + range)) * inverse;
    return {area(offset) * scale, width * (width + abs(start)) * scale * (inverse * whole)};
  }

 private:
  /// The integral up to `offset`, times width and the denominators at its two ends.
  [[nodiscard]] CALIBURN_INLINE Pack area(Pack offset) const {
    return width * offset + 2 * max(-start, 0.0) * max(start + offset, 0.0);
  }
};

/// A pole as 1 / (distance + offset).
class PoleMap {
 public:
  // A pole much further away than the range would leave the difference of logarithms no digits.
  CALIBURN_INLINE PoleMap(Pack distance, Pack range)
      : distance_(min(distance, 1e3 * range)),
        first_(octaves(distance_).value),
        span_(octaves(distance_ + range).value - first_) {}

  [[nodiscard]] CALIBURN_INLINE Pack sample(Pack r) const {
    return from_octaves(first_ + r * span_) - distance_;
  }
  [[nodiscard]] CALIBURN_INLINE Inverse invert(Pack offset) const {
    Octaves at = octaves(distance_ + offset);
    const Pack scale = reciprocal(span_);
    return {(at.value - first_) * scale, at.slope * scale};
  }

 private:
  Pack distance_;
  Pack first_;
  Pack span_;
};

/// A pole beyond the upper end of the range.
struct UpperPoleMap {
  PoleMap from_top;
  Pack range;

  [[nodiscard]] CALIBURN_INLINE Pack sample(Pack r) const { return range - from_top.sample(r); }
  [[nodiscard]] CALIBURN_INLINE Inverse invert(Pack offset) const {
    return from_top.invert(max(range - offset, 0.0));
  }
};

/// A pole that steepens, as 1 / (x (x + cutoff)) with x = distance + offset: a plain pole in
/// x / (x + cutoff).
class CutoffPoleMap {
 public:
  CALIBURN_INLINE CutoffPoleMap(Pack distance, Pack range, Pack cutoff)
      : distance_(min(distance, 1e3 * range)), cutoff_(cutoff + 4 * distance_) {
    const Pack near = distance_ + cutoff_;
    const Pack inverse = reciprocal(near * (near + range));
    first_ = octaves(distance_ * (near + range) * inverse).value;
    span_ = octaves((distance_ + range) * near * inverse).value - first_;
  }

  [[nodiscard]] CALIBURN_INLINE Pack sample(Pack r) const {
    const Pack ratio = from_octaves(first_ + r * span_);
    return cutoff_ * ratio / max(1 - ratio, 1e-16) - distance_;
  }
  [[nodiscard]] CALIBURN_INLINE Inverse invert(Pack offset) const {
    const Pack x = distance_ + offset;
    const Pack both = reciprocal((x + cutoff_) * span_);
    const Pack inverse = both * span_;
    Octaves at = octaves(x * inverse);
    return {(at.value - first_) * (both * (x + cutoff_)), at.slope * cutoff_ * inverse * both};
  }

 private:
  Pack distance_;
  Pack cutoff_;
  Pack first_;
  Pack span_;
};

/// For a cut that takes about the offsets below `edge`. It stays at one value of r however the edge
/// moves, so a grid can follow it. No offset is left out, so the edge need not be exact.
template <class Map>
struct EdgedMap {
  static constexpr double r_at_edge = 0.125;

  Pack edge;
  Map beyond;

  [[nodiscard]] CALIBURN_INLINE Pack sample(Pack r) const {
    const Pack rest = max(r - r_at_edge, 0.0) * (1 / (1 - r_at_edge));
    return select(r < r_at_edge, edge * r * (1 / r_at_edge), edge + beyond.sample(rest));
  }
  [[nodiscard]] CALIBURN_INLINE Inverse invert(Pack offset) const {
    Inverse outer = beyond.invert(max(offset - edge, 0.0));
    const Pack inner = r_at_edge * reciprocal(edge);
    return {select(offset < edge, offset * inner, r_at_edge + (1 - r_at_edge) * outer.r),
            select(offset < edge, inner, (1 - r_at_edge) * outer.density)};
  }
};

}  // namespace caliburn
