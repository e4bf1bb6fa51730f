// The program caliburn-files, through which the caliburn command works on files.

#include <string_view>

#include "base/messages.h"
#include "files/file_states.h"
#include "files/shower_feed.h"
#include "frontend/commands.h"
#include "frontend/console.h"

int main(int argc, char** argv) {
  using namespace caliburn;
  return exit_code_of([argc, argv] {
    if (argc == 3 && std::string_view(argv[1]) == "feed") return feed_shower(argv[2], print_result);
    if (argc == 3 && std::string_view(argv[1]) == "states") {
      return print_result(as_json(states_in(argv[2])));
    }
    const Invocation invocation = parse_command_line("caliburn-files", argc, argv);
    if (invocation.command != Command::merge)
      refuse("the commands here are merge, feed and states");
    merge_command(invocation);
  });
}
