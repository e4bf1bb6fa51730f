#include "files/gzip.h"

#include <libdeflate.h>

#include <memory>
#include <new>

namespace caliburn {

void append_gzip_member(std::string& bytes, std::string_view text) {
  // Higher levels gain little on digits.
  constexpr int fastest_level = 1;
  thread_local const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)>
      compressor(libdeflate_alloc_compressor(fastest_level), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  const std::size_t room = libdeflate_gzip_compress_bound(compressor.get(), text.size());
  thread_local std::string member;
  if (member.size() < room) member.resize(room);
  bytes.append(
      member, 0,
      libdeflate_gzip_compress(compressor.get(), text.data(), text.size(), member.data(), room));
}

}  // namespace caliburn
