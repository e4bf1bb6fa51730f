#pragma once

#include <string>
#include <string_view>

#include "input/document.h"
#include "spec/histogram.h"

namespace caliburn {

/// Reads a [[histogram]] table. Throws InputError, with the place.
HistogramRequest parse_histogram(const Document& table);

/// Reads the short form "observable:bins:low:high", with an optional ":log".
HistogramRequest parse_histogram(std::string_view text, const std::string& place);

/// The table that reads back to `histogram`.
Document as_table(const HistogramRequest& histogram);

}  // namespace caliburn
