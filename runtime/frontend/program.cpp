#include "frontend/program.h"

#include "base/messages.h"
#include "frontend/command_line.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/other_ranks.h"
#include "generate/run.h"
#include "input/card.h"
#include "input/histogram_parser.h"
#include "input/resolve.h"

namespace caliburn {
namespace {

Request request_of(const Invocation& invocation) {
  Request request = invocation.card ? read_card(*invocation.card) : Request();
  // A failed copy leaves such a file, and every key has a default.
  if (invocation.card && request.is_empty()) {
    print_warnings({formatted("the card {} sets nothing", in_quotes(*invocation.card))});
  }
  for (const std::string& text : invocation.assignments) apply_override(request, text);
  for (const std::string& text : invocation.cuts) request.add_cut(text, "--cut");
  for (const std::string& text : invocation.histograms) {
    request.add_histogram(parse_histogram(text, "--histogram"), "--histogram");
  }
  return request;
}

void dispatch(const Sample& sample, const Invocation& invocation, Ranks* ranks) {
  const auto settings = [&] { return resolve(request_of(invocation), sample.first().massless); };
  switch (invocation.command) {
    case Command::help:
      return print_result(invocation.help);
    case Command::deck:
      return deck_command(sample, ranks);
    case Command::run:
      return run_command(sample, request_of(invocation), invocation, ranks);
    case Command::me2:
      return me2_command(sample, settings());
    case Command::bench:
      return bench_command(sample, settings(), invocation.json);
    case Command::merge:
      return merge_command(invocation);
    case Command::reweight:
      return reweight_command(sample, request_of(invocation), invocation);
    case Command::info:
      return info_command(sample, settings(), invocation.json);
  }
}

}  // namespace

int run_program(const Sample& sample, int argc, char** argv) {
  const std::unique_ptr<Ranks> ranks = join_ranks();
  if (ranks && ranks->rank() > 0) {
    serve(sample, *ranks);
    return 0;
  }
  const int code = exit_code_of(
      [&] { dispatch(sample, parse_command_line(sample.name, argc, argv), ranks.get()); });
  if (ranks) dismiss(*ranks);
  return code;
}

}  // namespace caliburn
