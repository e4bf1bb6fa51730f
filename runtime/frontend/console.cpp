#include "frontend/console.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <new>
#include <system_error>

#include "base/errors.h"

namespace caliburn {
namespace {

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd request{descriptor, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

[[noreturn]] void fail_on_standard_output() {
  throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

bool is_closed(int descriptor) { return fcntl(descriptor, F_GETFD) < 0; }

}  // namespace

void prepare_console() {
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  if (is_closed(STDOUT_FILENO)) fail_on_standard_output();
  for (const int descriptor : {STDIN_FILENO, STDERR_FILENO}) {
    // open() takes the lowest free number, which is this one.
    if (is_closed(descriptor)) open("/dev/null", O_RDWR);
  }
}

void print_result(std::string_view text) {
  if (!write_all(STDOUT_FILENO, text)) fail_on_standard_output();
}

void print_status(std::string_view text) { write_all(STDERR_FILENO, text); }

void print_warnings(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) print_status("warning: " + warning + '\n');
}

void print_error(std::string_view message) {
  print_status("error: " + std::string(message) + '\n');
}

int exit_code_of(const std::function<void()>& command) {
  try {
    prepare_console();
    command();
    return 0;
  } catch (const InputError& error) {
    print_error(error.what());
    return 2;
  } catch (const std::bad_alloc&) {
    print_error("out of memory; use fewer threads or histogram bins");
    return 1;
  } catch (const std::exception& error) {
    print_error(error.what());
    return 1;
  }
}

}  // namespace caliburn
