#include "input/record.h"

#include <utility>
#include <vector>

#include "input/card.h"
#include "input/histogram_parser.h"
#include "input/keys.h"
#include "input/variations.h"

namespace caliburn {
namespace {

void add_to_section(Document& card, std::string_view name, Scalar value) {
  const std::size_t dot = name.find('.');
  if (card.children.back().key != name.substr(0, dot)) card.add(name.substr(0, dot), Document());
  card.children.back().add(name.substr(dot + 1), std::move(value));
}

Document record_of(Settings settings, bool repeats_itself) {
  Document card;
  card.add("format", format_version);
  Document cuts = Document::list();
  for (const Cut& cut : settings.cuts) cuts.append(cut.text);
  card.add("cuts", std::move(cuts));

  const bool symmetric = settings.beams.energy[positron] == settings.beams.energy[electron];
  const std::vector<Key> keys = keys_of(settings);
  std::string shorthand_in_force;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Key& key = keys[i];
    const bool starts_pair =
        !key.shorthand.empty() && i + 1 < keys.size() && keys[i + 1].shorthand == key.shorthand;
    if (starts_pair && key.value() == keys[i + 1].value()) {
      shorthand_in_force = key.shorthand;
      add_to_section(card, key.shorthand, key.value());
    }
    const bool is_implied = (!key.shorthand.empty() && key.shorthand == shorthand_in_force) ||
                            (symmetric && key.name.starts_with("beams.energy_"));
    if (repeats_itself || !is_implied) add_to_section(card, key.name, key.value());
  }

  Document histograms = Document::list();
  for (const HistogramRequest& histogram : settings.histograms) {
    histograms.append(as_table(histogram));
  }
  if (repeats_itself || !settings.histograms.empty()) card.add("histogram", std::move(histograms));
  Document weights = Document::list();
  for (const Variation& variation : settings.variations) weights.append(as_table(variation));
  if (repeats_itself || !settings.variations.empty()) card.add("weight", std::move(weights));
  return card;
}

}  // namespace

Document settings_record(const Settings& settings) { return record_of(settings, true); }

std::string resolved_card(const Settings& settings) { return as_toml(record_of(settings, false)); }

}  // namespace caliburn
