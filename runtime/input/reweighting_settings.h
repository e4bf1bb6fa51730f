#pragma once

#include <span>

#include "input/request.h"
#include "spec/settings.h"

namespace caliburn {

// The nominal physics of the events in a file, with the weights of a card. These throw InputError.

/// `record` is the resolved card in the file, which `card` may repeat but not contradict.
Settings settings_for_our_events(const Request& card, Request record,
                                 std::span<const Flavour> massless);

/// The card's model and polarisations are taken for those of the other generator.
Settings settings_for_foreign_events(const Request& card, double sqrt_s,
                                     std::span<const Flavour> massless);

}  // namespace caliburn
