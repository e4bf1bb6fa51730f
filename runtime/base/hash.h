#pragma once

#include <cstdint>
#include <string_view>

namespace caliburn {

/// 64-bit FNV-1a. Stored fingerprints depend on it.
constexpr std::uint64_t hash_of(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : bytes) hash = (hash ^ byte) * 0x100000001b3;
  return hash;
}

}  // namespace caliburn
