#pragma once

#include <span>

#include "input/document.h"
#include "input/request.h"
#include "spec/settings.h"

namespace caliburn {

/// Whether a weight may set this key.
bool may_vary(std::string_view key);

/// Reads the [[weight]] tables of a card. Throws InputError, with the place.
std::vector<VariationRequest> parse_variations(const Document& tables);

/// Resolves the request anew with each variation's assignments, so that what follows from a changed
/// input changes too. Throws InputError for a variation that other points would be needed for.
std::vector<Variation> resolve_variations(const Request& request, const Settings& nominal,
                                          std::span<const Flavour> massless);

/// The table that reads back to it, on top of resolved settings.
Document as_table(const Variation& variation);

}  // namespace caliburn
