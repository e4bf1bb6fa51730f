#include "spec/parameter_scans.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace caliburn {
namespace {

/// Interpolation takes five or six steps at best.
constexpr std::size_t shortest_scan = 8;
constexpr double input_tolerance = 1e-10;

/// Variations that change the same keys, and agree on those that are no numbers.
struct Family {
  std::vector<std::size_t> variations;
  std::map<std::string, std::vector<double>> numbers;  ///< By key, one for each variation.
};

std::map<std::string, Family> families_of(std::span<const Variation> variations) {
  std::map<std::string, Family> families;
  for (std::size_t index = 0; index < variations.size(); ++index) {
    std::string likeness;
    std::map<std::string, double> numbers;
    for (const std::string& change : variations[index].changes) {
      if (change.starts_with("isr.")) continue;
      const std::size_t equals = change.find('=');
      const char* const end = change.data() + change.size();
      double number = 0;
      const bool is_number = std::from_chars(change.data() + equals + 1, end, number).ptr == end;
      if (is_number) numbers[change.substr(0, equals)] = number;
      likeness.append(is_number ? change.substr(0, equals) : change).push_back('\n');
    }
    Family& family = families[likeness];
    family.variations.push_back(index);
    for (const auto& [key, number] : numbers) family.numbers[key].push_back(number);
  }
  return families;
}

/// Its steps count within the family.
ParameterScan in_leja_order(const std::vector<double>& values) {
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  std::swap(order.front(), order[std::ranges::min_element(values) - values.begin()]);
  // Row k holds the polynomial that vanishes at the first k values and is 1 at the next.
  std::vector<std::vector<double>> rows;
  std::vector<double> row(values.size(), 1);
  for (auto next = order.begin(); next != order.end(); ++next) {
    const auto size = [&row](std::size_t index) { return std::abs(row[index]); };
    std::iter_swap(next, std::ranges::max_element(next, order.end(), {}, size));
    for (const double scale = 1 / row[*next]; double& each : row) each *= scale;
    rows.push_back(row);
    for (const std::size_t index : order) row[index] *= values[index] - values[*next];
  }
  ParameterScan scan;
  for (std::size_t step = 0; step < order.size(); ++step) {
    std::vector<double>& gains =
        scan.steps.emplace_back(ParameterScan::Step{order[step], {}}).gains;
    for (const std::size_t later : std::span(order).subspan(step + 1))
      gains.push_back(rows[step][later]);
  }
  return scan;
}

std::size_t steps_to_reproduce(const std::vector<double>& values, const ParameterScan& scan) {
  const double tolerance = input_tolerance * std::abs(std::ranges::max(
                                                 values, {}, [](double x) { return std::abs(x); }));
  std::vector<double> misses;
  for (const ParameterScan::Step& step : scan.steps) misses.push_back(values[step.variation]);
  const auto is_missed = [tolerance](double miss) { return std::abs(miss) > tolerance; };
  std::size_t done = 0;
  for (; std::ranges::any_of(std::span(misses).subspan(done), is_missed); ++done) {
    for (std::size_t later = done + 1; const double gain : scan.steps[done].gains) {
      misses[later++] -= gain * misses[done];
    }
  }
  return done;
}

/// Any input whose values all differ can be the variable; the best leaves the others simplest.
ParameterScan best_scan(const Family& family) {
  ParameterScan best{{}, family.variations.size()};
  for (const auto& [key, values] : family.numbers) {
    if (std::set(values.begin(), values.end()).size() < values.size()) continue;
    ParameterScan scan = in_leja_order(values);
    for (const auto& other : family.numbers) {
      scan.least_steps = std::max(scan.least_steps, steps_to_reproduce(other.second, scan));
    }
    if (scan.least_steps < best.least_steps) best = std::move(scan);
  }
  for (ParameterScan::Step& step : best.steps) step.variation = family.variations[step.variation];
  return best;
}

}  // namespace

std::vector<ParameterScan> parameter_scans(std::span<const Variation> variations) {
  std::vector<ParameterScan> scans;
  for (const auto& [likeness, family] : families_of(variations)) {
    if (family.variations.size() < shortest_scan) continue;
    if (ParameterScan scan = best_scan(family); !scan.steps.empty())
      scans.push_back(std::move(scan));
  }
  return scans;
}

}  // namespace caliburn
