#include "files/output_file.h"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <random>
#include <system_error>

#include "base/errors.h"
#include "files/destination.h"
#include "scratch_directory.h"

namespace caliburn::testing {
namespace {

namespace fs = std::filesystem;
using Names = std::vector<std::string>;

std::string random_digits(std::size_t count) {
  std::minstd_rand random(count);
  std::string text(count, ' ');
  for (char& digit : text) digit = static_cast<char>('0' + random() % 10);
  return text;
}

/// While it lasts, writes beyond a size fail as they do on a full disk.
class SmallDisk {
 public:
  explicit SmallDisk(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    ::getrlimit(RLIMIT_FSIZE, &limit_);
    const rlimit small{bytes, limit_.rlim_max};
    ::setrlimit(RLIMIT_FSIZE, &small);
  }
  ~SmallDisk() {
    ::setrlimit(RLIMIT_FSIZE, &limit_);
    std::signal(SIGXFSZ, handler_);
  }
  SmallDisk(const SmallDisk&) = delete;
  SmallDisk& operator=(const SmallDisk&) = delete;

 private:
  sighandler_t handler_;
  rlimit limit_{};
};

TEST_CASE("a file replaces the earlier one only when it is committed") {
  const ScratchDirectory directory;
  const std::string path = directory / "result.json";
  write_file(path, "earlier");
  fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write);
  {
    OutputFile abandoned(path);
    abandoned.write("half");
  }
  CHECK(directory.names() == Names{"result.json"});

  OutputFile file(path);
  file.write("later");
  file.close();
  CHECK(contents_of(path) == "earlier");
  file.commit();
  CHECK(contents_of(path) == "later");
  CHECK(fs::status(path).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
  CHECK(directory.names() == Names{"result.json"});
}

TEST_CASE("a name that ends in .gz is compressed") {
  const ScratchDirectory directory;
  const std::string text = random_digits(1'000'000);
  write_file(directory / "digits.gz", text);
  CHECK(gunzipped(directory / "digits.gz") == text);
  CHECK(fs::file_size(directory / "digits.gz") < text.size() / 2);
}

TEST_CASE("a full disk throws and spares the earlier file, even if space comes back") {
  for (const std::string name : {"events.lhe", "events.lhe.gz"}) {
    const ScratchDirectory directory;
    std::ofstream(directory / name) << "earlier";
    {
      OutputFile file(directory / name);
      bool failed = false;
      try {
        const SmallDisk disk(1000);
        file.write(random_digits(1'000'000));
      } catch (const std::system_error&) {
        failed = true;
      }
      CHECK(failed);
      CHECK_THROWS_AS(file.commit(), std::system_error);
    }
    CHECK(contents_of(directory / name) == "earlier");
    CHECK(directory.names() == Names{name});
  }
}

TEST_CASE("links stay, and their targets are written") {
  const ScratchDirectory directory;
  fs::create_symlink("target", directory / "link");
  write_file(directory / "link", "first");
  write_file(directory / "link", "second");
  CHECK(fs::is_symlink(directory / "link"));
  CHECK(contents_of(directory / "target") == "second");
}

TEST_CASE("a pipe is written directly, and one without a reader throws") {
  const ScratchDirectory directory;
  const std::string path = directory / "pipe";
  REQUIRE(::mkfifo(path.c_str(), S_IRUSR | S_IWUSR) == 0);
  check_output_path(path);  // It must not wait for a reader.

  const int reader = ::open(path.c_str(), O_RDONLY | O_NONBLOCK);
  write_file(path, "text");
  std::string received(4, ' ');
  CHECK(::read(reader, received.data(), received.size()) == 4);
  CHECK(received == "text");
  CHECK(fs::is_fifo(path));

  OutputFile file(path);
  ::close(reader);
  const auto handler = std::signal(SIGPIPE, SIG_IGN);
  CHECK_THROWS_AS(file.write("more"), std::system_error);
  std::signal(SIGPIPE, handler);
}

TEST_CASE("devices are written directly") {
  REQUIRE(find_target("/dev/null").kind == Target::Kind::stream);
  REQUIRE(find_target("/dev/full").kind == Target::Kind::stream);
  CHECK_NOTHROW(write_file("/dev/null", "text"));
  CHECK_THROWS_WITH(write_file("/dev/full", "text"),
                    "cannot write \"/dev/full\": No space left on device");
}

TEST_CASE("an open descriptor, such as a redirected stdout, is continued") {
  const ScratchDirectory directory;
  const int log = ::open((directory / "log").c_str(), O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR);
  CHECK(::write(log, "1", 1) == 1);
  write_file("/dev/fd/" + std::to_string(log), "2");
  CHECK(::write(log, "3", 1) == 1);
  ::close(log);
  CHECK(contents_of(directory / "log") == "123");
}

TEST_CASE("the path check refuses what cannot be written, and leaves no trace") {
  const ScratchDirectory directory;
  write_file(directory / "file", "earlier");
  fs::create_symlink("loop", directory / "loop");
  for (const std::string& name :
       Names{"missing/file", "missing/", "file/below", ".", "loop", std::string(300, 'x')}) {
    CAPTURE(name);
    CHECK_THROWS_AS(check_output_path(directory / name), InputError);
  }
  CHECK_THROWS_AS(check_output_path(""), InputError);
  for (const std::string& name : Names{"file", "new", std::string(255, 'x')}) {
    CHECK_NOTHROW(check_output_path(directory / name));
  }
  CHECK(directory.names() == Names{"file", "loop"});
  CHECK(contents_of(directory / "file") == "earlier");
}

TEST_CASE("two outputs may not be one file") {
  const ScratchDirectory directory;
  fs::create_symlink("a", directory / "link");
  CHECK_THROWS_AS(check_output_paths(Names{directory / "a", directory / "./a"}), InputError);
  CHECK_THROWS_AS(check_output_paths(Names{directory / "link", directory / "a"}), InputError);
  write_file(directory / "a", "");
  CHECK_THROWS_AS(check_output_paths(Names{directory / "a", directory / "link"}), InputError);
  CHECK_NOTHROW(check_output_paths(Names{directory / "a", "", "", directory / "b"}));
  CHECK_NOTHROW(check_output_paths(Names{"/dev/null", "/dev/null"}));
}

}  // namespace
}  // namespace caliburn::testing
