#pragma once

#include <cstddef>
#include <string_view>

#include "base/errors.h"

/// Each target defines this. It may throw InputError; any other failure is a finding.
void parse(std::string_view bytes);

// NOLINTNEXTLINE(readability-identifier-naming,misc-definitions-in-headers)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) try {
  parse({data, size});
  return 0;
} catch (const caliburn::InputError&) {
  return 0;
}
