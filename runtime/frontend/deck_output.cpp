#include "frontend/deck_output.h"

#include <cmath>

#include "base/messages.h"
#include "frontend/channels.h"
#include "input/deck_fields.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

constexpr std::string_view rule = "\n  --------------------------------------------\n\n";

std::string real_row(std::string_view name, double value) {
  return formatted("  {:<8}={:>16}\n", name, fortran_real(value, 6));
}

std::string process_line(const Deck& deck) {
  const auto name = [&](int number) {
    return deck_flavours[index_of(deck.final_state[number - 3])];
  };
  return formatted("  process :    antiel(1) el(2) ---> {}(3) anti{}(4) {}(5) anti{}(6)\n", name(3),
                   name(4), name(5), name(6));
}

std::string deck_rows(const Deck& deck) {
  using Kind = DeckField::Kind;
  std::string text;
  for (std::size_t i = 0; i < deck_fields.size(); ++i) {
    const DeckField& field = deck_fields[i];
    if (field.kind == Kind::count) {
      text += formatted("  {:<8}= {:10}\n", field.name, parse_count(deck.lines[i].value));
    } else if (field.kind != Kind::flavour && field.kind != Kind::file_name) {
      text += real_row(field.name, parse_real(deck.lines[i].value));
    }
  }
  return text;
}

std::string parameter_rows(const ModelSettings& model) {
  return real_row("gfermi", model.g_fermi) + real_row("zm", model.mass_z) +
         real_row("wm", model.mass_w) + real_row("zw", model.width_z) +
         real_row("ww", model.width_w) + real_row("sin2w", model.on_shell_sin2()) +
         real_row("1/alpha", 1 / model.fixed_alpha()) + real_row("hm", model.mass_h) +
         real_row("hw", model.width_h);
}

std::string weight_rows(const RunReport& report) {
  std::string text = "  Differences in the computation\n  of the a-priori weights:\n\n";
  int row = 0;
  for (const double spread : report.result.channel_spreads) {
    text += formatted("  diff({:12} )=    {:#.15g}\n", ++row, spread);
  }
  text += "\n  a-priori weights:\n\n";
  row = 0;
  for (const std::size_t position :
       channels_in_use(report.members.front().process(), report.settings.model)) {
    text += formatted("{:3} :{:>17}\n", ++row,
                      fortran_real(report.result.channel_weights.at(position), 6));
  }
  return text;
}

}  // namespace

std::string fortran_real(double value, int digits) {
  // d.ddde+xx has the same digits as 0.ddddD+yy, with yy = xx + 1.
  std::string text = formatted("{:.{}e}", std::abs(value), digits - 1);
  const std::size_t letter = text.find('e');
  if (letter == std::string::npos) return text;
  const int exponent = value == 0 ? 0 : std::stoi(text.substr(letter + 1)) + 1;
  text.resize(letter);
  std::erase(text, '.');
  return formatted("{}0.{}D{:+03}", value < 0 ? "-" : "", text, exponent);
}

std::string cross_section_lines(double sigma_pb, double error_pb) {
  return formatted("  Cross Section (pb):\n\n   1  {}  +/-  {}\n", fortran_real(sigma_pb, 5),
                   fortran_real(error_pb, 2));
}

std::string deck_output(const Deck& deck, const RunReport& report) {
  std::string text = formatted("{:20}{}\n\n\n", "", deck.output_name) + process_line(deck);
  text += "\n  This run is with:\n\n" + deck_rows(deck);
  text += "\n  Input parameters:\n\n" + parameter_rows(report.settings.model);
  text += rule;
  text += "  Kinematical Diagrams:\n\n" +
          channel_table(report.members.front().process(), report.settings.model);
  text += rule;
  text += weight_rows(report);
  text += rule;
  for (const std::string& warning : report.warnings) text += "  Warning: " + warning + "\n\n";
  return text + cross_section_lines(report.result.sigma_pb, report.result.error_pb) + '\n';
}

}  // namespace caliburn
