#pragma once

#include "input/keys.h"

namespace caliburn {

/// Takes "unit", "pdg", "whizard", or nine numbers, row by row.
Key ckm_key(std::string name, Ckm& field);

}  // namespace caliburn
