#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "input/document.h"
#include "spec/settings.h"

namespace caliburn {

/// One key of the card, tied to its field in some Settings.
struct Key {
  std::string name;                              ///< "section.key"
  std::function<void(std::string_view)> assign;  ///< Throws InputError, without a place.
  std::function<Scalar()> value;
  std::string shorthand;  ///< The key that sets this one and the next, for both beams; or empty.
  /// Fingerprints leave it out while it has its default, so that those from before it still hold.
  bool is_optional = false;
};

/// The one table behind cards, --set, decks and the record of a run. It refers to `settings`.
std::vector<Key> keys_of(Settings& settings);

/// Throws InputError, with the nearest key, unless `name` is a key or a shorthand.
void require_known_key(std::string_view name);

}  // namespace caliburn
