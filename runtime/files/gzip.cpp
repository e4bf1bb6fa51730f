#include "files/gzip.h"

#include <libdeflate.h>

#include "files/deflate.h"

namespace caliburn {

std::uint32_t crc32_of(std::string_view bytes, std::uint32_t of_earlier_bytes) {
  return bytes.empty() ? of_earlier_bytes
                       : libdeflate_crc32(of_earlier_bytes, bytes.data(), bytes.size());
}

void append_gzip_member(std::string& bytes, std::string_view text) {
  // RFC 1952: deflated, with no name and no time, from an unknown system.
  bytes.append("\x1f\x8b\x08\0\0\0\0\0\0\xff", 10);
  append_deflated(bytes, text);
  for (const std::uint32_t word : {crc32_of(text), static_cast<std::uint32_t>(text.size())}) {
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift);
  }
}

}  // namespace caliburn
