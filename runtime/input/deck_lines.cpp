#include "input/deck_lines.h"

#include <algorithm>

#include "base/messages.h"
#include "base/text.h"
#include "input/deck_fields.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

struct SplitLine {
  std::string_view value;
  std::string_view comment;
};

/// As in Fortran's list-directed input, the value ends at a blank or a comma and the rest is free.
SplitLine split_line(std::string_view line) {
  const bool is_quoted = line.front() == '\'' || line.front() == '"';
  std::size_t end = is_quoted ? line.find(line.front(), 1) : line.find_first_of(" \t,!#");
  if (is_quoted && end++ == std::string_view::npos) refuse("the quote is not closed");
  end = std::min(end, line.size());

  std::string_view rest = trimmed(line.substr(end));
  if (rest.starts_with(',')) rest = trimmed(rest.substr(1));
  if (!rest.empty() && (is_digit(rest.front()) || rest.front() == '.')) {
    const std::string_view values = trimmed(line.substr(0, line.find_first_of("!#")));
    if (has_decimal_comma(values)) {
      refuse("{} has a comma; write a decimal point, and no thousands separator",
             in_quotes(values));
    }
    refuse("{} is more than one value; write one a line, and start a comment with !",
           in_quotes(values));
  }
  return {trimmed(unquoted(line.substr(0, end))), rest};
}

/// Ours start with ! or #, and Fortran's with * or a lone c. A c could also name the output.
bool is_comment(std::string_view line, std::size_t position) {
  if (line.find_first_of("!#*") == 0) return true;
  const auto words = words_of(line.substr(0, line.find_first_of("!#")));
  const bool may_be_name =
      position < deck_fields.size() && deck_fields[position].kind == DeckField::Kind::file_name;
  return words.size() > 1 && lower_case(words.front()) == "c" && !may_be_name;
}

/// The paper's deck names each field in its comment, which shows where a line was lost or added.
void check_label(std::string_view comment, std::size_t position) {
  const auto words = words_of(comment, " \t!#:");
  if (words.empty()) return;
  const auto* labelled =
      std::ranges::find(deck_fields, lower_case(words.front()), &DeckField::name);
  if (labelled == deck_fields.end() || labelled == deck_fields.begin() + position) return;
  refuse("the comment calls this line {}, but it stands where {} belongs; {}", labelled->name,
         deck_fields[position].name,
         labelled > deck_fields.begin() + position
             ? "add the missing line or restore the order"
             : "remove the extra line here or above, or start it with !");
}

}  // namespace

std::vector<DeckLine> read_deck_lines(LineReader& reader) {
  reader.limit_size();
  std::vector<DeckLine> lines;
  while (const auto read = reader.next()) {
    const std::string plain = with_plain_signs(*read);
    const std::string_view line = trimmed(plain);
    if (line.empty() || is_comment(line, lines.size())) continue;
    if (lines.size() == deck_fields.size()) {
      refuse("{}: an extra line; a deck has {} values, one a line, and comment lines start with !",
             reader.place(), deck_fields.size());
    }
    const std::string place = formatted("{} ({})", reader.place(), deck_fields[lines.size()].name);
    const SplitLine split = at_place(place, [&] { return split_line(line); });
    at_place(reader.place(), [&] { check_label(split.comment, lines.size()); });
    lines.push_back({std::string(split.value), place});
  }
  if (lines.empty()) {
    refuse("{}: there is no deck to read; give a command such as \"run\", or see --help",
           reader.name());
  }
  if (lines.size() < deck_fields.size()) {
    refuse("{}: the deck ends after {} of its {} values; add the missing line{}", reader.place(),
           lines.size(), deck_fields.size(), lines.size() + 1 < deck_fields.size() ? "s" : "");
  }
  return lines;
}

}  // namespace caliburn
