#pragma once

#include <filesystem>

namespace caliburn {

/// The cores that this process may use. A batch system says so by the affinity, by a quota of the
/// control group, or only in the environment. `root` stands for / in tests.
int usable_cores(const std::filesystem::path& root = "/");

}  // namespace caliburn
