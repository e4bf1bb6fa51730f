#include "input/histogram_parser.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/encoding.h"
#include "input/numbers.h"
#include "input/observable_parser.h"

namespace caliburn {
namespace {

constexpr int default_bins = 50;

std::string single_value(const Document& member) {
  if (member.shape != Document::Shape::scalar) refuse("give a single value, not a list or table");
  return text_of(member.value);
}

void set_observable(HistogramRequest& histogram, std::string_view text) {
  histogram.observable = parse_observable(text);
  histogram.text = as_utf8(trimmed(text));
}

int parse_bins(std::string_view text) {
  const std::uint64_t bins = parse_count(text);
  if (bins < 1 || bins > limits::bins) {
    refuse("{} bins; a histogram has from 1 up to the limit of {}", bins, limits::bins);
  }
  return static_cast<int>(bins);
}

void read_member(const Document& member, HistogramRequest& histogram) {
  if (member.key == "observable") {
    set_observable(histogram, single_value(member));
  } else if (member.key == "name") {
    histogram.name = single_value(member);
  } else if (member.key == "bins") {
    histogram.bins = parse_bins(single_value(member));
  } else if (member.key == "log") {
    histogram.logarithmic = parse_flag(single_value(member));
  } else if (member.shape != Document::Shape::list || member.children.size() != 2) {
    refuse("give two numbers, as in range = [60, 100]");
  } else {
    histogram.low = parse_real(single_value(member.children[0]));
    histogram.high = parse_real(single_value(member.children[1]));
  }
}

void check_range(const HistogramRequest& histogram) {
  if (histogram.low >= histogram.high) {
    refuse("the histogram's range from {} to {} is empty; put the lower end first", histogram.low,
           histogram.high);
  }
  if (histogram.logarithmic && histogram.low <= 0) {
    refuse("a logarithmic histogram's range must start above 0, not at {}", histogram.low);
  }
  const double width = (histogram.high - histogram.low) / histogram.bins;
  const double size = std::max({std::abs(histogram.low), std::abs(histogram.high), 1e-280});
  if (!std::isfinite(width) || width < 1e-14 * size) {
    refuse("double precision cannot divide the range from {} to {} into {} bins", histogram.low,
           histogram.high, histogram.bins);
  }
}

}  // namespace

HistogramRequest parse_histogram(const Document& table) {
  static const std::vector<std::string> known{"observable", "bins", "range", "name", "log"};
  HistogramRequest histogram;
  histogram.bins = default_bins;
  for (const Document& member : table.children) {
    if (std::ranges::find(known, member.key) == known.end()) {
      refuse("{}: unknown key {}; did you mean \"histogram.{}\"?", member.place,
             in_quotes("histogram." + member.key), nearest(member.key, known));
    }
    at_place(member.place + ": histogram." + member.key, [&] { read_member(member, histogram); });
  }
  if (table.find("observable") == nullptr || table.find("range") == nullptr) {
    refuse(R"x({}: a [[histogram]] needs observable and range, such as "mass(5,6)" and [60, 100])x",
           table.place);
  }
  at_place(table.find("range")->place, [&] { check_range(histogram); });
  return histogram;
}

HistogramRequest parse_histogram(std::string_view text, const std::string& place) {
  return at_place(place + ' ' + in_quotes(text), [&] {
    const auto fields = words_of(text, ":");
    HistogramRequest histogram;
    histogram.logarithmic = fields.size() == 5 && trimmed(fields[4]) == "log";
    if (fields.size() != 4 && !histogram.logarithmic) {
      refuse("write observable:bins:low:high, with an optional :log, as in mass(5,6):40:60:100");
    }
    set_observable(histogram, fields[0]);
    histogram.bins = parse_bins(fields[1]);
    histogram.low = parse_real(fields[2]);
    histogram.high = parse_real(fields[3]);
    check_range(histogram);
    return histogram;
  });
}

Document as_table(const HistogramRequest& histogram) {
  Document range = Document::list();
  range.append(histogram.low);
  range.append(histogram.high);
  Document table;
  table.add("name", histogram.name);
  table.add("observable", histogram.text);
  table.add("bins", static_cast<std::uint64_t>(histogram.bins));
  table.add("range", std::move(range));
  table.add("log", histogram.logarithmic);
  return table;
}

}  // namespace caliburn
