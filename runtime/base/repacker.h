#pragma once

#include <cstring>
#include <utility>

#include "base/pack_math.h"

namespace caliburn {

/// For a record that holds nothing but packs.
template <class Record>
CALIBURN_INLINE void copy_lane(const Record& from, int lane, Record& to, int target_lane) {
  const char* source = reinterpret_cast<const char*>(&from) + lane * sizeof(double);
  char* target = reinterpret_cast<char*>(&to) + target_lane * sizeof(double);
#pragma GCC unroll 8
  for (std::size_t offset = 0; offset < sizeof(Record); offset += sizeof(Pack)) {
    std::memcpy(target + offset, source + offset, sizeof(double));
  }
}

/// Gathers the chosen lanes of such records into full packs.
template <class Record>
class Repacker {
 public:
  /// Calls sink(record, lanes) whenever a pack is full.
  template <class Sink>
  void push(const Record& record, unsigned chosen, Sink sink) {
    if (chosen == (1U << lanes) - 1) return sink(record, lanes);
    for (; chosen != 0; chosen &= chosen - 1) {
      copy_lane(record, __builtin_ctz(chosen), waiting_, count_);
      if (++count_ == lanes) flush(sink);
    }
  }

  /// Hands over what is left, with its first lane repeated so that every lane is sound.
  template <class Sink>
  void flush(Sink sink) {
    if (count_ == 0) return;
    for (int lane = count_; lane < lanes; ++lane) copy_lane(waiting_, 0, waiting_, lane);
    sink(waiting_, std::exchange(count_, 0));
  }

 private:
  Record waiting_{};
  int count_ = 0;
};

}  // namespace caliburn
