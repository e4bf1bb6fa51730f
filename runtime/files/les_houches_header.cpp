#include <algorithm>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "files/escapes.h"
#include "files/fields.h"
#include "files/input_file.h"
#include "files/les_houches.h"
#include "files/xml.h"

namespace caliburn {
namespace {

void read_weight_names(std::string_view text, FileHeader& header) {
  for (const XmlNode& node : xml_nodes(text)) {
    if (node.name == "weight") header.weight_names.push_back(node.attribute("id"));
    if (node.name == "weightinfo") header.weight_names.push_back(node.attribute("name"));
    if (node.name == "weightgroup" || node.name == "initrwgt") {
      read_weight_names(node.content, header);
    }
  }
}

void read_init(std::string_view text, FileHeader& header) {
  constexpr int beam_fields = 9;
  Fields fields(text);
  for (int index = 0; index < beam_fields; ++index) {
    fields.real();
    header.beams.append(index == 0 ? "" : " ").append(fields.last());
  }
  for (int left = fields.integer(); left > 0; --left) {
    FileHeader::Process& process = header.processes.emplace_back();
    process.sigma_pb = fields.real();
    process.error_pb = fields.real();
    process.maximum_weight = fields.real();
    process.number = fields.integer();
  }
  header.rest_of_init = trimmed(fields.rest());
  read_weight_names(header.rest_of_init, header);
  for (const XmlNode& node : xml_nodes(header.rest_of_init)) {
    if (node.name == "generator" && node.attribute("name") == "Caliburn") {
      header.version = node.attribute("version");
    }
  }
}

/// Without the newline that the writer puts on each side.
std::string card_in(std::string_view content) {
  if (content.starts_with('\n')) content.remove_prefix(1);
  if (content.ends_with('\n')) content.remove_suffix(1);
  return from_xml_text(content);
}

void read_items(std::string_view text, FileHeader& header,
                std::vector<FileHeader::Process>& members) {
  for (const XmlNode& node : xml_nodes(text)) {
    if (node.name == "header") {
      read_items(node.content, header, members);
    } else if (node.name == "caliburn") {
      header.runs.push_back({node.attribute("format"), node.attribute("process"),
                             node.attribute("seed"), card_in(node.content)});
    } else if (node.name == "caliburn_members") {
      members = parse_member_lines(from_xml_text(node.content));
    } else if (node.name == "caliburn_weights") {
      header.variations = parse_variation_lines(node.content);
    } else {
      header.other_items.emplace_back(node.text);
      read_weight_names(node.text, header);
    }
  }
}

/// Reads on until the text ends with the <init> element, and returns where that begins.
std::size_t take_through_init(InputFile& file, std::string& text) {
  while (file.take_through("</init>", text, limits::header_bytes)) {
    const std::size_t header_end = text.rfind("</header>");
    const bool has_header = header_end != std::string::npos;
    if (!has_header && find_opening_tag(text, "header") != std::string::npos) continue;
    const std::size_t from = has_header ? header_end : 0;
    const std::size_t init = find_opening_tag(std::string_view(text).substr(from), "init");
    if (init != std::string::npos) return from + init;
  }
  refuse("it is cut short, or is not an event file: it has no <init>");
}

std::string weight_group(const std::vector<Variation>& weights) {
  std::string text = "<weightgroup name=\"Caliburn\" combine=\"none\">\n";
  for (const Variation& each : weights) {
    const std::string changes = each.changes.empty() ? "nominal" : listed(each.changes, "and");
    text += formatted("<weight id=\"{}\">{}</weight>\n", xml_text(each.name), xml_text(changes));
  }
  return text + "</weightgroup>\n";
}

/// Readers know of one <initrwgt> only, so new weights join that which is there.
std::string items_with_new_weights(const FileHeader& header) {
  constexpr std::string_view end_tag = "</initrwgt>";
  std::string text;
  bool are_declared = header.new_weights.empty();
  for (const std::string& item : header.other_items) {
    text += item;
    if (!are_declared && item.starts_with("<initrwgt") && item.ends_with(end_tag)) {
      text.insert(text.size() - end_tag.size(), weight_group(header.new_weights));
      are_declared = true;
    }
    text += '\n';
  }
  if (are_declared) return text;
  return formatted("{}<initrwgt>\n{}{}\n", text, weight_group(header.new_weights), end_tag);
}

}  // namespace

std::string les_houches_header_text(const FileHeader& header) {
  std::string text =
      header.opening.empty() ? R"(<LesHouchesEvents version="3.0">)" : header.opening;
  text += "\n<header>\n";
  for (const FileHeader::Run& run : header.runs) {
    text += formatted("<caliburn format=\"{}\" process=\"{}\" seed=\"{}\">\n{}\n</caliburn>\n",
                      xml_text(run.format), xml_text(run.process), xml_text(run.seed),
                      xml_text(run.card));
  }
  if (!header.processes.empty() && !header.processes.front().name.empty()) {
    text += formatted("<caliburn_members>\n{}</caliburn_members>\n",
                      xml_text(member_lines(header.processes)));
  }
  if (!header.variations.empty()) {
    text += formatted("<caliburn_weights>\n{}</caliburn_weights>\n",
                      xml_text(variation_lines(header.variations)));
  }
  text += items_with_new_weights(header);
  text += formatted("</header>\n<init>\n{} {}\n", header.beams, header.processes.size());
  for (const FileHeader::Process& process : header.processes) {
    text += formatted("{} {} {} {}\n", process.sigma_pb, process.error_pb, process.maximum_weight,
                      process.number);
  }
  if (!header.rest_of_init.empty()) {
    text += header.rest_of_init + '\n';
  } else if (!header.runs.empty()) {
    text += formatted("<generator name=\"Caliburn\" version=\"{}\"></generator>\n",
                      xml_text(header.version));
  }
  return text + "</init>\n";
}

FileHeader read_les_houches_header(InputFile& file) {
  std::string whole;
  const std::size_t init = take_through_init(file, whole);
  const std::string_view text = std::string_view(whole).substr(0, init);
  const std::size_t root_end = text.find('>', find_opening_tag(text, "LesHouchesEvents"));
  if (root_end == std::string::npos)
    refuse("it is not an event file: <LesHouchesEvents> is missing");

  FileHeader header;
  header.opening = text.substr(0, root_end + 1);
  header.weight_names = {"Default"};
  std::vector<FileHeader::Process> members;
  at_place("its header is damaged", [&] {
    // The names in <init> come first, since they are those of the events' plain lists.
    read_init(xml_nodes(std::string_view(whole).substr(init)).front().content, header);
    read_items(text.substr(root_end + 1), header, members);
  });
  for (FileHeader::Process& process : header.processes) {
    const auto member = std::ranges::find(members, process.number, &FileHeader::Process::number);
    if (member != members.end()) process.name = member->name;
  }
  return header;
}

}  // namespace caliburn
