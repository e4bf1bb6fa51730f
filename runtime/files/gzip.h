#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace caliburn {

inline bool is_gzipped(std::string_view path) { return path.ends_with(".gz"); }

inline std::string_view without_gz(std::string_view path) {
  return is_gzipped(path) ? path.substr(0, path.rfind('.')) : path;
}

/// gzip's checksum.
std::uint32_t crc32_of(std::string_view bytes, std::uint32_t of_earlier_bytes = 0);

/// A gzip file may be a series of complete streams, its members. So any thread can compress a part,
/// and a checkpoint needs no state of a compressor.
void append_gzip_member(std::string& bytes, std::string_view text);

}  // namespace caliburn
