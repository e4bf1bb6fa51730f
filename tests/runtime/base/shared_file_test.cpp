#include "base/shared_file.h"

#include <doctest/doctest.h>
#include <sys/resource.h>

#include <csignal>

#include "files/output_file.h"
#include "files/scratch_directory.h"

namespace caliburn {
namespace {

using testing::ScratchDirectory;

std::string block_of(std::size_t size) {
  std::string block(size, '\0');
  for (std::size_t index = 0; index < size; ++index)
    block[index] = static_cast<char>(1 + (index + size) % 251);
  return block;
}

TEST_CASE("an owner and a guest fill one file, wherever the pages lie") {
  const ScratchDirectory directory;
  OutputFile owner(directory / "events");
  std::string expected = "header";
  owner.write(expected);
  SharedFile guest(owner.share());
  for (const std::size_t size : {4 * shared_page - 6, 4 * shared_page, 3 * shared_page + 1,
                                 5 * shared_page - 2, 4 * shared_page + 1}) {
    const std::string block = block_of(size);
    REQUIRE(guest.takes(block));
    owner.write_ends(block.substr(0, shared_page) + block.substr(size - shared_page),
                     size - 2 * shared_page);
    guest.write_pages(expected.size() - 6, block);
    expected += block;
  }
  CHECK(guest.close().empty());
  owner.commit();
  const bool is_same = testing::contents_of(directory / "events") == expected;
  CHECK(is_same);
}

TEST_CASE("a guest leaves another file of the same name alone") {
  const ScratchDirectory directory;
  OutputFile owner(directory / "events");
  owner.write("header");
  const FileAddress address = owner.share();
  const std::string block = block_of(4 * shared_page);
  CHECK(SharedFile(address).takes(block));
  CHECK(!SharedFile({address.path, address.inode + 1, address.content}).takes(block));
  CHECK(!SharedFile({address.path, address.inode, "HEADER"}).takes(block));
  CHECK(!SharedFile({address.path + "-gone", address.inode, address.content}).takes(block));
  CHECK(!SharedFile(OutputFile("/dev/null").share()).takes(block));
}

TEST_CASE("a guest tells of a write that failed") {
  const ScratchDirectory directory;
  OutputFile owner(directory / "events");
  owner.write("header");
  SharedFile guest(owner.share());
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{2 * shared_page, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  guest.write_pages(0, block_of(4 * shared_page));
  setrlimit(RLIMIT_FSIZE, &usual);
  static_cast<void>(std::signal(SIGXFSZ, handler));
  CHECK(guest.close().ends_with("File too large"));
}

}  // namespace
}  // namespace caliburn
