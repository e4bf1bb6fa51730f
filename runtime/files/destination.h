#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "base/shared_file.h"

namespace caliburn {

/// Where an output path leads, once its symbolic links are followed.
struct Target {
  enum class Kind {
    file,        ///< A regular file, which need not exist yet.
    stream,      ///< A pipe or a device.
    descriptor,  ///< One that is open already, as in /dev/stdout.
  };
  Kind kind = Kind::file;
  std::filesystem::path path;
  int descriptor = -1;
  std::optional<mode_t> permissions;  ///< Of the earlier file, if there is one.
};

/// Throws std::system_error if the path leads to something that we may not write.
Target find_target(const std::string& path);

/// The bytes behind an OutputFile: a temporary beside a regular file, or else the stream itself.
class Destination {
 public:
  explicit Destination(std::string path);
  ~Destination();
  Destination(const Destination&) = delete;
  Destination& operator=(const Destination&) = delete;

  void write(std::string_view bytes);
  /// Lets other processes write parts, if it is a regular file.
  FileAddress share();
  /// Leaves such a part out.
  void write_ends(std::string_view ends, std::uint64_t between);
  /// Chooses another name in the same directory, for a regular file.
  void rename(const std::string& path) { target_.path = path_ = path; }
  void close();
  void commit();

 private:
  void open_temporary();
  [[noreturn]] void fail();

  std::string path_;
  Target target_;
  std::filesystem::path temporary_;
  int descriptor_ = -1;
  int error_ = 0;  ///< The first failure; it sticks, so that a file with a gap is never committed.
};

}  // namespace caliburn
