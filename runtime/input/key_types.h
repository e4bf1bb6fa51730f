#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "input/keys.h"

namespace caliburn {

/// The values that a number may take.
struct Range {
  double low;
  double high;
  bool includes_low = true;
};

Key real_key(std::string name, double& field, Range range);
Key count_key(std::string name, std::uint64_t& field, std::uint64_t least = 0);
Key integer_key(std::string name, int& field, int most);
Key flag_key(std::string name, bool& field);
Key path_key(std::string name, std::string& field);
Key arithmetic_key(std::string name, Arithmetic& field);
/// A number in the range, or `word`, which stands for 0.
Key real_or_word_key(std::string name, double& field, Range range, const std::string& word);

/// Marks a key that has been added since the first stored files; see Key::is_optional.
inline Key optional(Key key) {
  key.is_optional = true;
  return key;
}

/// The position of `text` among `words`, whatever its case. Throws InputError.
std::size_t parse_choice(std::string_view text, const std::vector<std::string>& words);

/// `words` name the values of an enumeration, or false and true, in order.
template <class Choice>
Key choice_key(std::string name, Choice& field, const std::vector<std::string>& words) {
  return {std::move(name),
          [&field, words](std::string_view text) {
            field = static_cast<Choice>(parse_choice(text, words));
          },
          [&field, words] { return Scalar(words[static_cast<std::size_t>(field)]); },
          {}};
}

}  // namespace caliburn
