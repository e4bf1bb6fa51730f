#include "input/variations.h"

#include <algorithm>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/card.h"
#include "input/keys.h"
#include "input/resolve.h"

namespace caliburn {
namespace {

using Shape = Document::Shape;

/// HepMC3 parts names at blanks, and Rivet puts them in brackets.
bool is_fit_for_a_name(char letter) {
  return is_name_letter(letter) || std::string_view(".+-=").find(letter) != std::string_view::npos;
}

VariationRequest parse_variation(const Document& table) {
  const Document* name = table.find("name");
  const Document* set = table.find("set");
  for (const Document& member : table.children) {
    if (&member == name || &member == set) continue;
    refuse(R"({}: unknown key {}; a [[weight]] has "name" and "set")", member.place,
           in_quotes("weight." + member.key));
  }
  if (name == nullptr || set == nullptr || name->shape != Shape::scalar ||
      set->shape == Shape::table) {
    refuse(R"({}: a [[weight]] needs name and set, such as "heavier_w" and ["model.mass_w=80.45"])",
           table.place);
  }
  VariationRequest variation{text_of(name->value), {}, table.place};
  const std::string lower = lower_case(variation.name);
  if (lower.empty() || lower.size() > limits::weight_name_bytes ||
      !std::ranges::all_of(lower, is_fit_for_a_name)) {
    refuse("{}: {} cannot name a weight in an event file; use up to {} letters, digits and _.+-=",
           name->place, in_quotes(variation.name), limits::weight_name_bytes);
  }
  if (lower == "default" || lower == "nominal" || lower == "weight" || lower == "0") {
    refuse("{}: readers take the name {} for the nominal weight; choose another", name->place,
           in_quotes(variation.name));
  }
  if (set->shape == Shape::scalar) variation.assignments.push_back(text_of(set->value));
  for (const Document& item : set->children) {
    if (item.shape != Shape::scalar) refuse("{}: weight.set is a list of texts", item.place);
    variation.assignments.push_back(text_of(item.value));
  }
  return variation;
}

Variation resolve_variation(const VariationRequest& asked, Request request, Settings nominal,
                            std::span<const Flavour> massless) {
  for (const std::string& assignment : asked.assignments) {
    const std::string_view key =
        trimmed(std::string_view(assignment).substr(0, assignment.find('=')));
    if (key != "cuts" && key != "histogram" && key != "weight") {
      apply_override(request, assignment, {.place = "set", .layer = Layer::variation});
    }
    if (may_vary(key)) continue;
    refuse(
        "{} changes which points are drawn, so it needs a run of its own; a weight can vary the "
        "model, the beams' polarisations and the ISR scale",
        key);
  }
  Settings varied = resolve(request, massless);
  Variation variation{asked.name, {}, varied};
  const std::vector<Key> nominal_keys = keys_of(nominal);
  for (auto nominal_key = nominal_keys.begin(); const Key& key : keys_of(varied)) {
    if (key.value() == nominal_key++->value()) continue;
    variation.changes.push_back(formatted("{}={}", key.name, text_of(key.value())));
  }
  return variation;
}

}  // namespace

bool may_vary(std::string_view key) {
  const auto starts_with = [&](std::string_view stem) { return key.starts_with(stem); };
  return std::ranges::any_of(
      std::array{"model.", "masses.", "yukawa.", "beams.polarisation", "isr.scale", "isr.t_min"},
      starts_with);
}

std::vector<VariationRequest> parse_variations(const Document& tables) {
  if (tables.shape != Shape::list) return {parse_variation(tables)};
  if (tables.children.size() > limits::weights) {
    refuse("{}: more than the limit of {} weights", tables.place, limits::weights);
  }
  std::vector<VariationRequest> variations;
  for (const Document& table : tables.children) {
    VariationRequest variation = parse_variation(table);
    if (std::ranges::count(variations, variation.name, &VariationRequest::name) > 0) {
      refuse("{}: two weights are named {}; rename one", table.place, in_quotes(variation.name));
    }
    variations.push_back(std::move(variation));
  }
  return variations;
}

std::vector<Variation> resolve_variations(const Request& request, const Settings& nominal,
                                          std::span<const Flavour> massless) {
  Request plain = request;
  plain.variations.clear();
  std::vector<Variation> variations;
  for (const VariationRequest& asked : request.variations) {
    variations.push_back(
        at_place(formatted("{}: the weight {}", asked.place, in_quotes(asked.name)),
                 [&] { return resolve_variation(asked, plain, nominal, massless); }));
  }
  return variations;
}

Document as_table(const Variation& variation) {
  Document changes = Document::list();
  for (const std::string& change : variation.changes) changes.append(change);
  Document table;
  table.add("name", variation.name);
  table.add("set", std::move(changes));
  return table;
}

}  // namespace caliburn
