#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "files/text_sink.h"

namespace caliburn {

/// How much of a spool a checkpoint vouches for.
struct SpoolMark {
  std::uint64_t bytes = 0;
  std::uint64_t checksum = 0;
};

/// The bytes of an event file, kept beside a checkpoint so that they outlive a killed run.
/// commit() copies them to the event file.
class Spool final : public TextSink {
 public:
  static std::string path_beside(const std::string& checkpoint) { return checkpoint + ".spool"; }

  /// Goes on from the mark, and drops what follows it. Throws InputError if the bytes before it
  /// have changed, or another run has the spool.
  Spool(std::string path, std::string event_file, SpoolMark mark);
  ~Spool() override;

  void write(std::string_view text) override;
  void write_encoded(std::string_view bytes) override;
  void rename(const std::string& path) override { event_file_ = path; }
  void commit() override;

  /// Puts all text so far on the disk.
  SpoolMark mark();

  /// Empties it, whereupon the destructor removes the file.
  void clear() { end_ = {}; }

 private:
  void return_to(SpoolMark mark);
  void read_start(std::uint64_t bytes, const std::function<void(std::string_view)>& take) const;
  [[noreturn]] void fail() const;

  std::string path_;
  std::string event_file_;
  int descriptor_;
  SpoolMark end_;
};

}  // namespace caliburn
