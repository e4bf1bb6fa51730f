#pragma once

#include <span>

#include "input/request.h"
#include "spec/settings.h"

namespace caliburn {

/// Fills in every default. `massless` are the flavours that the binary was built without masses
/// for. Throws InputError for values that no process can take.
Settings resolve(const Request& request, std::span<const Flavour> massless = {});

/// What version 0.1 made of the same request, whose default inputs were others.
Settings resolve_with_first_defaults(Request request, std::span<const Flavour> massless);

}  // namespace caliburn
