#pragma once

#include <string>

#include "input/document.h"
#include "spec/settings.h"

namespace caliburn {

/// Every key with its value, in the shape of a card. A shorthand such as isr.mode appears beside
/// the two beams' keys where they agree.
Document settings_record(const Settings& settings);

/// The TOML card that reads back to these settings. It says each thing once, so it can be edited.
std::string resolved_card(const Settings& settings);

}  // namespace caliburn
