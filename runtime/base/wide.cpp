#include "base/wide.h"

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <clocale>
#include <cstring>
#include <limits>

#ifndef CALIBURN_NO_QUADMATH
#include <boost/multiprecision/float128.hpp>
#endif

namespace caliburn {
namespace {

namespace mp = boost::multiprecision;

#ifndef CALIBURN_NO_QUADMATH
using Quad = mp::float128;
#else
using Quad = mp::cpp_bin_float_quad;
#endif

thread_local Precision current_precision = Precision::quad;

/// Calls `action` with a tag for the number type in force.
template <class Action>
auto dispatch(Action action) {
  if (current_precision == Precision::quad) return action(std::type_identity<Quad>{});
  if (current_precision == Precision::digits_50) {
    return action(std::type_identity<mp::cpp_bin_float_50>{});
  }
  return action(std::type_identity<mp::cpp_bin_float_100>{});
}

/// libquadmath reads numbers in the locale, which a program that hosts the library may have set.
class PlainLocale {
 public:
  PlainLocale() = default;
  ~PlainLocale() { uselocale(previous_); }
  PlainLocale(const PlainLocale&) = delete;
  PlainLocale& operator=(const PlainLocale&) = delete;

 private:
  static inline const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  locale_t previous_ = uselocale(plain);
};

}  // namespace

/// Boost's fixed-precision numbers own no memory, so their bytes are the whole value.
struct WideStorage {
  template <class Number>
  static Number load(std::type_identity<Number> /*tag*/, const Wide& wide) {
    Number number;
    std::memcpy(static_cast<void*>(&number), wide.bytes_.data(), sizeof number);
    return number;
  }

  template <class Number>
  static Wide store(const Number& number) {
    static_assert(sizeof number <= sizeof(Wide) && std::is_trivially_destructible_v<Number>);
    Wide wide{Wide::Unset{}};
    std::memcpy(wide.bytes_.data(), static_cast<const void*>(&number), sizeof number);
    return wide;
  }

  template <class Function, class... Arguments>
  static Wide apply(Function function, const Arguments&... arguments) {
    return dispatch([&]<class Number>([[maybe_unused]] std::type_identity<Number> tag) {
      return store(Number(function(load(tag, arguments)...)));
    });
  }
};

PrecisionScope::PrecisionScope(Precision precision) : previous_(current_precision) {
  current_precision = precision;
}

PrecisionScope::~PrecisionScope() { current_precision = previous_; }

Wide::Wide(double value) : Wide(WideStorage::apply([value] { return value; })) {}

Wide Wide::parse(const char* decimal) {
  const PlainLocale locale;
  return WideStorage::apply([&] { return decimal; });
}

Wide Wide::pi() {
  return dispatch([]<class Number>(std::type_identity<Number>) {
    static const Number pi = 4 * atan(Number(1));
    return WideStorage::store(pi);
  });
}

double Wide::epsilon() {
  return dispatch([]<class Number>(std::type_identity<Number>) {
    return std::ldexp(1.0, 1 - std::numeric_limits<Number>::digits);
  });
}

Wide::operator double() const {
  return dispatch([&](auto tag) { return static_cast<double>(WideStorage::load(tag, *this)); });
}

std::ostream& operator<<(std::ostream& stream, const Wide& x) {
  return stream << dispatch([&]<class Number>(std::type_identity<Number> tag) {
           const int digits = std::numeric_limits<Number>::digits10;
           return WideStorage::load(tag, x).str(digits, std::ios_base::scientific);
         });
}

Wide operator-(const Wide& a) { return WideStorage::apply(std::negate{}, a); }
Wide operator+(const Wide& a, const Wide& b) { return WideStorage::apply(std::plus{}, a, b); }
Wide operator-(const Wide& a, const Wide& b) { return WideStorage::apply(std::minus{}, a, b); }
Wide operator*(const Wide& a, const Wide& b) { return WideStorage::apply(std::multiplies{}, a, b); }
Wide operator/(const Wide& a, const Wide& b) { return WideStorage::apply(std::divides{}, a, b); }

bool operator<(const Wide& a, const Wide& b) {
  return dispatch([&](auto tag) { return WideStorage::load(tag, a) < WideStorage::load(tag, b); });
}

Wide sqrt(const Wide& x) {
  return WideStorage::apply([](const auto& number) { return sqrt(number); }, x);
}

Wide log(const Wide& x) {
  return WideStorage::apply([](const auto& number) { return log(number); }, x);
}

Wide atan(const Wide& x) {
  return WideStorage::apply([](const auto& number) { return atan(number); }, x);
}

}  // namespace caliburn
