#pragma once

#include <string>
#include <string_view>

namespace caliburn {

/// The text itself if it is valid UTF-8, and otherwise its reading as Latin-1.
std::string as_utf8(std::string_view bytes);

/// Recognises the encoding of a stream from its first bytes, and turns UTF-16 into UTF-8.
/// Other bytes pass unchanged.
class StreamDecoder {
 public:
  /// Appends to `text` all that is complete. The stream's end is marked by empty `bytes`.
  void decode(std::string_view bytes, std::string& text);

 private:
  enum class Encoding { unknown, bytes, utf16_little, utf16_big };

  void recognise();
  void decode_utf16(std::string& text);

  Encoding encoding_ = Encoding::unknown;
  std::string pending_;
};

}  // namespace caliburn
