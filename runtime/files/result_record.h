#pragma once

#include <functional>

#include "input/document.h"
#include "spec/results.h"

namespace caliburn {

// The parts of a JSON result that a run writes and a merge reads back.

template <class Items, class Value = std::identity>
Document list_of(const Items& items, const Value& value_of = {}) {
  Document list = Document::list();
  for (const auto& item : items) list.append(std::invoke(value_of, item));
  return list;
}

Document histogram_document(const Histogram& histogram);
/// The list of its variations.
Document weights_document(const IntegrationResult& result);

// These throw InputError if the document has another shape.

const Document& field_of(const Document& table, std::string_view key);
double real_in(const Document& scalar);
std::uint64_t count_in(const Document& scalar);
std::vector<Histogram> histograms_in(const Document& result);
std::vector<VariationResult> variations_in(const Document& result);

}  // namespace caliburn
