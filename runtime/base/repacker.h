#pragma once

#include <array>
#include <cstring>

#include "base/pack_math.h"

namespace caliburn {

/// Gathers the chosen lanes of records into full packs. A record holds nothing but packs.
template <class Record>
class Repacker {
 public:
  /// Calls sink(record, lanes) whenever a pack is full.
  template <class Sink>
  void push(const Record& record, unsigned chosen, Sink sink) {
    const int count = __builtin_popcount(chosen);
    if (count == lanes) {
      sink(record, lanes);
      return;
    }
    if (count == 0) return;
    const auto fields = __builtin_bit_cast(Fields, record);
    for (int field = 0; field < field_count; ++field) {
      store_lanes(&rows_[field][waiting_], fields[field], chosen);
    }
    waiting_ += count;
    if (waiting_ >= lanes) pop(lanes, sink);
  }

  /// Hands over what is left, with its last lane repeated so that every lane is sound.
  template <class Sink>
  void flush(Sink sink) {
    if (waiting_ == 0) return;
    for (auto& row : rows_) {
      for (int lane = waiting_; lane < lanes; ++lane) row[lane] = row[waiting_ - 1];
    }
    pop(waiting_, sink);
  }

 private:
  static constexpr int field_count = sizeof(Record) / sizeof(Pack);
  using Fields = std::array<Pack, field_count>;

  template <class Sink>
  void pop(int count, Sink sink) {
    Fields fields;
    for (int field = 0; field < field_count; ++field) {
      std::memcpy(&fields[field], &rows_[field][0], sizeof(Pack));
      std::memcpy(&rows_[field][0], &rows_[field][lanes], sizeof(Pack));
    }
    waiting_ -= count;
    sink(__builtin_bit_cast(Record, fields), count);
  }

  alignas(Pack) std::array<std::array<double, 2UL * lanes>, field_count> rows_{};
  int waiting_ = 0;
};

}  // namespace caliburn
