#include <unistd.h>

#include <utility>

#include "amplitude/point_check.h"
#include "amplitude/text_me2.h"
#include "base/messages.h"
#include "frontend/commands.h"
#include "frontend/console.h"
#include "input/checks.h"
#include "input/line_reader.h"
#include "input/point_parser.h"
#include "input/sample_checks.h"

namespace caliburn {
namespace {

constexpr std::size_t chunk_size = 1024;

/// Points that are read but not yet answered.
class Chunk {
 public:
  Chunk(const Process& process, const Settings& settings)
      : process_(process), settings_(settings) {}

  [[nodiscard]] bool is_full() const { return points_.size() == chunk_size; }

  void add(std::string_view line, const std::string& place) {
    at_place(place, [&] {
      auto point = parse_point(line);
      if (!point) return;
      check_point(point->momenta, description_of(process_), settings_.model);
      points_.push_back(std::move(point->text));
      places_.push_back(place);
    });
  }

  void answer() {
    if (points_.empty()) return;
    const auto places = std::exchange(places_, {});
    const auto values = evaluate_me2(process_, settings_, settings_.integration.arithmetic,
                                     std::exchange(points_, {}));
    std::string text;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i].find_first_of("0123456789") == std::string::npos) {
        print_result(text);
        refuse(
            "{}: me2 is not finite here: the point lies on a pole; move it, or give the "
            "propagator a mass or width",
            places[i]);
      }
      (text += values[i]) += '\n';
    }
    print_result(text);
  }

 private:
  const Process& process_;
  const Settings& settings_;
  std::vector<TextPoint> points_;
  std::vector<std::string> places_;
};

}  // namespace

void me2_command(const Sample& sample, const Settings& settings) {
  const Process& process = only_process(sample, settings, "me2");
  check_matrix_element(description_of(process), settings);
  LineReader reader(STDIN_FILENO, "stdin");
  Chunk chunk(process, settings);
  try {
    while (const auto line = reader.next()) {
      chunk.add(*line, reader.place());
      // A program that writes one point and waits for its answer must not be kept waiting.
      if (chunk.is_full() || !reader.has_line_ready()) chunk.answer();
    }
  } catch (const InputError&) {
    chunk.answer();
    throw;
  }
  chunk.answer();
}

}  // namespace caliburn
