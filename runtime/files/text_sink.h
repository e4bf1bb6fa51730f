#pragma once

#include <string>
#include <string_view>

namespace caliburn {

/// Takes the text of a file, which appears under its name only with commit().
class TextSink {
 public:
  TextSink() = default;
  virtual ~TextSink() = default;
  TextSink(const TextSink&) = delete;
  TextSink& operator=(const TextSink&) = delete;

  virtual void write(std::string_view text) = 0;
  /// For text that is compressed already, if the file is.
  virtual void write_encoded(std::string_view bytes) = 0;

  /// Chooses another name in the same directory.
  virtual void rename(const std::string& path) = 0;

  virtual void commit() = 0;
};

}  // namespace caliburn
