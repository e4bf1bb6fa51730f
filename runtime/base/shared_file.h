#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace caliburn {

// Several processes may fill one file. Its owner gives each block its place and writes the block's
// two ends, and the block's maker writes the whole pages between them. No page has two writers,
// which a network file system would not keep apart.

/// The largest page of common processors.
inline constexpr std::size_t shared_page = 65536;

/// The bytes of a block before its first whole page, and after its last.
struct Margins {
  std::size_t head;
  std::size_t tail;

  Margins(std::uint64_t position, std::uint64_t size)
      : head(-position % shared_page), tail((position + size) % shared_page) {}
};

/// How to find a file, and to tell it from another machine's file of that name.
struct FileAddress {
  std::string path;  ///< Empty for no file.
  std::uint64_t inode = 0;
  std::string content;  ///< All that it holds so far.
};

/// With an empty path if the file cannot be read.
FileAddress address_of(const std::string& path);

/// A file that another process owns.
class SharedFile {
 public:
  explicit SharedFile(const FileAddress& address);
  ~SharedFile() { close(); }
  SharedFile(const SharedFile&) = delete;
  SharedFile& operator=(const SharedFile&) = delete;

  /// Whether it was found, and the block has enough whole pages to be worth it.
  [[nodiscard]] bool takes(std::string_view block) const {
    return descriptor_ >= 0 && block.size() > 3 * shared_page;
  }
  /// For a block that comes so many bytes after the content of the address.
  void write_pages(std::uint64_t offset, std::string_view block);

  /// Puts all on the disk. Returns the first failure since it was opened, if there was one.
  std::string close();

 private:
  void note_failure();

  std::string path_;
  std::uint64_t start_;
  int descriptor_ = -1;
  std::string failure_;
};

}  // namespace caliburn
