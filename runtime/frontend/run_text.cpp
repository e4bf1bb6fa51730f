#include <algorithm>
#include <cmath>

#include "base/messages.h"
#include "frontend/run_report.h"
#include "input/record.h"

namespace caliburn {
namespace {

std::string settings_rows(const Settings& settings) {
  const Document record = settings_record(settings);
  const auto value = [&](std::string_view section, std::string_view key) {
    return text_of(record.find(section)->find(key)->value);
  };
  const auto radiation = [&](const std::string& beam) {
    const std::string mode = value("isr", "mode_" + beam);
    return mode == "off" ? mode : formatted("{} at scale {}", mode, value("isr", "scale_" + beam));
  };
  const PerBeam<std::string> isr{radiation("positron"), radiation("electron")};

  std::string text = summary_row("sqrt(s)", formatted("{:.7g} GeV", settings.beams.sqrt_s));
  text += summary_row(
      "model", formatted("{}, {}, {}, {} Higgs{}", settings.model.preset, value("model", "scheme"),
                         value("model", "order"), settings.model.higgs ? "with" : "without",
                         settings.model.qcd ? ", with gluons" : ""));
  text += summary_row("ISR", isr[positron] == isr[electron]
                                 ? isr[positron]
                                 : formatted("e+ {}, e- {}", isr[positron], isr[electron]));
  if (settings.model.diagrams.kind != DiagramRequest::Kind::all) {
    text += summary_row("diagrams", settings.model.diagrams.text + ", in the unitary gauge");
  }
  if (settings.beams.spectrum)
    text += summary_row("spectrum", in_quotes(settings.beams.spectrum_file));
  if (settings.beams.crossing_angle > 0) {
    text += summary_row("crossing", formatted("{} rad", settings.beams.crossing_angle));
  }
  if (settings.beams.polarisation != PerBeam<double>{}) {
    text +=
        summary_row("polarisation", formatted("e+ {}, e- {}", settings.beams.polarisation[positron],
                                              settings.beams.polarisation[electron]));
  }
  for (const Cut& cut : settings.cuts) text += summary_row("cut", cut.text);
  return text;
}

std::string events_row(const RunReport& report, const EventSummary& events) {
  const EventSettings& settings = report.settings.events;
  std::string text = formatted("{} {} in {}", events.count,
                               settings.weighted ? "weighted" : "unweighted", report.event_file);
  if (!settings.weighted) {
    text += formatted(" (efficiency {:.3g}%; {} overweight, with {:.2g}% of the cross section)",
                      100 * report.event_efficiency(), events.overweight_count,
                      100 * events.overweight_share);
  }
  return summary_row("events", text);
}

/// By member, or by class where the members would not fit a screen.
std::string sample_table(const RunReport& report) {
  constexpr std::size_t most_members = 30;
  std::string text;
  const auto add = [&](const std::string& label, const std::string& sigma, std::uint64_t events) {
    text += report.events ? formatted("  {:<24}{:>32}{:>12} events\n", label, sigma, events)
                          : formatted("  {:<24}{:>32}\n", label, sigma);
  };
  if (report.members.size() > most_members) {
    for (const ClassReport& sum : report.classes()) {
      add(formatted("{:<12}{:>3} states", sum.name, sum.members),
          with_error(sum.sigma_pb, sum.error_pb) + " pb", sum.events);
    }
    return text;
  }
  for (const MemberReport& member : report.members) {
    const IntegrationResult& result = member.result.integration;
    add(std::string(member.process().name), with_error(result.sigma_pb, result.error_pb) + " pb",
        member.result.events.count);
  }
  return text;
}

std::string histogram_table(const Histogram& histogram) {
  const auto bin_row = [](std::string_view range, const HistogramBin& bin) {
    return formatted("{:>26}  {}\n", range, with_error(bin.sigma_pb, bin.error_pb));
  };
  std::string text = formatted("{:>26}  pb in the bin\n", histogram.request.text);
  text += bin_row("below", histogram.underflow);
  for (std::size_t i = 0; i < histogram.bins.size(); ++i) {
    text += bin_row(formatted("{:.6g} to {:.6g}", histogram.edges[i], histogram.edges[i + 1]),
                    histogram.bins[i]);
  }
  return text + bin_row("above", histogram.overflow) + '\n';
}

}  // namespace

std::string summary_row(std::string_view label, std::string_view text) {
  return formatted("{:<15}{}\n", label, text);
}

std::string weight_row(const VariationResult& variation, const IntegrationResult& nominal) {
  const double shift = variation.sigma_pb - nominal.sigma_pb;
  return summary_row(
      "weight", formatted("{}: {} pb, a shift of {}{}", variation.name,
                          with_error(variation.sigma_pb, variation.error_pb), shift < 0 ? '-' : '+',
                          with_error(std::abs(shift), variation.shift_error_pb)));
}

std::string with_error(double value, double error) {
  if (!(error > 0 && value > 0)) return formatted("{:.6g} +- {:.2g}", value, error);
  const auto magnitude = [](double x) { return static_cast<int>(std::floor(std::log10(x))); };
  const int last_place = magnitude(error) - 1;
  if (last_place <= 0 && magnitude(value) >= -4) {
    return formatted("{0:.{2}f} +- {1:.{2}f}", value, error, -last_place);
  }
  return formatted("{0:.{2}e} +- {1:.1e}", value, error,
                   std::max(1, magnitude(value) - last_place));
}

std::string as_text(const RunReport& report) {
  const IntegrationResult& result = report.result;
  const OutputSettings& output = report.settings.output;
  std::string text;
  if (output.result.empty() && output.csv.empty() && output.yoda.empty()) {
    for (const Histogram& histogram : result.histograms) text += histogram_table(histogram);
  }
  text += summary_row("process", report.sample.name) + settings_rows(report.settings);
  if (!report.is_one_process()) text += sample_table(report);
  for (const VariationResult& variation : result.variations) text += weight_row(variation, result);
  text +=
      summary_row("points", formatted("{} after {} of warm-up; {} redone in quadruple precision",
                                      result.points, result.warmup_points, result.rescued_points));
  if (report.events) text += events_row(report, *report.events);
  if (!report.complete) text += summary_row("stopped", "early, by a signal");
  text += summary_row(
      "time", formatted("{:.2f} s ({:.2f} s of CPU)", report.wall_seconds, report.cpu_seconds));
  text += summary_row("cross section", with_error(result.sigma_pb, result.error_pb) + " pb");
  return text;
}

}  // namespace caliburn
