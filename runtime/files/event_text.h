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

/// Returns one event, and has the next brought into the cache meanwhile.
inline const Event& prefetching(EventOrder events, std::size_t index) {
  constexpr std::size_t cache_line = 64;
  const auto* next = reinterpret_cast<const char*>(events[std::min(index + 1, events.size() - 1)]);
  for (std::size_t offset = 0; offset < sizeof(Event); offset += cache_line)
    __builtin_prefetch(next + offset);
  return *events[index];
}

/// Collects the text of some events on the stack, with no check of the room for each field.
class EventText {
 public:
  explicit EventText(std::string& text) : text_(text) {}

  /// Text goes in as it is, and each number after a blank.
  template <class... Fields>
  void put(const Fields&... fields) {
    // A member would be reloaded after each character, which might be a part of it.
    char* out = end_;
    ((out = put_field(out, fields)), ...);
    end_ = out;
  }

  /// As both formats have them: px, py, pz, E and the mass.
  void put_momentum(const EventParticle& particle) {
    const auto& [e, x, y, z] = particle.momentum;
    Remembered& known = by_kind_[static_cast<unsigned>(particle.pdg_id) % by_kind_.size()];
    char* out = end_;
    if (particle.status == Status::beam) {
      out = put_remembered(out, known.x, x);
      out = put_remembered(out, known.y, y);
      out = put_remembered(out, known.z, z);
      out = put_remembered(out, known.energy, e);
    } else {
      out = put_decimals(out, {x, y, z, e});
    }
    end_ = particle.status == Status::resonance ? put_field(out, particle.mass)
                                                : put_remembered(out, known.mass, particle.mass);
  }

  void put_weight(double weight) { end_ = put_remembered(end_, weight_, weight); }

  /// Makes sure that another event fits.
  void make_room() {
    if (end_ > buffer_.data() + (buffer_.size() - room)) flush();
  }
  /// Returns the text, with all that has been put.
  std::string& flush() {
    text_.append(buffer_.data(), end_);
    end_ = buffer_.data();
    return text_;
  }

 private:
  /// Neither format needs 20 fields for a particle, or four particles' room for the rest.
  static constexpr std::size_t room =
      (std::tuple_size_v<decltype(Event::storage)> + 4) * 20 * decimal_room;

  struct Remembered {
    RememberedDecimal mass;
    RememberedDecimal x;  ///< Of a beam, like the rest.
    RememberedDecimal y;
    RememberedDecimal z;
    RememberedDecimal energy;
  };

  static char* put_remembered(char* out, RememberedDecimal& memory, double value) {
    *out = ' ';
    return memory.put(out + 1, value);
  }

  static char* put_field(char* out, std::string_view text) {
    return std::copy(text.begin(), text.end(), out);
  }
  static char* put_field(char* out, Joined<int> number) { return put_integer(out, number.value); }
  static char* put_field(char* out, Joined<double> number) {
    return put_decimal(out, number.value);
  }

  template <class Number>
  requires std::is_arithmetic_v<Number>
  static char* put_field(char* out, Number value) {
    *out = ' ';
    return put_field(out + 1, Joined<Number>{value});
  }

  std::string& text_;
  std::array<Remembered, 64> by_kind_;
  RememberedDecimal weight_;
  std::array<char, 2 * room> buffer_;
  char* end_ = buffer_.data();
};

}  // namespace caliburn
