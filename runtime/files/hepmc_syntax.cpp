#include "files/hepmc_syntax.h"

namespace caliburn {

std::string hepmc_escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    if (letter == '\\' || letter == '\n') result += '\\';
    result += letter == '\n' ? '|' : letter;
  }
  return result;
}

std::string hepmc_unescaped(std::string_view text) {
  std::string result;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const bool is_escape = text[index] == '\\' && index + 1 < text.size();
    if (is_escape) ++index;
    result += is_escape && text[index] == '|' ? '\n' : text[index];
  }
  return result;
}

}  // namespace caliburn
