#include "files/huffman.h"

#include <algorithm>
#include <functional>
#include <queue>

namespace caliburn {
namespace {

/// The depth of each symbol in the tree that joins the two rarest again and again.
std::vector<int> depths_for(std::span<const std::uint32_t> counts, std::uint64_t least_count) {
  using Node = std::pair<std::uint64_t, std::size_t>;
  std::priority_queue<Node, std::vector<Node>, std::greater<>> rarest;
  for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
    rarest.emplace(counts[symbol] + least_count, symbol);
  }
  std::vector<std::size_t> parents(2 * counts.size() - 1);
  for (std::size_t parent = counts.size(); parent < parents.size(); ++parent) {
    std::uint64_t sum = 0;
    for (int child = 0; child < 2; ++child, rarest.pop()) {
      sum += rarest.top().first;
      parents[rarest.top().second] = parent;
    }
    rarest.emplace(sum, parent);
  }
  std::vector<int> depths(parents.size());
  for (std::size_t node = parents.size() - 1; node-- > 0;) depths[node] = depths[parents[node]] + 1;
  depths.resize(counts.size());
  return depths;
}

}  // namespace

std::vector<CodeWord> huffman_code(std::span<const std::uint32_t> counts, int longest) {
  std::vector<int> depths = depths_for(counts, 1);
  for (std::uint64_t least = 2; std::ranges::max(depths) > longest; least *= 2) {
    depths = depths_for(counts, least);
  }
  std::vector<CodeWord> code(counts.size());
  unsigned next = 0;
  for (int length = 1; length <= longest; ++length, next *= 2) {
    for (std::size_t symbol = 0; symbol < code.size(); ++symbol) {
      if (depths[symbol] != length) continue;
      unsigned reversed = 0;
      for (int bit = 0; bit < length; ++bit) reversed = 2 * reversed + (next >> bit & 1U);
      code[symbol] = {static_cast<std::uint16_t>(reversed), static_cast<std::uint8_t>(length)};
      ++next;
    }
  }
  return code;
}

}  // namespace caliburn
