#pragma once

#include <memory>
#include <span>

#include "spec/description.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// me2 of points in double precision, at the kernel's speed where the beams lie along z.
class ArrayMe2 {
 public:
  /// E px py pz of particles 1 to 6.
  static constexpr std::size_t numbers_per_point = 24;

  ArrayMe2(const Process& process, const PhysicsSettings& settings, Arithmetic arithmetic);
  ~ArrayMe2();
  ArrayMe2(const ArrayMe2&) = delete;
  ArrayMe2& operator=(const ArrayMe2&) = delete;

  /// Throws InputError, with its index, for a point that is unphysical or lies on a pole.
  void evaluate(std::span<const double> points, std::span<double> results);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace caliburn
