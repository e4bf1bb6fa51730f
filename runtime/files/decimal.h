#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <cstring>

namespace caliburn {

/// The bytes that put_decimal() may touch.
inline constexpr std::size_t decimal_room = 32;

/// Returns the end. The small numbers of an event record come from a table, without a branch on
/// their length.
inline char* put_integer(char* out, int value) {
  constexpr int least = -99;
  constexpr int most = 999;
  static constexpr auto texts = [] {
    std::array<std::array<char, 4>, most - least + 1> all{};  // Each with its length at the end.
    for (int number = least; number <= most; ++number) {
      std::array<char, 4>& text = all[number - least];
      const int size = number < 0 ? -number : number;
      if (number < 0) text[text[3]++] = '-';
      for (const int unit : {100, 10, 1}) {
        if (size >= unit || unit == 1) text[text[3]++] = static_cast<char>('0' + size / unit % 10);
      }
    }
    return all;
  }();
  if (value < least || value > most) return std::to_chars(out, out + decimal_room, value).ptr;
  std::memcpy(out, texts[value - least].data(), 4);
  return out + texts[value - least][3];
}

/// Writes a number so that it reads back exactly, as in -1.2345678901234567e-4, and returns the
/// end. It is several times faster than std::to_chars, because it does not seek the shortest form.
char* put_decimal(char* out, double value);

/// Each after a blank, and faster than one by one.
char* put_decimals(char* out, const std::array<double, 4>& values);

/// The text of a number that is likely to be the same as the last time.
class RememberedDecimal {
 public:
  char* put(char* out, double value) {
    if (value != value_) {
      value_ = value;
      length_ = put_decimal(text_.data(), value) - text_.data();
    }
    std::memcpy(out, text_.data(), text_.size());
    return out + length_;
  }

 private:
  double value_ = 0;
  std::ptrdiff_t length_ = 1;
  std::array<char, decimal_room> text_{'0'};
};

}  // namespace caliburn
