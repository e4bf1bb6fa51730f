#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace caliburn {

using Scalar = std::variant<bool, std::uint64_t, double, std::string>;

/// The spelling that reads back to the same value; a string has no quotes.
std::string text_of(const Scalar& value);

/// What TOML and JSON share: nested tables and lists. Cards and results both pass through it.
struct Document {
  enum class Shape { table, list, scalar };

  Shape shape = Shape::table;
  Scalar value;
  std::vector<Document> children;
  std::string key;    ///< In the table that holds it.
  std::string place;  ///< Where it was read, for messages.

  static Document list();
  static Document scalar(Scalar value);

  void add(std::string_view name, Document child);
  void add(std::string_view name, Scalar child);
  void append(Document item);
  void append(Scalar item);

  /// The member of a table, or null.
  [[nodiscard]] const Document* find(std::string_view name) const;
};

/// These throw InputError for text that is malformed or nested beyond limits::nesting.
Document parse_toml(std::string_view text, const std::string& source);
Document parse_json(std::string_view text, const std::string& source);

std::string as_json(const Document& document);

/// For a table of scalars, lists of scalars, and tables (or lists of tables) of those.
std::string as_toml(const Document& document);

}  // namespace caliburn
