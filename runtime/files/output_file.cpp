#include "files/output_file.h"

#include <filesystem>
#include <system_error>

#include "base/errors.h"
#include "files/destination.h"
#include "files/gzip.h"

namespace caliburn {

void check_output_path(const std::string& path) {
  try {
    // Only an attempt tells whether a directory takes new files. A pipe is left unopened, because
    // its reader would take the closing for the end of the data.
    if (find_target(path).kind == Target::Kind::file) const Destination trial(path);
  } catch (const std::system_error& error) {
    throw InputError(error.what());
  }
}

bool is_same_file(const std::string& first, const std::string& second) {
  namespace fs = std::filesystem;
  std::error_code missing;
  if (fs::is_regular_file(first, missing)) return fs::equivalent(first, second, missing);
  try {
    const Target one = find_target(first);
    const Target other = find_target(second);
    return one.kind == Target::Kind::file && fs::weakly_canonical(fs::absolute(one.path)) ==
                                                 fs::weakly_canonical(fs::absolute(other.path));
  } catch (const std::system_error&) {
    return false;  // One of them can be no file at all.
  }
}

void check_output_paths(std::span<const std::string> paths) {
  for (std::size_t index = 0; index < paths.size(); ++index) {
    if (paths[index].empty()) continue;
    check_output_path(paths[index]);
    for (const std::string& earlier : paths.first(index)) {
      if (is_same_file(earlier, paths[index])) {
        throw InputError("the outputs \"" + earlier + "\" and \"" + paths[index] +
                         "\" are one file; give each its own name");
      }
    }
  }
}

struct OutputFile::State {
  explicit State(const std::string& path) : destination(path), compresses(is_gzipped(path)) {}

  void compress_waiting() {
    if (waiting.empty()) return;
    std::string bytes;
    append_gzip_member(bytes, waiting);
    destination.write(bytes);
    waiting.clear();
  }

  Destination destination;
  bool compresses;
  bool is_empty = true;
  std::string waiting;
};

OutputFile::OutputFile(const std::string& path) : state_(std::make_unique<State>(path)) {}

OutputFile::~OutputFile() = default;

void OutputFile::write(std::string_view text) {
  constexpr std::size_t member_bytes = std::size_t{1} << 19U;
  if (!state_->compresses) return state_->destination.write(text);
  state_->is_empty = state_->is_empty && text.empty();
  state_->waiting += text;
  if (state_->waiting.size() >= member_bytes) state_->compress_waiting();
}

void OutputFile::write_encoded(std::string_view bytes) {
  state_->compress_waiting();
  state_->is_empty = false;
  state_->destination.write(bytes);
}

FileAddress OutputFile::share() {
  state_->compress_waiting();
  return state_->destination.share();
}

void OutputFile::write_ends(std::string_view ends, std::uint64_t between) {
  state_->destination.write_ends(ends, between);
}

void OutputFile::rename(const std::string& path) { state_->destination.rename(path); }

void OutputFile::close() {
  std::string bytes;
  if (state_->compresses && state_->is_empty) append_gzip_member(bytes, {});
  write_encoded(bytes);
  state_->destination.close();
}

void OutputFile::commit() {
  close();
  state_->destination.commit();
}

void write_file(const std::string& path, std::string_view text) {
  OutputFile file(path);
  file.write(text);
  file.commit();
}

}  // namespace caliburn
