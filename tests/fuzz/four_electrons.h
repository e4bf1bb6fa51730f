#pragma once

#include "spec/description.h"

namespace caliburn {

/// Enough of a process for the checks that follow the parsers.
inline constexpr ProcessDescription four_electrons{"e-ebar-e-ebar",
                                                   {Flavour::e, Flavour::e, Flavour::e, Flavour::e},
                                                   "unitary",
                                                   {},
                                                   "",
                                                   {},
                                                   0,
                                                   0,
                                                   0,
                                                   {},
                                                   {}};

}  // namespace caliburn
