#include "files/gzip.h"

#include <doctest/doctest.h>
#include <zlib.h>

#include <random>

#include "base/messages.h"

namespace caliburn {
namespace {

/// Checks that zlib reads the text back from its member, and returns that member's size.
std::size_t packed_size(const std::string& text) {
  std::string bytes;
  append_gzip_member(bytes, text);
  std::string unpacked(text.size() + 1, '\0');
  z_stream stream{};
  REQUIRE(inflateInit2(&stream, 16 + MAX_WBITS) == Z_OK);
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
  stream.next_out = reinterpret_cast<Bytef*>(unpacked.data());
  stream.avail_out = unpacked.size();
  CHECK(inflate(&stream, Z_FINISH) == Z_STREAM_END);
  CHECK(stream.avail_in == 0);
  unpacked.resize(stream.total_out);
  inflateEnd(&stream);
  const bool is_same = unpacked == text;
  CHECK(is_same);
  return bytes.size();
}

std::string random_text(std::mt19937& random, std::size_t size, unsigned kinds_of_byte) {
  std::string text(size, '\0');
  for (char& byte : text) byte = static_cast<char>(' ' + random() % kinds_of_byte);
  return text;
}

TEST_CASE("any bytes come back from a gzip member") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (const std::size_t size : {0, 1, 7, 287, 288, 289, 300, 5000, 1 << 20, (1 << 20) + 1}) {
    for (const unsigned kinds : {1, 2, 16, 256}) packed_size(random_text(random, size, kinds));
  }
}

TEST_CASE("repeats of every length come back, from up to the window's width and beyond") {
  std::mt19937 random(2);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  std::string text = random_text(random, 40000, 20);
  for (int repeat = 0; repeat < 20000; ++repeat) {
    const std::size_t distance = 1 + (random() % 34000 >> random() % 12);
    for (std::size_t left = random() % 300; left > 0; --left) text += text[text.size() - distance];
    text += random_text(random, random() % 9, 20);
  }
  CHECK(packed_size(text) < text.size() / 2);
  for (const std::size_t distance : {32767, 32768, 32769}) {
    const std::string words = " abcdefghijklmnop" + std::string(distance - 17, 'x');
    packed_size(formatted("start{0}{0}", words));
  }
}

TEST_CASE("a block whose beginning is unlike the rest comes back") {
  std::mt19937 random(3);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  std::string skewed(20000, '\0');
  for (char& byte : skewed) byte = static_cast<char>('A' + std::countr_zero(random() | 1U << 20U));
  packed_size(skewed + random_text(random, 1 << 21, 256));
}

TEST_CASE("a table of numbers packs nearly as well as with zlib") {
  std::mt19937 random(4);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  std::string text;
  for (int line = 0; line < 20000; ++line) {
    text += formatted(" {} 1 5 5 0 0 {:.16e} {:.16e} 1.056583755e-1 0 -1\n", 11 + line % 4,
                      random() / 7e7, random() / 3e7);
  }
  std::string by_zlib(text.size(), '\0');
  uLongf size = by_zlib.size();
  REQUIRE(compress2(reinterpret_cast<Bytef*>(by_zlib.data()), &size,
                    reinterpret_cast<const Bytef*>(text.data()), text.size(),
                    Z_BEST_SPEED) == Z_OK);
  CHECK(packed_size(text) < 1.1 * size);
}

}  // namespace
}  // namespace caliburn
