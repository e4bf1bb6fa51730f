#include "files/slha_inputs.h"

#include <charconv>
#include <cmath>
#include <map>

#include "base/messages.h"
#include "base/text.h"

namespace caliburn {
namespace {

/// By names such as "mass 24" and "decay 23".
std::map<std::string, double> slha_values(std::string_view text) {
  std::map<std::string, double> values;
  std::string block;
  const std::string lower = lower_case(text);
  for (const std::string_view line : words_of(lower, "\r\n")) {
    std::vector<std::string_view> words = words_of(line.substr(0, line.find('#')));
    if (words.size() < 2) continue;
    if (words[0] == "block") block = words[1];
    if (words[0] == "decay") {
      block = words[0];
      words.erase(words.begin());
    }
    double value = 0;
    if (words.size() != 2) continue;
    if (std::from_chars(words[1].begin(), words[1].end(), value).ec != std::errc()) continue;
    values.emplace(formatted("{} {}", block, words[0]), value);
  }
  return values;
}

}  // namespace

std::vector<std::string> differing_slha_inputs(const FileHeader& header,
                                               const ModelSettings& model) {
  constexpr double tolerance_gev = 1e-3;
  std::vector<std::string> differing;
  for (const std::string& item : header.other_items) {
    if (!item.starts_with("<slha")) continue;
    const std::map<std::string, double> values = slha_values(item);
    const auto compare = [&](const std::string& name, std::string_view key, double ours) {
      const auto found = values.find(name);
      if (found == values.end() || std::abs(found->second - ours) < tolerance_gev) return;
      differing.push_back(formatted("model.{} = {}", key, found->second));
    };
    compare("mass 24", "mass_w", model.mass_w);
    compare("decay 24", "width_w", model.width_w);
    compare("mass 23", "mass_z", model.mass_z);
    compare("decay 23", "width_z", model.width_z);
  }
  return differing;
}

}  // namespace caliburn
