#include "files/histogram_files.h"

#include <algorithm>
#include <set>

#include "base/messages.h"
#include "files/escapes.h"

namespace caliburn {
namespace {

constexpr int histogram_format_version = 1;

/// What YODA keeps of a bin. The moments in x are those of the bin's centre.
struct Moments {
  double weight = 0;
  double weight2 = 0;
  double weight_x = 0;
  double weight_x2 = 0;
  std::uint64_t entries = 0;
};

std::string yoda_columns(const Moments& bin) {
  return formatted("{:.16e}\t{:.16e}\t{:.16e}\t{:.16e}\t{}\n", bin.weight, bin.weight2,
                   bin.weight_x, bin.weight_x2, bin.entries);
}

std::string yoda_table(const Histogram& histogram) {
  Moments total;
  const auto counted = [&total](const HistogramBin& bin, double x) {
    const Moments moments{bin.sigma_pb, bin.error_pb * bin.error_pb, bin.sigma_pb * x,
                          bin.sigma_pb * x * x, bin.entries};
    total.weight += moments.weight;
    total.weight2 += moments.weight2;
    total.weight_x += moments.weight_x;
    total.weight_x2 += moments.weight_x2;
    total.entries += moments.entries;
    return yoda_columns(moments);
  };
  std::string rows = "Underflow\tUnderflow\t" + counted(histogram.underflow, histogram.edges[0]);
  rows += "Overflow\tOverflow\t" + counted(histogram.overflow, histogram.edges.back());
  rows += "# xlow\txhigh\tsumw\tsumw2\tsumwx\tsumwx2\tnumEntries\n";
  for (std::size_t index = 0; index < histogram.bins.size(); ++index) {
    const double low = histogram.edges[index];
    const double high = histogram.edges[index + 1];
    rows += formatted("{:.16e}\t{:.16e}\t", low, high);
    rows += counted(histogram.bins[index], (low + high) / 2);
  }
  return "# ID\tID\tsumw\tsumw2\tsumwx\tsumwx2\tnumEntries\nTotal\tTotal\t" + yoda_columns(total) +
         rows;
}

/// A YODA path ends at the first blank and cannot be quoted; the title keeps the true name.
std::string yoda_path(std::string name, std::set<std::string>& taken) {
  const auto is_special = [](char c) {
    return !((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
             c == '-');
  };
  std::replace_if(name.begin(), name.end(), is_special, '_');
  while (name.empty() || !taken.insert(name).second) name += '_';
  return "/CALIBURN/" + name;
}

std::string csv_rows(const Histogram& histogram, const std::string& suffix) {
  const std::string names =
      csv_text(histogram.request.name + suffix) + "," + csv_text(histogram.request.text);
  std::string text;
  const auto add_row = [&](const std::string& place, const HistogramBin& bin) {
    text += formatted("{},{},{:.16e},{:.16e},{},{}\n", names, place, bin.sigma_pb, bin.error_pb,
                      bin.entries, histogram_format_version);
  };
  const std::vector<double>& edges = histogram.edges;
  add_row(formatted("underflow,,{}", edges.front()), histogram.underflow);
  for (std::size_t index = 0; index < histogram.bins.size(); ++index) {
    add_row(formatted("{},{},{}", index + 1, edges[index], edges[index + 1]),
            histogram.bins[index]);
  }
  add_row(formatted("overflow,{},", edges.back()), histogram.overflow);
  return text;
}

/// Calls write(histograms, suffix) for the nominal result and then for each variation.
template <class Write>
void for_each_weight(const IntegrationResult& result, const Write& write) {
  write(result.histograms, "");
  for (const VariationResult& each : result.variations)
    write(each.histograms, '[' + each.name + ']');
}

}  // namespace

std::string histograms_as_csv(const IntegrationResult& result) {
  std::string text = "histogram,observable,bin,low,high,sigma_pb,error_pb,entries,format\n";
  for_each_weight(result, [&](const std::vector<Histogram>& histograms, const std::string& suffix) {
    for (const Histogram& histogram : histograms) text += csv_rows(histogram, suffix);
  });
  return text;
}

std::string histograms_as_yoda(const IntegrationResult& result, std::string_view process) {
  // With it, yodamerge takes the mean in which a job counts by its points; without it, the sum.
  const double scaled_by = 1 / std::max(1.0, static_cast<double>(result.points));
  std::string text;
  for_each_weight(result, [&](const std::vector<Histogram>& histograms, const std::string& suffix) {
    std::set<std::string> taken;
    for (const Histogram& histogram : histograms) {
      text += formatted(
          "BEGIN YODA_HISTO1D_V2 {0}\nPath: {0}\nTitle: {1}\nType: Histo1D\nObservable: {2}\n"
          "Process: {3}\nCaliburnFormat: {4}\nScaledBy: {5:.16e}\n---\n{6}END YODA_HISTO1D_V2\n\n",
          yoda_path(histogram.request.name, taken) + suffix, yaml_text(histogram.request.name),
          yaml_text(histogram.request.text), yaml_text(process), histogram_format_version,
          scaled_by, yoda_table(histogram));
    }
  });
  return text;
}

}  // namespace caliburn
