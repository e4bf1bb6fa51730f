// toml++ asserts on some malformed cards before it goes on to report them.
#define TOML_ASSERT(condition) static_cast<void>(0)
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

#include "base/messages.h"
#include "base/text.h"
#include "input/document.h"
#include "input/numbers.h"
#include "input/toml_screen.h"

namespace caliburn {
namespace {

Scalar scalar_of(const toml::node& node, const std::string& place) {
  if (const auto* flag = node.as_boolean()) return flag->get();
  if (const auto* text = node.as_string()) return text->get();
  if (const auto* real = node.as_floating_point()) return real->get();
  const auto* integer = node.as_integer();
  if (integer == nullptr) refuse("{}: no key takes a date or time; put text in quotes", place);
  if (integer->get() < 0) return static_cast<double>(integer->get());
  return static_cast<std::uint64_t>(integer->get());
}

Document document_of(const toml::node& node, const std::string& source) {
  const std::string place = formatted("{}:{}", source, node.source().begin.line);
  Document document;
  if (const auto* table = node.as_table()) {
    for (const auto& [key, child] : *table) {
      document.add(key.str(), document_of(child, source));
    }
  } else if (const auto* array = node.as_array()) {
    document = Document::list();
    for (const auto& item : *array) document.append(document_of(item, source));
  } else {
    document = Document::scalar(scalar_of(node, place));
  }
  document.place = place;
  return document;
}

std::string_view line_of(std::string_view text, std::size_t number) {
  for (; number > 1; --number) text.remove_prefix(text.find('\n') + 1);
  return trimmed(text.substr(0, text.find('\n')));
}

std::string_view cure_for(std::string_view line) {
  line = trimmed(line.substr(0, line.find('#')));
  const std::size_t equals = line.find('=');
  if (equals == std::string_view::npos) return "";
  const std::string_view value = trimmed(line.substr(equals + 1));
  if (value.empty() || value.find_first_of("[{\"'") != std::string_view::npos) return "";
  if (has_decimal_comma(value)) return "; write a decimal point, not a comma";
  if (is_letter(value.front()))
    return "; put text in quotes, and write true or false in lower case";
  return "; write a number such as 200, 0.5 or 1e-3, with no unit, or quote one above 2^63";
}

}  // namespace

Document parse_toml(std::string_view text, const std::string& source) {
  screen_toml(text, source);
  try {
    return document_of(toml::parse(text), source);
  } catch (const toml::parse_error& error) {
    const std::size_t number = error.source().begin.line;
    const std::string_view line = line_of(text, number);
    std::string_view cause = error.description();
    if (const std::size_t colon = cause.find(": "); colon != std::string_view::npos) {
      cause.remove_prefix(colon + 2);
    }
    refuse("{}:{}: {} is not valid TOML ({}){}", source, number, in_quotes(line), cause,
           cure_for(line));
  }
}

}  // namespace caliburn
