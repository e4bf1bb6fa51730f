#include "input/reweighting_settings.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/messages.h"
#include "input/keys.h"
#include "input/resolve.h"
#include "input/variations.h"

namespace caliburn {
namespace {

/// Another build may derive a width with other last digits.
bool is_same_value(const Scalar& first, const Scalar& second) {
  const double* one = std::get_if<double>(&first);
  const double* other = std::get_if<double>(&second);
  if (one == nullptr || other == nullptr) return first == second;
  return std::abs(*one - *other) <= 1e-12 * std::abs(*one);
}

struct Difference {
  std::string key;
  Scalar first;
  Scalar second;
};

std::optional<Difference> first_difference(Settings first, Settings second) {
  const std::vector<Key> others = keys_of(second);
  for (auto other = others.begin(); const Key& key : keys_of(first)) {
    const Scalar value = other++->value();
    if (!may_vary(key.name) || is_same_value(key.value(), value)) continue;
    return {{key.name, key.value(), value}};
  }
  return {};
}

/// A resolved card gives every key. Without those that follow from the rest, a width follows a
/// varied mass again, as it did in the run.
Request without_implied_keys(Request record, const Settings& resolved,
                             std::span<const Flavour> massless) {
  for (const auto& [key, assignment] : std::map(record.assignments)) {
    if (!may_vary(key)) continue;
    Request shorter = record;
    shorter.assignments.erase(key);
    try {
      if (!first_difference(resolve(shorter, massless), resolved)) record = std::move(shorter);
    } catch (const InputError&) {
      continue;  // The others make no sense without it.
    }
  }
  return record;
}

/// The events have their own energies, and the spectrum's file may be gone. A spread stands in
/// for it, so that the scale of the ISR still follows each event.
void drop_spectrum(Request& record) {
  const Assignment* spectrum = record.find("beams.spectrum");
  if (spectrum == nullptr || spectrum->text.empty()) return;
  record.assign("beams.spread", {"1e-3", spectrum->place, Layer::command_line});
  record.assignments.erase("beams.spectrum");
}

Request with_card(Request base, const Request& card, bool takes_isr) {
  if (card.variations.empty()) {
    refuse(R"(the card has no weight to add; give it a [[weight]] with name and set)");
  }
  for (const auto& [key, assignment] : card.assignments) {
    const bool is_physics = may_vary(key) && (takes_isr || !key.starts_with("isr."));
    if (is_physics || key == "integration.threads" || key == "integration.arithmetic") {
      base.assign(key, assignment);
    }
  }
  base.variations = card.variations;
  return base;
}

}  // namespace

Settings settings_for_our_events(const Request& card, Request record,
                                 std::span<const Flavour> massless) {
  record.variations.clear();
  record.histograms.clear();
  record.assignments.erase("integration.threads");
  drop_spectrum(record);
  const Settings recorded = resolve(record, massless);
  Settings settings =
      resolve(with_card(without_implied_keys(record, recorded, massless), card, true), massless);
  if (const auto difference = first_difference(settings, recorded)) {
    refuse(
        "the card makes {} {}, but the events were made with {}; only a [[weight]] can change it",
        difference->key, text_of(difference->first), text_of(difference->second));
  }
  return settings;
}

Settings settings_for_foreign_events(const Request& card, double sqrt_s,
                                     std::span<const Flavour> massless) {
  Request base;
  base.assign("beams.sqrt_s", {text_of(sqrt_s), "the file's <init>"});
  base.assign("isr.mode", {"off", "the default"});
  Settings settings = resolve(with_card(base, card, false), massless);
  for (const Variation& each : settings.variations) {
    if (each.physics.isr == settings.isr) continue;
    refuse("the weight {} varies the ISR, but that of this file is another generator's",
           in_quotes(each.name));
  }
  return settings;
}

}  // namespace caliburn
