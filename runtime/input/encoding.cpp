#include "input/encoding.h"

#include "base/text.h"

namespace caliburn {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }
constexpr bool is_low_surrogate(char32_t code) { return code >= 0xDC00 && code <= 0xDFFF; }

constexpr unsigned continuations_of(char32_t code) {
  return (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
}

void append_utf8(char32_t code, std::string& text) {
  unsigned left = continuations_of(code);
  const unsigned lead = left == 0 ? 0 : 0xFF80U >> left;
  text += static_cast<char>(lead | (code >> (6 * left)));
  while (left-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * left)) & 0x3FU));
}

bool is_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const auto lead = static_cast<unsigned char>(bytes[at++]);
    if (lead < 0x80) continue;
    if (lead < 0xC0 || lead >= 0xF8) return false;
    const unsigned continuations = 1 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
    char32_t code = lead & (0x3FU >> continuations);
    for (unsigned i = 0; i < continuations; ++i, ++at) {
      if (at == bytes.size() || !is_utf8_continuation(bytes[at])) return false;
      code = code << 6U | (static_cast<unsigned char>(bytes[at]) & 0x3FU);
    }
    if (continuations_of(code) != continuations || is_surrogate(code) || code > 0x10FFFF) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::string as_utf8(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  std::string text;
  for (const char byte : bytes) append_utf8(static_cast<unsigned char>(byte), text);
  return text;
}

void StreamDecoder::decode(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  if (encoding_ == Encoding::unknown) {
    if (pending_.size() < 2 && !bytes.empty()) return;
    recognise();
  }
  if (encoding_ == Encoding::bytes) {
    text += pending_;
    pending_.clear();
    return;
  }
  decode_utf16(text);
  if (bytes.empty() && !pending_.empty()) append_utf8(replacement_character, text);
}

// Without a byte-order mark, UTF-16 still shows in the zero byte of the first ASCII letter.
void StreamDecoder::recognise() {
  encoding_ = Encoding::bytes;
  if (pending_.size() < 2) return;
  if (pending_.starts_with("\xFF\xFE") || pending_[1] == '\0') {
    encoding_ = Encoding::utf16_little;
  } else if (pending_.starts_with("\xFE\xFF") || pending_[0] == '\0') {
    encoding_ = Encoding::utf16_big;
  }
}

void StreamDecoder::decode_utf16(std::string& text) {
  const std::size_t high = encoding_ == Encoding::utf16_little ? 1 : 0;
  const auto unit_at = [&](std::size_t at) -> char32_t {
    return static_cast<unsigned char>(pending_[at + high]) * 256U +
           static_cast<unsigned char>(pending_[at + 1 - high]);
  };
  std::size_t at = 0;
  for (; at + 2 <= pending_.size(); at += 2) {
    char32_t code = unit_at(at);
    if (is_surrogate(code) && !is_low_surrogate(code)) {
      if (at + 4 > pending_.size()) break;
      if (is_low_surrogate(unit_at(at + 2))) {
        at += 2;
        code = 0x10000 + ((code - 0xD800) << 10U) + (unit_at(at) - 0xDC00);
      }
    }
    append_utf8(is_surrogate(code) ? replacement_character : code, text);
  }
  pending_.erase(0, at);
}

}  // namespace caliburn
