#include "files/input_file.h"

#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "base/messages.h"

namespace caliburn {

InputFile::InputFile(const std::string& path) : file_(gzopen(path.c_str(), "rbe")) {
  if (file_ == nullptr) refuse("{}", std::strerror(errno));
}

InputFile::~InputFile() { gzclose(file_); }

bool InputFile::read_more() {
  // Small, because a merge has the files of all its jobs open at once.
  constexpr unsigned block_bytes = 1U << 15U;
  const std::size_t kept = unread_.size();
  buffer_.erase(0, buffer_.size() - kept);
  buffer_.resize(kept + block_bytes);
  const int count = gzread(file_, buffer_.data() + kept, block_bytes);
  int error = Z_OK;
  if (count <= 0) gzerror(file_, &error);
  if (error == Z_ERRNO) refuse("{}", std::strerror(errno));
  if (error != Z_OK) refuse("its gzip data are {}", error == Z_BUF_ERROR ? "cut short" : "damaged");
  buffer_.resize(kept + count);
  unread_ = buffer_;
  return count > 0;
}

std::string_view InputFile::peek(std::size_t count) {
  while (unread_.size() < count && read_more()) {
  }
  return unread_.substr(0, count);
}

void InputFile::take(std::size_t count, std::string& text) {
  const std::string_view part = peek(count);
  text += part;
  unread_.remove_prefix(part.size());
}

bool InputFile::take_until(std::string_view mark, std::string& text, std::size_t limit) {
  while (true) {
    const std::size_t place = mark.empty() ? std::string_view::npos : unread_.find(mark);
    const bool found = place != std::string_view::npos;
    // The last bytes may be the start of the mark.
    take(found ? place : unread_.size() - std::min(unread_.size(), mark.size()), text);
    if (text.size() > limit) refuse("it has a part beyond the limit of {} MiB", limit >> 20U);
    if (found) return true;
    if (!read_more()) break;
  }
  take(unread_.size(), text);
  return false;
}

bool InputFile::take_through(std::string_view mark, std::string& text, std::size_t limit) {
  const bool found = take_until(mark, text, limit);
  take(mark.size(), text);
  return found;
}

}  // namespace caliburn
