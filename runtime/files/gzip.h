#pragma once

#include <zlib.h>

#include <functional>
#include <string_view>
#include <vector>

namespace caliburn {

/// Compresses a stream of text, and hands on the bytes.
class Gzip {
 public:
  using Receiver = std::function<void(std::string_view)>;

  explicit Gzip(Receiver receiver);
  ~Gzip();
  Gzip(const Gzip&) = delete;
  Gzip& operator=(const Gzip&) = delete;

  void write(std::string_view text);

  /// Writes the checksum, without which every reader reports a truncated file.
  void finish();

 private:
  void compress(std::string_view text, int flush);

  Receiver receiver_;
  z_stream stream_{};
  std::vector<char> compressed_;
};

}  // namespace caliburn
