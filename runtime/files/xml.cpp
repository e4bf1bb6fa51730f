#include "files/xml.h"

#include <algorithm>
#include <array>
#include <optional>

#include "base/text.h"

namespace caliburn {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// The length of the comment or CDATA section that the text starts with, or 0.
std::size_t comment_length(std::string_view text) {
  const bool is_comment = text.starts_with("<!--");
  if (!is_comment && !text.starts_with("<![CDATA[")) return 0;
  const std::size_t end = text.find(is_comment ? "-->" : "]]>");
  return end == nowhere ? text.size() : end + 3;
}

std::string_view name_after_bracket(std::string_view text) {
  return text.substr(1, text.find_first_of(" \t\r\n/><", 1) - 1);
}

/// The place of the > that ends the tag at the start of the text.
std::size_t end_of_tag(std::string_view text) {
  std::size_t place = text.find_first_of("\"'>");
  while (place != nowhere && text[place] != '>') {
    place = text.find(text[place], place + 1);
    if (place != nowhere) place = text.find_first_of("\"'>", place + 1);
  }
  return place;
}

/// The element or comment that the text starts with.
std::optional<XmlNode> node_at(std::string_view text) {
  if (const std::size_t length = comment_length(text))
    return {{{}, {}, {}, text.substr(0, length)}};
  const std::string_view name = name_after_bracket(text);
  if (name.empty() || !is_letter(name.front())) return {};
  const std::size_t end = end_of_tag(text);
  if (end == nowhere || end <= name.size()) return {};
  const std::string_view attributes = text.substr(name.size() + 1, end - name.size() - 1);
  if (attributes.ends_with('/')) return {{name, attributes, {}, text.substr(0, end + 1)}};
  const std::string end_tag = "</" + std::string(name) + '>';
  const std::size_t closing = text.find(end_tag, end);
  if (closing == nowhere) return {};
  return {{name, attributes, text.substr(end + 1, closing - end - 1),
           text.substr(0, closing + end_tag.size())}};
}

}  // namespace

std::string XmlNode::attribute(std::string_view key) const {
  for (std::string_view rest = attributes;;) {
    const std::size_t equals = rest.find('=');
    const std::size_t open = rest.find_first_of("\"'", equals);
    const std::size_t close = open == nowhere ? nowhere : rest.find(rest[open], open + 1);
    if (close == nowhere) return {};
    if (trimmed(rest.substr(0, equals)) == key) {
      return from_xml_text(rest.substr(open + 1, close - open - 1));
    }
    rest.remove_prefix(close + 1);
  }
}

std::vector<XmlNode> xml_nodes(std::string_view text) {
  std::vector<XmlNode> nodes;
  const auto add_loose = [&nodes](std::string_view loose) {
    if (!trimmed(loose).empty()) nodes.push_back({{}, {}, {}, trimmed(loose)});
  };
  for (std::size_t place = text.find('<'); place != nowhere; place = text.find('<', place)) {
    const std::optional<XmlNode> node = node_at(text.substr(place));
    if (!node) {
      ++place;
      continue;
    }
    add_loose(text.substr(0, place));
    nodes.push_back(*node);
    text.remove_prefix(place + node->text.size());
    place = 0;
  }
  add_loose(text);
  return nodes;
}

std::size_t find_opening_tag(std::string_view text, std::string_view name) {
  std::size_t place = text.find('<');
  while (place != nowhere && name_after_bracket(text.substr(place)) != name) {
    place = text.find('<', place + std::max<std::size_t>(1, comment_length(text.substr(place))));
  }
  return place;
}

std::string from_xml_text(std::string_view text) {
  using Entity = std::pair<std::string_view, char>;
  static constexpr std::array<Entity, 5> entities{
      {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}};
  std::string plain;
  while (!text.empty()) {
    const auto* entity = std::ranges::find_if(
        entities, [text](const Entity& each) { return text.starts_with(each.first); });
    plain += entity == entities.end() ? text.front() : entity->second;
    text.remove_prefix(entity == entities.end() ? 1 : entity->first.size());
  }
  return plain;
}

}  // namespace caliburn
