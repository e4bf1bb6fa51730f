#include "files/deflate.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

#include "files/huffman.h"

namespace caliburn {
namespace {

static_assert(std::endian::native == std::endian::little);

/// Each block has its own codes, which are fitted to its beginning.
constexpr std::size_t block_bytes = std::size_t{1} << 20U;
constexpr std::size_t sampled_bytes = std::size_t{1} << 15U;
/// Four such code words fit into one step of the bit writer.
constexpr int longest_word = 14;

constexpr std::size_t window = 32768;
constexpr std::size_t shortest_repeat = 8;
/// With 8 bytes before it, this stays below the 258 that have a symbol of their own.
constexpr std::size_t longest_repeat = 248;
constexpr unsigned end_of_block = 256;
constexpr unsigned literal_and_length_symbols = 286;
constexpr unsigned distance_symbols = 30;

std::uint64_t eight_bytes(const char* text) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, text, sizeof bytes);
  return bytes;
}

/// A length or a distance, as the symbol of its range and its place in that range.
struct Ranged {
  unsigned symbol;
  unsigned place;
  unsigned place_bits;
};

/// Ranges double in size after every 2^fine of them.
Ranged ranged(std::size_t value, unsigned fine, unsigned first_symbol) {
  const auto number = static_cast<unsigned>(value);
  const unsigned bits = std::bit_width(number | 1U << fine) - 1 - fine;
  return {first_symbol + (bits << fine) + (number >> bits), number & ((1U << bits) - 1), bits};
}

Ranged length_of(std::size_t length) { return ranged(length - 3, 2, end_of_block + 1); }
Ranged distance_of(std::size_t distance) { return ranged(distance - 1, 1, 0); }

/// The first blank or line break after `place`, but at most 24 bytes on.
const char* next_word(const char* place) {
  constexpr std::uint64_t each = 0x0101010101010101;
  const auto bytes_before_a_blank = [&](int offset) {
    const std::uint64_t bytes = eight_bytes(place + offset);
    return std::countr_zero((bytes - each * '!') & ~bytes & each * 0x80) / 8;
  };
  const int first = bytes_before_a_blank(1);
  const int second = bytes_before_a_blank(9) & -(first / 8);
  return place + 1 + first + second + (bytes_before_a_blank(17) & -(second / 8));
}

/// Splits the text into out.literals(first, last) and out.repeat(length, distance).
template <class Output>
void find_repeats(std::string_view text, Output& out) {
  constexpr int hash_bits = 12;
  constexpr std::size_t margin = longest_repeat + 32;
  std::array<std::uint32_t, 1U << hash_bits> last_seen{};
  const char* const start = text.data();
  const char* const limit = start + text.size() - std::min(margin, text.size());
  const char* pending = start;
  for (const char* place = start; place < limit;) {
    const std::uint64_t bytes = eight_bytes(place);
    std::uint32_t& seen = last_seen[bytes * 0x9e3779b97f4a7c15 >> (64 - hash_bits)];
    const char* const earlier =
        start + std::exchange(seen, static_cast<std::uint32_t>(place - start));
    const auto distance = static_cast<std::size_t>(place - earlier);
    if (eight_bytes(earlier) != bytes || distance - 1 >= window) {
      place = next_word(place);
      continue;
    }
    std::size_t length = shortest_repeat;
    for (int same = 8; same == 8 && length < longest_repeat; length += same) {
      same = std::countr_zero(eight_bytes(place + length) ^ eight_bytes(earlier + length)) / 8;
    }
    // It may have begun in the word before, with an exponent.
    const std::ptrdiff_t before =
        earlier - start < 8
            ? 0
            : std::min<std::ptrdiff_t>(
                  place - pending,
                  std::countl_zero(eight_bytes(place - 8) ^ eight_bytes(earlier - 8)) / 8);
    out.literals(pending, place - before);
    out.repeat(length + before, distance);
    pending = place + length;
    place = next_word(pending - 1);
  }
  out.literals(pending, start + text.size());
}

struct SymbolCounts {
  std::array<std::uint32_t, literal_and_length_symbols> of_literals{};
  std::array<std::uint32_t, distance_symbols> of_distances{};

  void literals(const char* first, const char* last) {
    for (; first != last; ++first) ++of_literals[static_cast<unsigned char>(*first)];
  }
  void repeat(std::size_t length, std::size_t distance) {
    ++of_literals[length_of(length).symbol];
    ++of_distances[distance_of(distance).symbol];
  }
};

/// Writes up to 56 bits a step, and may touch the 8 bytes after them.
struct BitWriter {
  char* out;
  std::uint64_t waiting = 0;
  unsigned count = 0;

  void add(std::uint64_t bits, unsigned length) {
    waiting |= bits << count;
    count += length;
  }
  void add(CodeWord word) { add(word.bits, word.length); }
  void step() {
    std::memcpy(out, &waiting, sizeof waiting);
    out += count / 8;
    waiting >>= count & 56;
    count %= 8;
  }
};

struct BlockWriter {
  BitWriter bits;
  const CodeWord* literal_code;
  const CodeWord* distance_code;

  void literals(const char* first, const char* last) {
    const auto add = [&](char byte) { bits.add(literal_code[static_cast<unsigned char>(byte)]); };
    for (; last - first >= 4; first += 4) {
#pragma GCC unroll 4
      for (int each = 0; each < 4; ++each) add(first[each]);
      bits.step();
    }
    for (; first != last; ++first) add(*first);
    bits.step();
  }
  void repeat(std::size_t length, std::size_t distance) {
    const auto add = [&](const CodeWord* code, Ranged value) {
      bits.add(code[value.symbol]);
      bits.add(value.place, value.place_bits);
    };
    add(literal_code, length_of(length));
    add(distance_code, distance_of(distance));
    bits.step();
  }
};

/// The lengths of the code words go out as four bits each, which is a code of its own.
void put_header(BitWriter& bits, bool is_last, std::span<const CodeWord> literals,
                std::span<const CodeWord> distances) {
  constexpr unsigned own_codes = 2;
  constexpr unsigned length_symbols = 19;
  bits.add(is_last ? 1 : 0, 1);
  bits.add(own_codes, 2);
  bits.add(literals.size() - 257, 5);
  bits.add(distances.size() - 1, 5);
  bits.add(length_symbols - 4, 4);
  for (unsigned symbol = 0; symbol < length_symbols; ++symbol, bits.step()) {
    bits.add(symbol < 3 ? 0 : 4, 3);  // The first three stand for runs.
  }
  for (const std::span<const CodeWord> code : {literals, distances}) {
    for (const CodeWord word : code) {
      for (int bit = 3; bit >= 0; --bit) bits.add(word.length >> bit & 1U, 1);
      bits.step();
    }
  }
}

[[gnu::flatten]] BitWriter put_block(BitWriter bits, std::string_view text, bool is_last) {
  SymbolCounts counts;
  find_repeats(text.substr(0, sampled_bytes), counts);
  const std::vector<CodeWord> literals = huffman_code(counts.of_literals, longest_word);
  const std::vector<CodeWord> distances = huffman_code(counts.of_distances, longest_word);
  put_header(bits, is_last, literals, distances);
  BlockWriter writer{bits, literals.data(), distances.data()};
  find_repeats(text, writer);
  writer.bits.add(literals[end_of_block]);
  writer.bits.step();
  return writer.bits;
}

}  // namespace

void append_deflated(std::string& bytes, std::string_view text) {
  constexpr std::size_t header_room = 256;
  thread_local std::string buffer(block_bytes * longest_word / 8 + header_room, '\0');
  BitWriter bits{};
  do {
    const std::string_view block = text.substr(0, block_bytes);
    text.remove_prefix(block.size());
    bits.out = buffer.data();
    bits = put_block(bits, block, text.empty());
    bytes.append(buffer.data(), bits.out - buffer.data());
  } while (!text.empty());
  if (bits.count > 0) bytes += static_cast<char>(bits.waiting);
}

}  // namespace caliburn
