#include "files/destination.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

namespace caliburn {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const std::string& path, int error) {
  throw std::system_error(error, std::generic_category(), "cannot write \"" + path + "\"");
}

bool names_open_descriptor(const fs::path& link) {
  std::error_code no_proc;
  return fs::equivalent(link.parent_path(), "/proc/self/fd", no_proc);
}

Target descriptor_target(const std::string& path, const fs::path& link) {
  const int descriptor = std::stoi(link.filename().string());
  if ((::fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) cannot_write(path, EBADF);
  return {Target::Kind::descriptor, link, descriptor, {}};
}

}  // namespace

Target find_target(const std::string& path) {
  if (path.empty()) cannot_write(path, ENOENT);
  if (path.find('\0') != std::string::npos) cannot_write(path.substr(0, path.find('\0')), EINVAL);

  // Links are followed one by one, because the last may dangle or stand for a descriptor.
  constexpr int most_links = 40;
  fs::path place = path;
  for (int links = 0; links <= most_links; ++links) {
    struct stat status {};
    if (::lstat(place.c_str(), &status) != 0) {
      if (errno != ENOENT || !place.has_filename()) cannot_write(path, errno);
      return {Target::Kind::file, place, -1, {}};
    }
    if (S_ISLNK(status.st_mode)) {
      if (names_open_descriptor(place)) return descriptor_target(path, place);
      place = place.parent_path() / fs::read_symlink(place);
      continue;
    }
    if (S_ISDIR(status.st_mode)) cannot_write(path, EISDIR);
    if (S_ISSOCK(status.st_mode)) cannot_write(path, ENXIO);
    if (::access(place.c_str(), W_OK) != 0) cannot_write(path, errno);
    if (!S_ISREG(status.st_mode)) return {Target::Kind::stream, place, -1, {}};
    return {Target::Kind::file, place, -1, status.st_mode & ACCESSPERMS};
  }
  cannot_write(path, ELOOP);
}

Destination::Destination(std::string path) : path_(std::move(path)), target_(find_target(path_)) {
  switch (target_.kind) {
    case Target::Kind::file:
      open_temporary();
      break;
    case Target::Kind::stream:
      descriptor_ = ::open(target_.path.c_str(), O_WRONLY | O_CLOEXEC);
      break;
    case Target::Kind::descriptor:
      descriptor_ = ::fcntl(target_.descriptor, F_DUPFD_CLOEXEC, 0);
      break;
  }
  if (descriptor_ < 0) fail();
}

Destination::~Destination() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void Destination::open_temporary() {
  constexpr std::size_t longest_stem = 200;  // Leaves room for the suffix in a name of 255.
  const std::string stem =
      target_.path.filename().string().substr(0, longest_stem) + "." + std::to_string(::getpid());
  // Jobs on other machines may share both the directory and the process number.
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_ = target_.path.parent_path() / (stem + "-" + std::to_string(attempt) + ".partial");
    descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
    if (descriptor_ < 0 && errno != EEXIST) fail();
  }
  // Some file systems have no permissions, so a failure here is no fault.
  if (target_.permissions) ::fchmod(descriptor_, *target_.permissions);
}

void Destination::fail() {
  if (error_ == 0) error_ = errno;
  cannot_write(path_, error_);
}

void Destination::write(std::string_view bytes) {
  if (error_ != 0) fail();
  const bool is_long = bytes.size() >= std::size_t{1} << 20U;
  // For larger pieces the kernel takes huge pages, which a virtual machine must first ask for.
  constexpr std::size_t piece = std::size_t{1} << 18U;
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), std::min(bytes.size(), piece));
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  // The disk works while we do, and not only in close(), which would report any failure.
  if (is_long && !temporary_.empty()) ::sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
}

FileAddress Destination::share() {
  if (temporary_.empty()) return {};
  if (::fsync(descriptor_) != 0 && errno != EINVAL) fail();
  return address_of(temporary_);
}

void Destination::write_ends(std::string_view ends, std::uint64_t between) {
  const std::uint64_t size = ends.size() + between;
  const off_t position = ::lseek(descriptor_, 0, SEEK_CUR);
  if (position < 0) fail();
  const Margins margins(position, size);
  write(ends.substr(0, margins.head));
  if (::lseek(descriptor_, static_cast<off_t>(position + size - margins.tail), SEEK_SET) < 0)
    fail();
  write(ends.substr(ends.size() - margins.tail));
}

void Destination::close() {
  if (error_ != 0) fail();
  if (descriptor_ < 0) return;
  // A network file system reports a full disk only now. EINVAL means that it cannot sync at all.
  if (!temporary_.empty() && ::fsync(descriptor_) != 0 && errno != EINVAL) fail();
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
}

void Destination::commit() {
  close();
  if (temporary_.empty()) return;
  if (std::rename(temporary_.c_str(), target_.path.c_str()) != 0) fail();
  temporary_.clear();
}

}  // namespace caliburn
