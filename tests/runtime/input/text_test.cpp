#include <doctest/doctest.h>

#include "input/line_reader.h"
#include "input/numbers.h"
#include "input/point_parser.h"
#include "refusal.h"

namespace caliburn {
namespace {

using testing::check_refuses;
using namespace std::string_literals;

std::string decoded(const std::string& bytes) {
  LineReader reader(bytes, "file");
  return whole_text(reader);
}

std::string point_with(const std::string& number, const std::string& separator) {
  std::string line = number;
  for (int i = 1; i < 24; ++i) line += separator + number;
  return line;
}

TEST_CASE("every encoding and line ending gives the same lines") {
  for (const std::string& bytes :
       {"a\n\xC3\xA9\n"s, "a\r\n\xC3\xA9"s, "a\r\xE9\r"s, "\xEF\xBB\xBF\x61\n\xC3\xA9\n"s,
        "\xFF\xFE\x61\0\r\0\n\0\xE9\0"s, "\xFE\xFF\0a\0\n\0\xE9"s, "a\0\n\0\xE9\0"s}) {
    CHECK(decoded(bytes) == "a\n\u00e9\n");
  }
  CHECK(decoded("").empty());
  CHECK(decoded("a\n\nb") == "a\n\nb\n");
}

TEST_CASE("UTF-16 may arrive a byte at a time, surrogates included") {
  StreamDecoder decoder;
  std::string text;
  for (const char byte : "\xFE\xFF\xD8\x35\xDF\x0E\0x"s) decoder.decode({&byte, 1}, text);
  decoder.decode({}, text);
  CHECK(text == "\ufeff\U0001D70Ex");
}

TEST_CASE("what is not text is refused with its line") {
  check_refuses([] { decoded("ok\nb\0d\n"s); }, "file:2: this is not text");
  check_refuses([] { decoded(std::string(20'000, 'x')); }, "file:1: the line is longer than");
  check_refuses([] { decoded(std::string(2'000'000, '\n')); }, "larger than the limit of 1 MiB");
}

TEST_CASE("numbers may be spelled as in C or Fortran") {
  for (const char* one : {"1", "+1.", "1.D0", "1d0", "1.e0", ".1E+1", "10q-1", " 1.000 "}) {
    CHECK(parse_real(one) == 1);
  }
  CHECK(plain_decimal("-.12345678901234567890123D+02") == "-0.12345678901234567890123e2");
  for (const char* text : {"", ".", "nan", "inf", "1e", "1.2.3", "0x10", "1 2", "--1"}) {
    check_refuses([&] { parse_real(text); }, "is not a finite number");
  }
  check_refuses([] { parse_real("0,5"); }, "write a decimal point");
  check_refuses([] { parse_real("1e999"); }, "beyond the range");
}

TEST_CASE("counts are exact up to 2^64 - 1") {
  CHECK(parse_count("18446744073709551615") == UINT64_MAX);
  CHECK(parse_count("9007199254740993") == 9007199254740993);
  CHECK(parse_count("5e9") == 5'000'000'000);
  CHECK(parse_count("2.5d5") == 250'000);
  CHECK(parse_count("1_000") == 1000);
  CHECK(parse_count("0.0") == 0);
  check_refuses([] { parse_count("18446744073709551616"); }, "above the limit");
  check_refuses([] { parse_count("1.5"); }, "not a whole number");
  check_refuses([] { parse_count("-1"); }, "negative");
}

TEST_CASE("a point keeps all its digits, whatever separates them") {
  for (const char* separator : {" ", "\t", ",", ", ", ";"}) {
    const auto point = parse_point(point_with("1.00000000000000000000001d1", separator) + " # x");
    CHECK(point.value().text[23] == "1.00000000000000000000001e1");
    CHECK(point.value().momenta[5].z == 10);
  }
  CHECK_FALSE(parse_point("  # E px py pz").has_value());
  check_refuses([] { parse_point(point_with("1,5", " ")); }, "decimal comma");
  check_refuses([] { parse_point(point_with("1,5", ";")); }, "decimal comma");
  check_refuses([] { parse_point("1 2 3"); }, "3 numbers, but a point has 24");
}

}  // namespace
}  // namespace caliburn
