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

/// Collects the text of one event on the stack, with no check of the room for each field.
class EventText {
 public:
  /// Text goes in as it is, and each number after a blank.
  template <class... Fields>
  void put(const Fields&... fields) {
    (put_field(fields), ...);
  }

  /// As both formats have them: px, py, pz, E and the mass.
  void put_momentum(const EventParticle& particle) {
    const auto& [e, x, y, z] = particle.momentum;
    Remembered& known = by_kind_[static_cast<unsigned>(particle.pdg_id) % by_kind_.size()];
    if (particle.status == Status::beam) {
      put(x, y);
      put_remembered(known.z, z);
      put_remembered(known.energy, e);
    } else {
      end_ = put_decimals(end_, {x, y, z, e});
    }
    if (particle.status == Status::resonance) return put(particle.mass);
    put_remembered(known.mass, particle.mass);
  }

  void put_weight(double weight) { put_remembered(weight_, weight); }

  void move_to(std::string& text) {
    text.append(buffer_.data(), end_);
    end_ = buffer_.data();
  }

 private:
  /// Neither format needs 20 fields for a particle, or four particles' room for the rest.
  static constexpr std::size_t room =
      (std::tuple_size_v<decltype(Event::storage)> + 4) * 20 * decimal_room;

  struct Remembered {
    RememberedDecimal mass;
    RememberedDecimal z;  ///< Of a beam.
    RememberedDecimal energy;
  };

  void put_remembered(RememberedDecimal& memory, double value) {
    *end_++ = ' ';
    end_ = memory.put(end_, value);
  }

  void put_field(std::string_view text) { end_ = std::copy(text.begin(), text.end(), end_); }

  void put_field(Joined<int> number) { end_ = put_integer(end_, number.value); }
  void put_field(Joined<double> number) { end_ = put_decimal(end_, number.value); }

  template <class Number>
  requires std::is_arithmetic_v<Number>
  void put_field(Number value) {
    *end_++ = ' ';
    put_field(Joined<Number>{value});
  }

  std::array<Remembered, 64> by_kind_;
  RememberedDecimal weight_;
  std::array<char, room> buffer_;
  char* end_ = buffer_.data();
};

}  // namespace caliburn
