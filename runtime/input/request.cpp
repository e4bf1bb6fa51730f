#include "input/request.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/cut_parser.h"
#include "input/keys.h"

namespace caliburn {
namespace {

/// "mass(5,6)" gives "mass_5_6".
std::string name_from(std::string_view observable) {
  std::string name;
  for (const char letter : observable) {
    if (is_name_letter(letter)) {
      name += letter;
    } else if (!name.empty() && name.back() != '_') {
      name += '_';
    }
  }
  if (name.ends_with('_')) name.pop_back();
  return name;
}

}  // namespace

void Request::assign(const std::string& key, Assignment assignment) {
  at_place(assignment.place, [&] { require_known_key(key); });
  if (key.starts_with("beams.")) spectrum = std::make_shared<std::shared_ptr<const Spectrum>>();
  assignments[key] = std::move(assignment);
}

void Request::add_cut(std::string_view text, std::string_view place) {
  if (cuts.size() == limits::cuts)
    refuse("{}: more than the limit of {} cuts", place, limits::cuts);
  cuts.push_back(at_place(place, [&] { return parse_cut(text); }));
}

void Request::add_histogram(HistogramRequest histogram, std::string_view place) {
  if (histograms.size() == limits::histograms) {
    refuse("{}: more than the limit of {} histograms", place, limits::histograms);
  }
  int bins = histogram.bins;
  for (const HistogramRequest& earlier : histograms) bins += earlier.bins;
  if (bins > limits::bins) {
    refuse("{}: the histograms together have more than the limit of {} bins", place, limits::bins);
  }

  const auto is_taken = [&](const std::string& name) {
    return std::ranges::find(histograms, name, &HistogramRequest::name) != histograms.end();
  };
  if (histogram.name.empty()) {
    const std::string stem = name_from(histogram.text);
    histogram.name = stem;
    for (int n = 2; is_taken(histogram.name); ++n) histogram.name = formatted("{}-{}", stem, n);
  } else if (is_taken(histogram.name)) {
    refuse("{}: two histograms are named {}; rename one", place, in_quotes(histogram.name));
  }
  histograms.push_back(std::move(histogram));
}

const Assignment* Request::find(std::string_view key) const {
  const auto found = assignments.find(key);
  return found == assignments.end() ? nullptr : &found->second;
}

}  // namespace caliburn
