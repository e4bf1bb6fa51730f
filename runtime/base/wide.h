#pragma once

#include <array>
#include <cstddef>
#include <iosfwd>

namespace caliburn {

/// Boost's float128, cpp_bin_float_50 and cpp_bin_float_100.
enum class Precision { quad, digits_50, digits_100 };

/// Sets the precision of every Wide on this thread while it lives. A Wide must not be used under
/// another precision than the one it was made in.
class PrecisionScope {
 public:
  explicit PrecisionScope(Precision precision);
  ~PrecisionScope();
  PrecisionScope(const PrecisionScope&) = delete;
  PrecisionScope& operator=(const PrecisionScope&) = delete;

 private:
  Precision previous_;
};

/// Any of the slow number types behind one interface, so that generated code is compiled once for
/// all of them and never sees Boost's headers.
class Wide {
 public:
  Wide() : Wide(0.0) {}
  Wide(double value);  // NOLINT(google-explicit-constructor): literals mix with any number type.
  static Wide parse(const char* decimal);
  static Wide pi();
  static double epsilon();

  explicit operator double() const;
  /// With all the digits of the precision.
  friend std::ostream& operator<<(std::ostream& stream, const Wide& x);

  friend Wide operator-(const Wide& a);
  friend Wide operator+(const Wide& a, const Wide& b);
  friend Wide operator-(const Wide& a, const Wide& b);
  friend Wide operator*(const Wide& a, const Wide& b);
  friend Wide operator/(const Wide& a, const Wide& b);
  friend bool operator<(const Wide& a, const Wide& b);
  friend bool operator>(const Wide& a, const Wide& b) { return b < a; }

 private:
  friend struct WideStorage;
  struct Unset {};
  explicit Wide(Unset /*unused*/) {}

  alignas(16) std::array<std::byte, 80> bytes_;
};

Wide sqrt(const Wide& x);
Wide log(const Wide& x);
Wide atan(const Wide& x);

inline Wide reciprocal(const Wide& x) { return 1.0 / x; }
inline Wide abs(const Wide& x) { return x < 0.0 ? -x : x; }
inline Wide select(bool condition, const Wide& yes, const Wide& no) { return condition ? yes : no; }
inline bool any(bool condition) { return condition; }

}  // namespace caliburn
