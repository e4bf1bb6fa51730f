#pragma once

namespace caliburn {

template <class Real>
struct FourMomentum {
  Real e{};
  Real x{};
  Real y{};
  Real z{};

  [[nodiscard]] Real pt2() const { return x * x + y * y; }
  [[nodiscard]] Real length2() const { return pt2() + z * z; }
  [[nodiscard]] Real mass2() const { return (e - z) * (e + z) - pt2(); }

  friend FourMomentum operator+(const FourMomentum& a, const FourMomentum& b) {
    return {a.e + b.e, a.x + b.x, a.y + b.y, a.z + b.z};
  }
  friend FourMomentum operator-(const FourMomentum& a, const FourMomentum& b) {
    return {a.e - b.e, a.x - b.x, a.y - b.y, a.z - b.z};
  }
};

}  // namespace caliburn
