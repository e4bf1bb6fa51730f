#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace caliburn {

/// A code word of deflate (RFC 1951), with its first bit lowest.
struct CodeWord {
  std::uint16_t bits;
  std::uint8_t length;
};

/// A complete canonical code with a word for every symbol, counted or not, and none too long.
std::vector<CodeWord> huffman_code(std::span<const std::uint32_t> counts, int longest);

}  // namespace caliburn
