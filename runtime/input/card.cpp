#include "input/card.h"

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/document.h"
#include "input/histogram_parser.h"
#include "input/line_reader.h"
#include "input/variations.h"

namespace caliburn {
namespace {

using Shape = Document::Shape;

void check_format(const Document& format) {
  if (format.shape != Shape::scalar || text_of(format.value) != text_of(format_version)) {
    refuse("{}: this version reads format {} only; use a newer Caliburn for a later one",
           format.place, format_version);
  }
}

void read_cuts(const Document& cuts, Request& request) {
  if (cuts.shape == Shape::scalar) return request.add_cut(text_of(cuts.value), cuts.place);
  for (const Document& cut : cuts.children) {
    if (cuts.shape != Shape::list || cut.shape != Shape::scalar) {
      refuse(R"x({}: cuts is a list of texts, as in cuts = ["mass(5,6) > 45"])x", cuts.place);
    }
    request.add_cut(text_of(cut.value), cut.place);
  }
}

void read_histograms(const Document& tables, Request& request) {
  if (tables.shape != Shape::list) {
    return request.add_histogram(parse_histogram(tables), tables.place);
  }
  for (const Document& table : tables.children) {
    request.add_histogram(parse_histogram(table), table.place);
  }
}

std::string flat_text(const Document& value) {
  if (value.shape == Shape::scalar) return text_of(value.value);
  std::string text;
  for (const Document& item : value.children) text += flat_text(item) + ' ';
  return text;
}

void read_value(const std::string& key, const Document& member, Request& request) {
  if (request.find(key) != nullptr) refuse("{}: {} is given twice; keep one", member.place, key);
  request.assign(key, {flat_text(member), member.place});
  if (member.shape != Shape::scalar && key != "model.ckm") {
    refuse("{}: {} takes a single value, not a list or table", member.place, key);
  }
}

/// In TOML a key belongs to the section above it, which is easily missed for `cuts`.
void check_not_top_level(const Document& section) {
  for (const char* key : {"cuts", "format"}) {
    if (const Document* member = section.find(key)) {
      refuse("{}: unknown key {}; move \"{}\" above the card's first [section]", member->place,
             in_quotes(section.key + '.' + key), key);
    }
  }
}

Request request_of(const Document& card) {
  Request request;
  for (const Document& member : card.children) {
    if (member.key == "format") continue;
    if (member.key == "cuts") {
      read_cuts(member, request);
    } else if (member.key == "histogram") {
      for (const Document& table : member.children) check_not_top_level(table);
      read_histograms(member, request);
    } else if (member.key == "weight") {
      for (const Document& table : member.children) check_not_top_level(table);
      request.variations = parse_variations(member);
    } else if (member.shape == Shape::table) {
      check_not_top_level(member);
      for (const Document& value : member.children) {
        read_value(member.key + '.' + value.key, value, request);
      }
    } else {
      read_value(member.key, member, request);
    }
  }
  return request;
}

}  // namespace

Request parse_card(std::string_view text, const std::string& source) {
  const bool is_json = trimmed(text).starts_with('{');
  const Document card = is_json ? parse_json(text, source) : parse_toml(text, source);
  if (const Document* format = card.find("format")) check_format(*format);
  const Document* settings = is_json ? card.find("settings") : nullptr;
  return request_of(settings != nullptr ? *settings : card);
}

Request read_card(const std::string& path) { return parse_card(read_text_file(path), path); }

void apply_override(Request& request, std::string_view assignment, const Origin& origin) {
  const std::string& place = origin.place;
  if (assignment.size() > limits::line_bytes) {
    refuse("{}: the text is longer than the limit of {} bytes", place, limits::line_bytes);
  }
  const std::size_t equals = assignment.find('=');
  if (equals == std::string_view::npos) {
    refuse("{} {}: write section.key=value, as in beams.sqrt_s=240", place, in_quotes(assignment));
  }
  const std::string key(trimmed(assignment.substr(0, equals)));
  if (key == "cuts") {
    request.cuts = parse_card(assignment, place).cuts;
  } else if (key == "histogram") {
    request.histograms = parse_card(assignment, place).histograms;
  } else if (key == "weight") {
    request.variations = parse_card(assignment, place).variations;
  } else {
    const std::string_view value = unquoted(trimmed(assignment.substr(equals + 1)));
    request.assign(key, {std::string(value), place, origin.layer});
  }
}

}  // namespace caliburn
