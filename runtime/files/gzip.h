#pragma once

#include <string>
#include <string_view>

namespace caliburn {

inline bool is_gzipped(std::string_view path) { return path.ends_with(".gz"); }

/// A gzip file may be a series of complete streams, its members. So any thread can compress a part,
/// and a checkpoint needs no state of a compressor.
void append_gzip_member(std::string& bytes, std::string_view text);

}  // namespace caliburn
