#pragma once

#include <string_view>

namespace caliburn {

/// Takes the words and numbers of a text in turn. Throws InputError for one that is missing or bad.
class Fields {
 public:
  explicit Fields(std::string_view text) : rest_(text) {}

  bool at_end();

  /// It ends at a blank or a tag.
  std::string_view word();
  int integer();
  double real();

  /// The text of the field last taken.
  [[nodiscard]] std::string_view last() const { return last_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  std::string_view last_;
};

}  // namespace caliburn
