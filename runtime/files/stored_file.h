#pragma once

#include <string>
#include <string_view>

#include "files/fingerprint.h"

namespace caliburn {

inline constexpr int stored_format_version = 3;

/// A grid file or a checkpoint: a header in text, with the format and the settings that the data
/// depend on, then the data, then a checksum of it all.
struct StoredFile {
  std::string_view kind;  ///< "grids" or "checkpoint".
  std::string path;
  Dependencies dependencies;

  /// The file appears complete, or the earlier one stays.
  void save(std::string_view data) const;

  struct Content {
    int format;  ///< This one or an earlier one.
    std::string data;
  };

  /// Throws InputError, with the cause, unless the file is whole and has the same dependencies.
  [[nodiscard]] Content load() const;
  /// Whether load() would succeed.
  [[nodiscard]] bool fits() const;
};

}  // namespace caliburn
