#include "base/messages.h"
#include "base/text.h"
#include "input/document.h"

namespace caliburn {
namespace {

using Shape = Document::Shape;

std::string toml_string(std::string_view text) {
  std::string escaped = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') escaped += '\\';
    escaped += is_control(letter) ? formatted("\\u{:04X}", int{letter}) : std::string(1, letter);
  }
  return escaped + '"';
}

std::string toml_scalar(const Scalar& value) {
  const std::string text = text_of(value);
  // TOML's integers are signed, so the upper half of the seeds goes in quotes.
  const auto* count = std::get_if<std::uint64_t>(&value);
  if (std::holds_alternative<std::string>(value) || (count != nullptr && *count > INT64_MAX)) {
    return toml_string(text);
  }
  const bool looks_whole = text.find_first_of(".e") == std::string::npos;
  return std::holds_alternative<double>(value) && looks_whole ? text + ".0" : text;
}

std::string toml_list(const Document& list) {
  std::string text = "[";
  for (const Document& item : list.children) {
    if (text.size() > 1) text += ',';
    if (std::holds_alternative<std::string>(item.value)) {
      text += "\n  ";
    } else if (text.size() > 1) {
      text += ' ';
    }
    text += toml_scalar(item.value);
  }
  return text + ']';
}

bool is_list_of_tables(const Document& document) {
  return document.shape == Shape::list && !document.children.empty() &&
         document.children.front().shape == Shape::table;
}

std::string assignments_of(const Document& table) {
  std::string text;
  for (const Document& member : table.children) {
    if (member.shape == Shape::table || is_list_of_tables(member)) continue;
    text += formatted("{} = {}\n", member.key,
                      member.shape == Shape::list ? toml_list(member) : toml_scalar(member.value));
  }
  return text;
}

}  // namespace

std::string as_toml(const Document& document) {
  std::string text = assignments_of(document);
  for (const Document& member : document.children) {
    if (member.shape == Shape::table) {
      text += formatted("\n[{}]\n{}", member.key, assignments_of(member));
    } else if (is_list_of_tables(member)) {
      for (const Document& table : member.children) {
        text += formatted("\n[[{}]]\n{}", member.key, assignments_of(table));
      }
    }
  }
  return text;
}

}  // namespace caliburn
