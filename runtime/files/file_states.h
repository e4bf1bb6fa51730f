#pragma once

#include <string>

#include "input/document.h"

namespace caliburn {

/// What a binary must have to weigh the events of a Les Houches file: {"sample": its name} for a
/// file of ours, and else {"states": {name: the number of its first event}}. Throws InputError.
Document states_in(const std::string& path);

}  // namespace caliburn
