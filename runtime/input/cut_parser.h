#pragma once

#include <string_view>

#include "spec/cut.h"

namespace caliburn {

/// Throws InputError. The grammar, with any of < <= > >= in a comparison:
///
///     condition  = term {"or" term}
///     term       = factor {"and" factor}
///     factor     = "not" factor | "(" condition ")" | comparison | quantifier factor
///                | quantifier name "in" kind {"," name "in" kind} ":" condition
///     quantifier = "all" | "any"
///     comparison = observable "<" number | number "<" observable ["<" number]
Cut parse_cut(std::string_view text);

}  // namespace caliburn
