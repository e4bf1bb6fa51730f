#pragma once

#include <string>
#include <string_view>

struct gzFile_s;  // NOLINT(readability-identifier-naming): zlib's.

namespace caliburn {

/// Streams the text of a file or a pipe, gzipped or not. Every failure throws InputError, which
/// does not name the file.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  /// The next bytes, which stay unread; fewer at the end of the file.
  std::string_view peek(std::size_t count);

  /// Appends the next bytes to `text`.
  void take(std::size_t count, std::string& text);

  /// Appends all before the next `mark` to `text`, or else the rest of the file and returns false.
  /// An empty mark is never found. `text` may not grow beyond `limit`.
  bool take_until(std::string_view mark, std::string& text, std::size_t limit);

  /// The same, with the mark.
  bool take_through(std::string_view mark, std::string& text, std::size_t limit);

 private:
  bool read_more();

  gzFile_s* file_;
  std::string buffer_;
  std::string_view unread_;
};

}  // namespace caliburn
