#include "files/spool.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "base/messages.h"
#include "files/destination.h"
#include "files/gzip.h"

namespace caliburn {
namespace {

void advance(SpoolMark& mark, std::string_view bytes) {
  mark.bytes += bytes.size();
  mark.checksum = crc32_of(bytes, static_cast<std::uint32_t>(mark.checksum));
}

}  // namespace

Spool::Spool(std::string path, std::string event_file, SpoolMark mark)
    : path_(std::move(path)),
      event_file_(std::move(event_file)),
      descriptor_(::open(path_.c_str(),
                         O_RDWR | O_APPEND | O_CLOEXEC | (mark.bytes == 0 ? O_CREAT : 0),
                         DEFFILEMODE)) {
  if (descriptor_ < 0 && errno == ENOENT) refuse("its events, {}, are missing", in_quotes(path_));
  if (descriptor_ < 0) fail();
  try {
    return_to(mark);
  } catch (...) {
    ::close(descriptor_);
    throw;
  }
}

Spool::~Spool() {
  if (end_.bytes == 0) ::unlink(path_.c_str());
  ::close(descriptor_);
}

void Spool::return_to(SpoolMark mark) {
  // Some file systems have no locks, so only a lock that is taken counts.
  if (::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    refuse("another run is using it");
  }
  read_start(mark.bytes, [&](std::string_view bytes) { advance(end_, bytes); });
  if (end_.bytes != mark.bytes || end_.checksum != mark.checksum) {
    refuse("its events, {}, are truncated or damaged", in_quotes(path_));
  }
  if (::ftruncate(descriptor_, static_cast<off_t>(mark.bytes)) != 0) fail();
}

void Spool::write(std::string_view text) {
  if (!is_gzipped(event_file_)) return write_encoded(text);
  std::string bytes;
  append_gzip_member(bytes, text);
  write_encoded(bytes);
}

SpoolMark Spool::mark() {
  if (::fdatasync(descriptor_) != 0 && errno != EINVAL) fail();
  return end_;
}

void Spool::commit() {
  Destination file(event_file_);
  std::uint64_t copied = 0;
  read_start(end_.bytes, [&](std::string_view bytes) {
    file.write(bytes);
    copied += bytes.size();
  });
  if (copied != end_.bytes) throw std::runtime_error(in_quotes(path_) + " shrank during the run");
  file.commit();
}

void Spool::write_encoded(std::string_view bytes) {
  advance(end_, bytes);
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(written);
  }
}

void Spool::read_start(std::uint64_t bytes,
                       const std::function<void(std::string_view)>& take) const {
  std::string buffer(std::size_t{1} << 20, '\0');
  for (std::uint64_t done = 0; done < bytes;) {
    const ssize_t count =
        ::pread(descriptor_, buffer.data(), std::min<std::uint64_t>(buffer.size(), bytes - done),
                static_cast<off_t>(done));
    if (count < 0) fail();
    if (count == 0) return;
    take(std::string_view(buffer).substr(0, count));
    done += count;
  }
}

void Spool::fail() const {
  throw std::system_error(errno, std::generic_category(), "cannot write \"" + path_ + "\"");
}

}  // namespace caliburn
