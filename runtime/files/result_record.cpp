#include "files/result_record.h"

#include "base/messages.h"

namespace caliburn {
namespace {

Document bin_document(const HistogramBin& bin) {
  Document table;
  table.add("sigma_pb", bin.sigma_pb);
  table.add("error_pb", bin.error_pb);
  table.add("entries", bin.entries);
  return table;
}

HistogramBin bin_in(const Document& table) {
  return {real_in(field_of(table, "sigma_pb")), real_in(field_of(table, "error_pb")),
          count_in(field_of(table, "entries"))};
}

Histogram histogram_in(const Document& table) {
  Histogram histogram;
  histogram.request.name = text_of(field_of(table, "name").value);
  histogram.request.text = text_of(field_of(table, "observable").value);
  histogram.request.logarithmic = field_of(table, "log").value == Scalar(true);
  for (const Document& edge : field_of(table, "edges").children) {
    histogram.edges.push_back(real_in(edge));
  }
  const auto column = [&](std::string_view key) -> const std::vector<Document>& {
    const std::vector<Document>& values = field_of(table, key).children;
    if (values.size() + 1 != histogram.edges.size()) refuse("\"{}\" does not fit the edges", key);
    return values;
  };
  const auto& sigmas = column("sigma_pb");
  const auto& errors = column("error_pb");
  const auto& entries = column("entries");
  for (std::size_t bin = 0; bin < sigmas.size(); ++bin) {
    histogram.bins.push_back({real_in(sigmas[bin]), real_in(errors[bin]), count_in(entries[bin])});
  }
  histogram.underflow = bin_in(field_of(table, "underflow"));
  histogram.overflow = bin_in(field_of(table, "overflow"));
  return histogram;
}

}  // namespace

Document histogram_document(const Histogram& histogram) {
  Document table;
  table.add("name", histogram.request.name);
  table.add("observable", histogram.request.text);
  table.add("log", histogram.request.logarithmic);
  table.add("edges", list_of(histogram.edges));
  table.add("sigma_pb", list_of(histogram.bins, &HistogramBin::sigma_pb));
  table.add("error_pb", list_of(histogram.bins, &HistogramBin::error_pb));
  table.add("entries", list_of(histogram.bins, &HistogramBin::entries));
  table.add("underflow", bin_document(histogram.underflow));
  table.add("overflow", bin_document(histogram.overflow));
  return table;
}

Document weights_document(const IntegrationResult& result) {
  return list_of(result.variations, [&result](const VariationResult& variation) {
    Document table;
    table.add("name", variation.name);
    table.add("sigma_pb", variation.sigma_pb);
    table.add("error_pb", variation.error_pb);
    table.add("shift_error_pb", variation.shift_error_pb);
    table.add("effective_share", variation.effective_share(result.sigma_pb));
    table.add("histograms", list_of(variation.histograms, histogram_document));
    return table;
  });
}

const Document& field_of(const Document& table, std::string_view key) {
  if (const Document* field = table.find(key)) return *field;
  refuse("\"{}\" is missing", key);
}

double real_in(const Document& scalar) {
  if (const auto* count = std::get_if<std::uint64_t>(&scalar.value)) {
    return static_cast<double>(*count);
  }
  if (const auto* real = std::get_if<double>(&scalar.value)) return *real;
  refuse("{} is not a number", in_quotes(scalar.key.empty() ? text_of(scalar.value) : scalar.key));
}

std::uint64_t count_in(const Document& scalar) {
  if (const auto* count = std::get_if<std::uint64_t>(&scalar.value)) return *count;
  refuse("{} is not a count", in_quotes(scalar.key.empty() ? text_of(scalar.value) : scalar.key));
}

std::vector<Histogram> histograms_in(const Document& result) {
  std::vector<Histogram> histograms;
  for (const Document& table : field_of(result, "histograms").children) {
    histograms.push_back(histogram_in(table));
  }
  return histograms;
}

std::vector<VariationResult> variations_in(const Document& result) {
  std::vector<VariationResult> variations;
  const Document* weights = result.find("weights");
  if (weights == nullptr) return variations;
  for (const Document& table : weights->children) {
    const auto real = [&table](std::string_view key) { return real_in(field_of(table, key)); };
    const double effective_pb = real("effective_share") * real_in(field_of(result, "sigma_pb"));
    const double sigma_pb = real("sigma_pb");
    variations.push_back(
        {text_of(field_of(table, "name").value), sigma_pb, real("error_pb"), real("shift_error_pb"),
         effective_pb > 0 ? sigma_pb * sigma_pb / effective_pb : 0, histograms_in(table)});
  }
  return variations;
}

}  // namespace caliburn
