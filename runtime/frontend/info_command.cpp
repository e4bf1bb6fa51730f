#include <utility>

#include "base/instruction_set.h"
#include "base/messages.h"
#include "frontend/channels.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "frontend/run_report.h"
#include "input/record.h"
#include "spec/sample.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

Scalar number(int value) { return static_cast<std::uint64_t>(value); }

Document channel_list(const ProcessDescription& process, const ModelSettings& model) {
  Document channels = Document::list();
  for (const std::size_t position : channels_in_use(process, model)) {
    Document permutation = Document::list();
    for (const int leg : process.channels[position].permutation) permutation.append(number(leg));
    Document channel;
    channel.add("family", std::string(process.channels[position].family));
    channel.add("permutation", std::move(permutation));
    channels.append(std::move(channel));
  }
  return channels;
}

Document facts_of(const ProcessDescription& process, const ModelSettings& model) {
  const DiagramCounts& counts = process.diagram_counts;
  const int gluon = model.qcd ? counts.gluon : 0;
  Document massless = Document::list();
  for (const Flavour flavour : process.massless)
    massless.append(std::string(data_of(flavour).name));

  Document facts = report_header(process.name);
  facts.add("diagrams", SelectedDiagrams(process, model).diagrams().size());
  facts.add("diagrams_without_higgs", number(counts.without_higgs + gluon));
  facts.add("gluon_diagrams", number(counts.gluon));
  facts.add("currents", number(process.currents));
  facts.add("flops", number(model.higgs ? process.flops_with_higgs : process.flops_without_higgs));
  facts.add("flops_without_higgs", number(process.flops_without_higgs));
  facts.add("gauge", std::string(process.gauge));
  facts.add("massless", std::move(massless));
  facts.add("user_cuts", std::string(process.user_cuts));
  facts.add("instruction_set", std::string(instruction_set()));
  facts.add("lanes", number(simd_lanes()));
  return facts;
}

std::string fact_rows(const Document& facts) {
  std::string text;
  for (const Document& fact : facts.children) {
    if (fact.key == "format") continue;
    std::string value = fact.shape == Document::Shape::scalar ? text_of(fact.value) : "";
    for (const Document& item : fact.children) {
      value += (value.empty() ? "" : ",") + text_of(item.value);
    }
    text += formatted("{:<24}{}\n", fact.key, value.empty() ? "none" : value);
  }
  return text;
}

}  // namespace

void info_command(const Sample& sample, const Settings& settings, bool json) {
  const bool is_one_process = sample.is_one_process();
  Document facts = report_header(sample.name);
  std::string text;
  Document members = Document::list();
  // The facts of a state that needs mixing do not depend on it, so they are given regardless.
  const std::vector<SampleEntry> entries = sample.entries.size() == 1
                                               ? std::vector{sample.entries.front()}
                                               : members_of(sample, settings);
  for (const SampleEntry& entry : entries) {
    const ProcessDescription& process = description_of(*entry.process);
    Document own = facts_of(process, settings.model);
    own.add("class", std::string(entry.sample_class));
    text += is_one_process ? fact_rows(own) + '\n' + channel_table(process, settings.model)
                           : formatted("{:<24}{:<12}{:>4} diagrams\n", process.name,
                                       entry.sample_class, text_of(own.find("diagrams")->value));
    own.add("channels", channel_list(process, settings.model));
    members.append(std::move(own));
  }
  if (!json) return print_result(text);
  if (is_one_process) {
    facts = members.children.front();
  } else {
    facts.add("members", std::move(members));
  }
  facts.add("settings", settings_record(settings));
  print_result(as_json(facts));
}

}  // namespace caliburn
