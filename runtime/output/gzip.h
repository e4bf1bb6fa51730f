#pragma once

#include <zlib.h>

#include <string_view>
#include <vector>

#include "output/destination.h"

namespace caliburn {

/// Compresses a stream of text into a destination.
class Gzip {
 public:
  explicit Gzip(Destination& destination);
  ~Gzip();
  Gzip(const Gzip&) = delete;
  Gzip& operator=(const Gzip&) = delete;

  void write(std::string_view text);

  /// Writes the checksum, without which every reader reports a truncated file.
  void finish();

 private:
  void compress(std::string_view text, int flush);

  Destination& destination_;
  z_stream stream_{};
  std::vector<char> compressed_;
};

}  // namespace caliburn
