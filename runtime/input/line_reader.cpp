#include "input/line_reader.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include "base/limits.h"
#include "base/messages.h"

namespace caliburn {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr std::size_t no_end = std::string::npos;

bool is_readable(int descriptor, int milliseconds) {
  pollfd request{descriptor, POLLIN, 0};
  return poll(&request, 1, milliseconds) > 0;
}

[[noreturn]] void refuse_unreadable(const std::string& name) {
  const std::string cause = std::generic_category().message(errno);
  refuse("cannot read {}: {}", in_quotes(name), cause);
}

}  // namespace

LineReader::LineReader(int descriptor, std::string name)
    : descriptor_(descriptor), name_(std::move(name)) {}

LineReader::LineReader(std::string_view bytes, std::string name)
    : name_(std::move(name)), ended_(true) {
  if (!bytes.empty()) decoder_.decode(bytes, text_);
  decoder_.decode({}, text_);
}

std::string LineReader::place() const { return formatted("{}:{}", name_, line_number_); }

std::size_t LineReader::line_end() {
  if (after_carriage_return_ && start_ < text_.size()) {
    if (text_[start_] == '\n') ++start_;
    after_carriage_return_ = false;
  }
  for (std::size_t at = start_; at < text_.size(); ++at) {
    if (text_[at] == '\n' || text_[at] == '\r' || at - start_ > limits::line_bytes) return at;
  }
  return ended_ ? text_.size() : no_end;
}

void LineReader::read_more() {
  text_.erase(0, std::exchange(start_, 0));
  std::array<char, 65536> bytes;
  const ssize_t count = read(descriptor_, bytes.data(), bytes.size());
  if (count >= 0) {
    ended_ = count == 0;
    decoder_.decode({bytes.data(), static_cast<std::size_t>(count)}, text_);
  } else if (errno == EAGAIN) {
    is_readable(descriptor_, -1);
  } else if (errno != EINTR) {
    refuse_unreadable(name_);
  }
}

bool LineReader::has_line_ready() {
  while (line_end() == no_end) {
    if (!is_readable(descriptor_, 0)) return false;
    read_more();
  }
  return true;
}

std::optional<std::string> LineReader::next() {
  std::size_t end = line_end();
  for (; end == no_end; end = line_end()) read_more();
  if (start_ == text_.size()) return std::nullopt;

  std::string_view line = std::string_view(text_).substr(start_, end - start_);
  after_carriage_return_ = end < text_.size() && text_[end] == '\r';
  start_ = std::min(end + 1, text_.size());
  ++line_number_;
  bytes_returned_ += line.size() + 1;

  if (line.find('\0') != std::string_view::npos) {
    refuse("{}: this is not text; save the file as plain UTF-8 text", place());
  }
  if (line.size() > limits::line_bytes) {
    refuse("{}: the line is longer than the limit of {} bytes", place(), limits::line_bytes);
  }
  if (bytes_returned_ > most_bytes_) {
    refuse("{}: the file is larger than the limit of {} MiB", name_, most_bytes_ >> 20U);
  }
  // Joining files leaves a mark at the start of each.
  if (line.starts_with(byte_order_mark)) line.remove_prefix(byte_order_mark.size());
  return as_utf8(line);
}

std::string whole_text(LineReader& reader) {
  reader.limit_size();
  std::string text;
  while (const auto line = reader.next()) {
    if (text.empty() && *line == "{") reader.limit_size(limits::result_bytes);
    (text += *line) += '\n';
  }
  return text;
}

OpenFile open_for_reading(const std::string& path) {
  OpenFile file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) refuse_unreadable(path);
  return file;
}

std::string read_text_file(const std::string& path) {
  const OpenFile file = open_for_reading(path);
  LineReader reader(fileno(file.get()), path);
  return whole_text(reader);
}

}  // namespace caliburn
