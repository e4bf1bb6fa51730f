#include "frontend/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <array>

#include "base/messages.h"
#include "base/version.h"

namespace caliburn {
namespace {

struct CommandInfo {
  Command command;
  const char* name;
  const char* summary;
};

constexpr std::array<CommandInfo, 4> commands{{
    {Command::run, "run", "Integrate, and write what the card asks for"},
    {Command::me2, "me2", "Print |M|^2 for each line of 24 numbers on standard input"},
    {Command::bench, "bench", "Time each stage of an event, on one core"},
    {Command::info, "info", "Show the diagrams, channels and build options"},
}};

/// Takes each value as it is; CLI11's own lists would split a text in [brackets] at its commas.
void add_repeatable(CLI::App& app, const char* name, const char* form, const char* summary,
                    std::vector<std::string>& values) {
  const auto store = [&values](const CLI::results_t& given) {
    values = given;
    return true;
  };
  app.add_option(name, CLI::callback_t(store), summary)
      ->type_name(form)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void add_card(CLI::App& app, Invocation& invocation) {
  const auto store_card = [&invocation](const CLI::results_t& given) {
    invocation.card = given.front();
    return true;
  };
  app.add_option("CARD", CLI::callback_t(store_card), "A TOML card, or an earlier JSON result");
  add_repeatable(app, "--set", "KEY=VALUE", "Override a key, as in beams.sqrt_s=240",
                 invocation.assignments);
}

void add_json_flag(CLI::App& app, Invocation& invocation) {
  app.add_flag_callback(
      "--json", [&invocation] { invocation.json = true; }, "Print one JSON object");
}

void add_command(CLI::App& program, const CommandInfo& info, Invocation& invocation) {
  CLI::App& app = *program.add_subcommand(info.name, info.summary);
  app.callback([&invocation, &info] { invocation.command = info.command; });
  add_card(app, invocation);
  if (info.command == Command::me2) return;
  add_repeatable(app, "--cut", "CUT", "Add a cut, as in \"mass(5,6) > 45\"", invocation.cuts);
  add_repeatable(app, "--histogram", "OBSERVABLE:BINS:LOW:HIGH[:log]", "Add a histogram",
                 invocation.histograms);
  add_json_flag(app, invocation);
}

void add_merge(CLI::App& program, Invocation& invocation) {
  CLI::App& app = *program.add_subcommand("merge", "Combine jobs that differ in their seeds");
  app.callback([&invocation] { invocation.command = Command::merge; });
  add_repeatable(app, "INPUT", "...", "The jobs' JSON results, or their event files",
                 invocation.inputs);
  app.get_option("INPUT")->expected(1, -1)->allow_extra_args();
  add_repeatable(app, "-o,--output", "FILE", "Write .json, .csv, .yoda, .lhe or .hepmc",
                 invocation.outputs);
  add_json_flag(app, invocation);
}

void add_reweight(CLI::App& program, Invocation& invocation) {
  CLI::App& app = *program.add_subcommand("reweight", "Add a card's weights to a Les Houches file");
  app.callback([&invocation] { invocation.command = Command::reweight; });
  const auto add_file = [&app](const char* name, const char* summary,
                               std::vector<std::string>& paths) {
    const auto store = [&paths](const CLI::results_t& given) {
      paths = given;
      return true;
    };
    app.add_option(name, CLI::callback_t(store), summary)->type_name("FILE")->required();
  };
  add_file("INPUT", "The events, ours or another generator's", invocation.inputs);
  add_card(app, invocation);
  add_file("-o,--output", "Write .lhe or .lhe.gz", invocation.outputs);
  add_json_flag(app, invocation);
}

[[noreturn]] void refuse_extra(const CLI::App& program, const std::string& word) {
  if (program.get_subcommands().empty()) {
    refuse(
        "unknown command {}; did you mean \"{}\"? The command comes first, and a deck on "
        "standard input",
        in_quotes(word),
        nearest(word, {"run", "me2", "bench", "info", "merge", "reweight", "--help", "--version"}));
  }
  const CLI::App& command = *program.get_subcommands().front();
  if (!word.starts_with('-')) {
    refuse(
        "unexpected argument {}; {} takes one card, each key needs its own --set, and a cut "
        "needs quotes",
        in_quotes(word), command.get_name());
  }
  std::vector<std::string> options;
  for (const CLI::Option* option : command.get_options()) {
    if (option->nonpositional()) options.push_back(option->get_name());
  }
  refuse("{} has no option {}; did you mean \"{}\"?", command.get_name(), in_quotes(word),
         nearest(word.substr(0, word.find('=')), options));
}

}  // namespace

Invocation parse_command_line(std::string_view process, int argc, const char* const* argv) {
  Invocation invocation;
  if (argc <= 1) return invocation;

  CLI::App program(formatted("Caliburn: e+ e- -> {}", process), std::string(process));
  program.footer("With no arguments, it reads a NEXTCALIBUR deck from standard input.");
  program.set_version_flag("--version", formatted("Caliburn {}\n", version));
  program.allow_extras()->require_subcommand(0, 1);
  for (const CommandInfo& info : commands) add_command(program, info, invocation);
  add_merge(program, invocation);
  add_reweight(program, invocation);
  try {
    program.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    invocation.command = Command::help;
    invocation.help = program.help();
    return invocation;
  } catch (const CLI::CallForVersion& request) {
    invocation.command = Command::help;
    invocation.help = request.what();
    return invocation;
  } catch (const CLI::ParseError& error) {
    refuse("{}; see --help", error.what());
  }
  for (const std::string& word : program.remaining(true)) {
    if (word != "--") refuse_extra(program, word);
  }
  return invocation;
}

}  // namespace caliburn
