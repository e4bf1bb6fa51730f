#include "frontend/assessment.h"

#include <algorithm>
#include <cmath>

#include "base/messages.h"
#include "input/resonances.h"
#include "input/result_warnings.h"
#include "input/spectrum_file.h"

namespace caliburn {
namespace {

using Warnings = std::vector<std::string>;

void append(Warnings& to, const Warnings& more) { to.insert(to.end(), more.begin(), more.end()); }

/// Each text once, after the names of the members that have it.
Warnings with_names(const RunReport& report, const std::vector<Warnings>& by_member) {
  constexpr std::size_t most_names = 3;
  if (report.is_one_process()) return by_member.front();
  Warnings texts;
  for (const Warnings& own : by_member) {
    for (const std::string& text : own) {
      if (std::ranges::count(texts, text) == 0) texts.push_back(text);
    }
  }
  for (std::string& text : texts) {
    std::string names;
    std::size_t count = 0;
    for (std::size_t member = 0; member < by_member.size(); ++member) {
      if (std::ranges::count(by_member[member], text) == 0 || ++count > most_names) continue;
      names += formatted("{}{}", count == 1 ? "" : ", ", report.members[member].process().name);
    }
    if (count > most_names) names += formatted(" and {} more", count - most_names);
    text = formatted("{}: {}", names, text);
  }
  return texts;
}

/// Of the sum. Members below this share cannot move it, and are not probed.
Biases mean_biases(const Run& run, const RunReport& report) {
  constexpr double least_share = 1e-4;
  Biases mean;
  for (std::size_t member = 0; member < report.members.size(); ++member) {
    const double share =
        report.members[member].result.integration.sigma_pb / report.result.sigma_pb;
    if (!(share > least_share)) continue;
    const Biases own = run.biases(static_cast<int>(member));
    for (const auto width : {&Widths::z, &Widths::w, &Widths::higgs, &Widths::top}) {
      mean.widths.*width += share * own.widths.*width;
    }
    mean.fixed_alpha += share * own.fixed_alpha;
    mean.photon_pt += share * own.photon_pt;
  }
  return mean;
}

Warnings coverage_warnings(const Run& run, const RunReport& report) {
  if (report.settings.variations.empty()) return {};
  std::vector<Propagator> resonances;
  for (const MemberReport& member : report.members) {
    if (!member.result.why_empty.empty()) continue;
    std::ranges::copy(resonances_in_reach(member.process(), report.settings),
                      std::back_inserter(resonances));
  }
  const std::uint64_t events = run.event_count() > 0 ? run.event_count() : report.result.points;
  return variation_warnings(report.result, report.settings, static_cast<double>(events),
                            resonances);
}

}  // namespace

std::vector<ClassReport> RunReport::classes() const {
  std::vector<ClassReport> all;
  for (const MemberReport& member : members) {
    const std::string_view name = member.entry.sample_class;
    const auto found = std::ranges::find(all, name, &ClassReport::name);
    ClassReport& sum = found == all.end() ? all.emplace_back(ClassReport{name}) : *found;
    ++sum.members;
    sum.sigma_pb += member.result.integration.sigma_pb;
    sum.error_pb = std::hypot(sum.error_pb, member.result.integration.error_pb);
    sum.events += member.result.events.count;
  }
  return all;
}

RunReport checked_report(const Sample& sample, const Settings& settings) {
  RunReport report{sample, settings, {}};
  std::vector<Warnings> by_member;
  for (const CheckedMember& member : check_sample(sample, settings)) {
    report.members.push_back({member});
    by_member.push_back(member.warnings);
  }
  report.warnings = with_names(report, by_member);
  return report;
}

void leave_out_empty_members(Run& run, const RunReport& report) {
  for (int position = 0; const MemberReport& member : report.members) {
    if (!member.why_empty.empty()) run.count_as_zero(position, member.why_empty);
    ++position;
  }
}

void note_members(const Run& run, RunReport& report) {
  for (auto member = report.members.begin(); MemberResult & result : run.member_results()) {
    member++->result = std::move(result);
  }
}

std::vector<std::string> assess_integration(const Run& run, RunReport& report) {
  report.result = run.result_so_far();
  note_members(run, report);
  const bool judges_each =
      report.is_one_process() || report.settings.integration.accuracy_of == AccuracyOf::each;
  std::vector<Warnings> by_member;
  for (MemberReport& member : report.members) {
    Warnings& own = by_member.emplace_back();
    if (member.result.why_empty.empty()) {
      if (judges_each) own = result_warnings(member.result.integration);
    } else if (member.why_empty.empty()) {
      own = {"counts as zero: " + member.result.why_empty};
    }
    append(member.warnings, own);
  }
  Warnings warnings = bias_warnings(mean_biases(run, report), report.settings.model);
  append(warnings, with_names(report, by_member));
  if (!judges_each) append(warnings, result_warnings(report.result));
  append(warnings, coverage_warnings(run, report));
  const double events = report.settings.events.count_for(report.result.sigma_pb);
  append(warnings, short_spectrum_warnings(report.settings.beams, events));
  report.add_warnings(warnings);
  return warnings;
}

}  // namespace caliburn
