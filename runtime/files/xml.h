#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace caliburn {

/// An element, or else a comment or loose text, which have no name.
struct XmlNode {
  std::string_view name;
  std::string_view attributes;
  std::string_view content;
  std::string_view text;  ///< All of it.

  /// Its value as plain text; empty if there is none.
  [[nodiscard]] std::string attribute(std::string_view key) const;
};

/// The outermost nodes, in order. Few generators write well-formed XML, so whatever is not an
/// element or a comment counts as loose text.
std::vector<XmlNode> xml_nodes(std::string_view text);

/// Where the first opening tag of that name begins, outside comments; npos if there is none.
std::size_t find_opening_tag(std::string_view text, std::string_view name);

/// The inverse of xml_text().
std::string from_xml_text(std::string_view text);

}  // namespace caliburn
