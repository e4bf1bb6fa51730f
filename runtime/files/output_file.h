#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "base/shared_file.h"
#include "files/text_sink.h"

namespace caliburn {

/// Throws InputError if `path` cannot be written. It changes nothing, so call it before the work.
void check_output_path(const std::string& path);

/// Checks each path, and that no two of them name one file. Empty paths are skipped.
void check_output_paths(std::span<const std::string> paths);

/// Whether two paths lead to one regular file, which need not exist yet.
bool is_same_file(const std::string& first, const std::string& second);

/// A file that appears under its name complete or not at all; gzipped if the name ends in ".gz".
/// The text goes to a temporary, which commit() renames and the destructor otherwise removes.
/// A symbolic link stays and its target is written. Pipes and devices are written directly.
/// Every failure throws std::system_error with the path and the cause.
class OutputFile final : public TextSink {
 public:
  explicit OutputFile(const std::string& path);
  ~OutputFile() override;

  void write(std::string_view text) override;
  void write_encoded(std::string_view bytes) override;
  void rename(const std::string& path) override;

  /// For other processes that are to write parts of encoded blocks; see base/shared_file.h.
  FileAddress share();
  /// A block of which so many bytes between its first and its last page are left to its maker.
  void write_ends(std::string_view ends, std::uint64_t between);

  /// Puts everything on the disk, but not yet under its name. Closing all the files of a run
  /// before committing any keeps a full disk from leaving a mixture of old and new ones.
  void close();

  /// Closes the file if need be, and gives it its name.
  void commit() override;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Writes and commits a whole file.
void write_file(const std::string& path, std::string_view text);

}  // namespace caliburn
