#include "files/fingerprint.h"

#include <algorithm>
#include <set>

#include "base/messages.h"
#include "base/text.h"
#include "input/keys.h"

namespace caliburn {
namespace {

std::string without_blanks(std::string text) {
  std::erase_if(text, [](unsigned char letter) { return letter <= ' '; });
  return text;
}

/// Neither their order nor their spacing matters.
std::string cuts_in_one_line(const Settings& settings) {
  std::set<std::string> texts;
  for (const Cut& cut : settings.cuts) texts.insert(without_blanks(cut.text));
  return texts.empty() ? "none" : listed({texts.begin(), texts.end()}, "and");
}

std::string histograms_in_one_line(const Settings& settings) {
  std::vector<std::string> texts;
  texts.reserve(settings.histograms.size());
  for (const HistogramRequest& request : settings.histograms) {
    texts.push_back(formatted("{}:{}:{}:{}{}", without_blanks(request.text), request.bins,
                              request.low, request.high, request.logarithmic ? ":log" : ""));
  }
  return texts.empty() ? "none" : listed(texts, "and");
}

}  // namespace

bool is_in_scope(std::string_view key, Scope scope) {
  const std::string_view section = key.substr(0, key.find('.'));
  if (section == "output" || section == "checkpoint") return false;
  // The preset only supplies values, which are compared themselves.
  if (key == "model.preset" || key == "integration.threads" || key == "grids.save") return false;
  if (key == "integration.volume") return true;
  if (key == "integration.channel") return scope >= Scope::grids;
  if (section == "integration" || section == "events" || section == "grids") {
    return scope == Scope::digits;
  }
  return true;
}

[[gnu::weak]] const char* user_cuts_checksum() { return ""; }

Dependencies dependencies_of(const Sample& sample, const Settings& settings, Scope scope) {
  Dependencies dependencies{{"process", std::string(sample.name)},
                            {"user_cuts", user_cuts_checksum()},
                            {"cuts", cuts_in_one_line(settings)}};
  Settings copy = settings;
  Settings defaults;
  const std::vector<Key> default_keys = keys_of(defaults);
  for (auto default_key = default_keys.begin(); const Key& key : keys_of(copy)) {
    const bool is_implied = key.is_optional && key.value() == default_key->value();
    ++default_key;
    if (!is_implied && is_in_scope(key.name, scope)) dependencies[key.name] = text_of(key.value());
  }
  if (settings.beams.spectrum) dependencies["beams.spectrum"] = settings.beams.spectrum->checksum;
  if (scope == Scope::digits) {
    dependencies["gauge"] = sample.first().gauge;
    dependencies["histogram"] = histograms_in_one_line(settings);
    for (int number = 0; const Variation& each : settings.variations) {
      dependencies[formatted("weight {}", ++number)] =
          each.name + ": " + listed(each.changes, "and");
    }
  }
  return dependencies;
}

std::string as_lines(const Dependencies& dependencies) {
  std::string text;
  for (const auto& [key, value] : dependencies) text += formatted("{} = {}\n", key, value);
  return text;
}

std::string fingerprint_of(const Dependencies& dependencies) {
  return formatted("{:016x}", hash_of(as_lines(dependencies)));
}

}  // namespace caliburn
