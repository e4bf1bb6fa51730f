#include "files/gzip.h"

#include <new>
#include <stdexcept>

namespace caliburn {
namespace {

constexpr std::size_t block_size = std::size_t{1} << 17;
constexpr int gzip_wrapper = 16;

}  // namespace

Gzip::Gzip(Receiver receiver) : receiver_(std::move(receiver)), compressed_(block_size) {
  if (deflateInit2(&stream_, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + gzip_wrapper, MAX_MEM_LEVEL,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
}

Gzip::~Gzip() { deflateEnd(&stream_); }

void Gzip::write(std::string_view text) {
  // zlib counts in 32 bits.
  for (std::size_t start = 0; start < text.size(); start += block_size) {
    compress(text.substr(start, block_size), Z_NO_FLUSH);
  }
}

void Gzip::finish() { compress({}, Z_FINISH); }

void Gzip::compress(std::string_view text, int flush) {
  stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(text.data()));
  stream_.avail_in = static_cast<uInt>(text.size());
  do {
    stream_.next_out = reinterpret_cast<Bytef*>(compressed_.data());
    stream_.avail_out = static_cast<uInt>(compressed_.size());
    if (deflate(&stream_, flush) == Z_STREAM_ERROR) throw std::logic_error("broken gzip stream");
    receiver_({compressed_.data(), compressed_.size() - stream_.avail_out});
  } while (stream_.avail_out == 0);
}

}  // namespace caliburn
