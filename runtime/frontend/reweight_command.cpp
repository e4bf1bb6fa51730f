#include <algorithm>
#include <cmath>

#include "base/stopwatch.h"
#include "files/destination.h"
#include "files/fields.h"
#include "files/output_file.h"
#include "files/result_record.h"
#include "files/slha_inputs.h"
#include "files/stop_signals.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/reweighting.h"
#include "frontend/run_report.h"
#include "input/card.h"
#include "input/resonances.h"
#include "input/result_warnings.h"
#include "input/reweighting_settings.h"

namespace caliburn {
namespace {

void check_reweighting_paths(const Invocation& invocation) {
  const std::string& output = invocation.outputs.front();
  check_output_path(output);
  if (find_event_format(output) != &les_houches_format &&
      find_target(output).kind == Target::Kind::file) {
    refuse("reweight writes a Les Houches file, so end \"{}\" in .lhe or .lhe.gz", output);
  }
  for (const std::string& input : {invocation.inputs.front(), invocation.card.value_or("")}) {
    if (input.empty() || !is_same_file(input, output)) continue;
    refuse("\"{}\" would overwrite the input \"{}\"; choose another name", output, input);
  }
}

Settings settings_for(const FileHeader& header, const std::string& path, const Request& card,
                      const Sample& sample) {
  if (!header.runs.empty()) {
    const Request record =
        parse_card(header.runs.front().card, formatted("the card in \"{}\"", path));
    return settings_for_our_events(card, record, sample.first().massless);
  }
  Fields beams(header.beams);
  beams.word();
  beams.word();
  const double sqrt_s = 2 * std::sqrt(beams.real() * beams.real());
  return settings_for_foreign_events(card, sqrt_s, sample.first().massless);
}

/// The ratios are right only if their denominator is the model that made the events.
std::vector<std::string> nominal_model_warnings(const FileHeader& header, const Request& card,
                                                const ModelSettings& model) {
  if (!header.runs.empty()) return {};
  if (const auto differing = differing_slha_inputs(header, model); !differing.empty()) {
    return {
        formatted("the file was made with other inputs than the card's, so the weights are "
                  "off; set {}",
                  listed(differing, "and"))};
  }
  const auto is_of_model = [](const auto& each) { return each.first.starts_with("model."); };
  if (std::ranges::any_of(card.assignments, is_of_model)) return {};
  return {
      "the card has no [model], so the weights take the file to be made with the preset \"pdg\"; "
      "give it the inputs of the other generator"};
}

IntegrationResult result_of(const Reweighted& done, const FileHeader& header,
                            const Settings& settings) {
  double sigma_pb = 0;
  double error_pb = 0;
  for (const FileHeader::Process& process : header.processes) {
    sigma_pb += process.sigma_pb;
    error_pb = std::hypot(error_pb, process.error_pb);
  }
  return done.sums.result(sigma_pb, error_pb, settings.variations);
}

std::vector<std::string> coverage_of(const Reweighted& done, const IntegrationResult& result,
                                     const Settings& settings) {
  std::vector<Propagator> resonances;
  for (const Process* process : done.processes) {
    std::ranges::copy(resonances_in_reach(description_of(*process), settings),
                      std::back_inserter(resonances));
  }
  return variation_warnings(result, settings, static_cast<double>(done.sums.count()), resonances);
}

std::string reweighting_summary(const IntegrationResult& result, std::uint64_t count,
                                const std::string& path) {
  std::string text = summary_row("events", formatted("{} in {}", count, path));
  for (const VariationResult& each : result.variations) text += weight_row(each, result);
  return text + summary_row("cross section", with_error(result.sigma_pb, result.error_pb) + " pb");
}

}  // namespace

void reweight_command(const Sample& sample, const Request& card, const Invocation& invocation) {
  const Stopwatch stopwatch;
  check_reweighting_paths(invocation);
  const std::string& source = invocation.inputs.front();
  const std::string& target = invocation.outputs.front();
  EventReader reader(source);
  reader.require_les_houches("reweight");
  const Settings settings = settings_for(reader.header(), source, card, sample);
  std::vector<std::string> warnings = nominal_model_warnings(reader.header(), card, settings.model);

  catch_stop_signals();
  OutputFile file(target);
  const Reweighted done = reweight_file(reader, sample, settings, file);
  if (done.sums.count() == 0) refuse("\"{}\" has no events", source);
  file.commit();

  const IntegrationResult result = result_of(done, reader.header(), settings);
  std::ranges::copy(coverage_of(done, result, settings), std::back_inserter(warnings));
  print_warnings(warnings);
  Document table = report_header(sample.name);
  table.add("sigma_pb", result.sigma_pb);
  table.add("error_pb", result.error_pb);
  table.add("count", done.sums.count());
  table.add("file", target);
  table.add("cpu_seconds", stopwatch.cpu_seconds());
  table.add("warnings", list_of(warnings));
  table.add("weights", weights_document(result));
  const bool events_are_on_stdout = find_target(target).descriptor == 1;
  (events_are_on_stdout ? print_status : print_result)(
      invocation.json ? as_json(table) : reweighting_summary(result, done.sums.count(), target));
}

}  // namespace caliburn
