#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <string_view>

#include "files/decimal.h"
#include "spec/event.h"

namespace caliburn {

/// A number with no blank before it.
template <class Number>
struct Joined {
  explicit Joined(Number number) : value(number) {}
  Number value;
};

/// Collects the text of one event on the stack, with no check of the room for each field.
class EventText {
 public:
  /// Text goes in as it is, and each number after a blank.
  template <class... Fields>
  void put(const Fields&... fields) {
    (put_field(fields), ...);
  }

  void move_to(std::string& text) {
    text.append(buffer_.data(), end_);
    end_ = buffer_.data();
  }

 private:
  /// Neither format needs 20 fields for a particle, or four particles' room for the rest.
  static constexpr std::size_t room =
      (std::tuple_size_v<decltype(Event::storage)> + 4) * 20 * decimal_room;

  void put_field(std::string_view text) { end_ = std::copy(text.begin(), text.end(), end_); }

  void put_field(Joined<int> number) { end_ = put_integer(end_, number.value); }
  void put_field(Joined<double> number) { end_ = put_decimal(end_, number.value); }

  template <class Number>
  requires std::is_arithmetic_v<Number>
  void put_field(Number value) {
    *end_++ = ' ';
    put_field(Joined<Number>{value});
  }

  std::array<char, room> buffer_;
  char* end_ = buffer_.data();
};

}  // namespace caliburn
