#pragma once

namespace caliburn {

template <class Real>
struct FourMomentum {
  Real e{};
  Real x{};
  Real y{};
  Real z{};

  friend FourMomentum operator+(const FourMomentum& a, const FourMomentum& b) {
    return {a.e + b.e, a.x + b.x, a.y + b.y, a.z + b.z};
  }
  friend FourMomentum operator-(const FourMomentum& a, const FourMomentum& b) {
    return {a.e - b.e, a.x - b.x, a.y - b.y, a.z - b.z};
  }
};

}  // namespace caliburn
