#include "base/shared_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

#include "base/messages.h"

namespace caliburn {
namespace {

std::uint64_t inode_of(int descriptor) {
  struct stat status {};
  return ::fstat(descriptor, &status) == 0 ? status.st_ino : 0;
}

std::string start_of(int descriptor, std::size_t size) {
  std::string bytes(size, '\0');
  bytes.resize(std::max<ssize_t>(::pread(descriptor, bytes.data(), size, 0), 0));
  return bytes;
}

}  // namespace

FileAddress address_of(const std::string& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return {};
  const auto size = static_cast<std::size_t>(std::max<off_t>(::lseek(descriptor, 0, SEEK_END), 0));
  FileAddress address{std::filesystem::absolute(path), inode_of(descriptor),
                      start_of(descriptor, size)};
  ::close(descriptor);
  return size > 0 && address.content.size() == size ? address : FileAddress{};
}

SharedFile::SharedFile(const FileAddress& address)
    : path_(address.path),
      start_(address.content.size()),
      descriptor_(::open(path_.c_str(), O_RDWR | O_CLOEXEC)) {
  if (descriptor_ < 0) return;
  if (inode_of(descriptor_) == address.inode && start_of(descriptor_, start_) == address.content)
    return;
  ::close(std::exchange(descriptor_, -1));
}

void SharedFile::note_failure() {
  if (failure_.empty())
    failure_ = formatted("cannot write \"{}\": {}", path_, std::strerror(errno));
}

void SharedFile::write_pages(std::uint64_t offset, std::string_view block) {
  const Margins margins(start_ + offset, block.size());
  auto position = static_cast<off_t>(start_ + offset + margins.head);
  block = block.substr(margins.head, block.size() - margins.head - margins.tail);
  while (!block.empty()) {
    const ssize_t written = ::pwrite(descriptor_, block.data(), block.size(), position);
    if (written < 0 && errno == EINTR) continue;
    if (written < 0) return note_failure();
    block.remove_prefix(written);
    position += written;
  }
}

std::string SharedFile::close() {
  if (descriptor_ < 0) return failure_;
  if (::fsync(descriptor_) != 0 && errno != EINVAL) note_failure();
  if (::close(std::exchange(descriptor_, -1)) != 0) note_failure();
  return failure_;
}

}  // namespace caliburn
