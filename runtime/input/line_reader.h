#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/limits.h"
#include "base/messages.h"
#include "input/encoding.h"

namespace caliburn {

/// The one way in for cards, decks, points and spectra. It yields lines of UTF-8 without their
/// endings, from UTF-8, Latin-1 or UTF-16, with or without a byte-order mark, ending in LF, CRLF or
/// CR.
class LineReader {
 public:
  /// Reads from an open descriptor, which stays the caller's. Messages call it `name`.
  LineReader(int descriptor, std::string name);
  LineReader(std::string_view bytes, std::string name);

  /// Refuses a larger file from now on.
  void limit_size(std::size_t bytes = limits::file_bytes) { most_bytes_ = bytes; }

  /// Nothing at the end of the input. Throws InputError if the input is not text.
  std::optional<std::string> next();

  /// Whether next() would return without waiting for a writer.
  bool has_line_ready();

  [[nodiscard]] const std::string& name() const { return name_; }

  /// "name:line" of the line last returned.
  [[nodiscard]] std::string place() const;

  /// Like at_place() with place(), which it only works out for a refusal.
  template <class Action>
  [[nodiscard]] auto at_line(const Action& action) const {
    try {
      return action();
    } catch (const InputError& error) {
      refuse("{}: {}", place(), error.what());
    }
  }

 private:
  [[nodiscard]] std::size_t line_end();
  void read_more();

  int descriptor_ = -1;
  std::string name_;
  StreamDecoder decoder_;
  std::string text_;
  std::size_t start_ = 0;
  std::uint64_t line_number_ = 0;
  std::uint64_t bytes_returned_ = 0;
  std::uint64_t most_bytes_ = UINT64_MAX;
  bool ended_ = false;
  bool after_carriage_return_ = false;
};

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// Throws InputError.
OpenFile open_for_reading(const std::string& path);

/// All lines of a file of limited size, each ending in LF.
std::string whole_text(LineReader& reader);
std::string read_text_file(const std::string& path);

}  // namespace caliburn
