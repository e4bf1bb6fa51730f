#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace caliburn {

enum class Command { deck, run, me2, bench, info, merge, reweight, help };

struct Invocation {
  Command command = Command::deck;
  std::optional<std::string> card;
  std::vector<std::string> assignments;
  std::vector<std::string> cuts;
  std::vector<std::string> histograms;
  std::vector<std::string> inputs;  ///< Of merge and reweight, as are
  std::vector<std::string> outputs;
  bool json = false;
  std::string help;  ///< What Command::help prints.
};

/// Throws InputError.
Invocation parse_command_line(std::string_view process, int argc, const char* const* argv);

}  // namespace caliburn
