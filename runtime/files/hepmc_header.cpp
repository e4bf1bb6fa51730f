#include <map>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "files/escapes.h"
#include "files/hepmc.h"
#include "files/input_file.h"

namespace caliburn {
namespace {

constexpr std::string_view our_tool = "T Caliburn\\|";

/// A text on one line: a backslash is doubled, and a newline becomes \|.
std::string escaped(std::string_view text) {
  std::string result;
  for (const char letter : printable(text)) {
    if (letter == '\\' || letter == '\n') result += '\\';
    result += letter == '\n' ? '|' : letter;
  }
  return result;
}

std::string unescaped(std::string_view text) {
  std::string result;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const bool is_escape = text[index] == '\\' && index + 1 < text.size();
    if (is_escape) ++index;
    result += is_escape && text[index] == '|' ? '\n' : text[index];
  }
  return result;
}

using Attributes = std::map<std::string, std::string>;

/// With several runs, the attributes of the n-th end in _n.
void read_runs(Attributes& ours, FileHeader& header) {
  const auto add_run = [&](const std::string& suffix) {
    if (!ours.contains("caliburn_card" + suffix)) return false;
    header.runs.push_back({ours["caliburn_format"], ours["caliburn_process" + suffix],
                           ours["caliburn_seed" + suffix], ours["caliburn_card" + suffix]});
    return true;
  };
  add_run("");
  for (int number = 1; add_run(formatted("_{}", number));) ++number;
  header.processes = parse_member_lines(ours["caliburn_members"]);
  header.variations = parse_variation_lines(ours["caliburn_weights"]);
}

void read_line(std::string_view line, FileHeader& header, Attributes& ours) {
  if (line.starts_with("HepMC::")) {
    header.opening.append(header.opening.empty() ? "" : "\n").append(line);
  } else if (line.starts_with("W ")) {
    const std::string names = unescaped(line.substr(2));
    for (const std::string_view name : words_of(names)) header.weight_names.emplace_back(name);
  } else if (line.starts_with(our_tool)) {
    const std::string rest = unescaped(line.substr(our_tool.size()));
    header.version = rest.substr(0, rest.find('\n'));
  } else if (line.starts_with("A caliburn_")) {
    const std::size_t blank = std::min(line.find(' ', 2), line.size() - 1);
    ours[std::string(line.substr(2, blank - 2))] = unescaped(line.substr(blank + 1));
  } else {
    header.other_items.emplace_back(line);
  }
}

}  // namespace

std::string hepmc_header_text(const FileHeader& header) {
  std::string text = header.opening.empty()
                         ? "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING"
                         : header.opening;
  for (const std::string& name : header.weight_names) {
    text += (&name == &header.weight_names.front() ? "\nW " : "\\|") + escaped(name);
  }
  text += '\n';
  if (!header.runs.empty()) {
    text += formatted("{}{}\\|e+e- to four fermions\nA caliburn_format {}\nA caliburn_members {}\n",
                      our_tool, escaped(header.version), escaped(header.runs.front().format),
                      escaped(member_lines(header.processes)));
  }
  if (!header.variations.empty()) {
    text += formatted("A caliburn_weights {}\n", escaped(variation_lines(header.variations)));
  }
  int number = 0;
  for (const FileHeader::Run& run : header.runs) {
    text += formatted("A caliburn_card{0} {1}\nA caliburn_process{0} {2}\nA caliburn_seed{0} {3}\n",
                      header.runs.size() == 1 ? "" : formatted("_{}", ++number), escaped(run.card),
                      escaped(run.process), escaped(run.seed));
  }
  for (const std::string& item : header.other_items) text += item + '\n';
  return text;
}

FileHeader read_hepmc_header(InputFile& file) {
  std::string text;
  while (file.peek(2) != "E " && file.peek(18) != "HepMC::Asciiv3-END") {
    if (!file.take_through("\n", text, limits::header_bytes)) refuse("it is cut short");
  }
  if (text.find("Asciiv3-START") == std::string::npos) refuse("it is HepMC, but not of version 3");
  FileHeader header;
  Attributes ours;
  for (const std::string_view line : words_of(text, "\r\n")) read_line(line, header, ours);
  at_place("its header is damaged", [&] { read_runs(ours, header); });
  return header;
}

}  // namespace caliburn
