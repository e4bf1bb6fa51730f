#pragma once

// The copies of the program in a portable binary, as cmake/Portable.cmake lists them.
// scripts/portable.py gives each its own main function and its own section of static initialisers.

#include <array>
#include <span>
#include <string_view>

namespace caliburn {

using Initialiser = void (*)();

struct Level {
  std::string_view name;
  bool is_supported;
  std::span<const Initialiser> initialisers;
  int (*main)(int, char**);
};

// The linker defines the bounds of a section, unless that is empty.
#define CALIBURN_DECLARE_LEVEL(name)                                                 \
  extern "C" int caliburn_main_##name(int, char**);                                  \
  extern "C" [[gnu::weak]] const Initialiser __start_caliburn_initialisers_##name[]; \
  extern "C" [[gnu::weak]] const Initialiser __stop_caliburn_initialisers_##name[];

#define CALIBURN_LEVEL(name, is_supported)                                              \
  Level {                                                                               \
#name, is_supported,                                                                \
        {+__start_caliburn_initialisers_##name, +__stop_caliburn_initialisers_##name }, \
         caliburn_main_##name                                                           \
  }

#ifdef __x86_64__

CALIBURN_DECLARE_LEVEL(sse2)
CALIBURN_DECLARE_LEVEL(avx2)
CALIBURN_DECLARE_LEVEL(avx512)

/// From the lowest to the highest. The tests also ask whether the system saves the registers.
inline auto levels() {
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
                      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512cd");
  return std::array{CALIBURN_LEVEL(sse2, true), CALIBURN_LEVEL(avx2, avx2),
                    CALIBURN_LEVEL(avx512, avx512)};
}

#else

CALIBURN_DECLARE_LEVEL(generic)

inline auto levels() { return std::array{CALIBURN_LEVEL(generic, true)}; }

#endif

}  // namespace caliburn
