#include "files/les_houches_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

#include "files/decimal.h"
#include "files/escapes.h"

namespace caliburn {
namespace {

/// IDWTUP: weights are in pb, their mean is the cross section, and a shower keeps every event with
/// its weight. Under 3 it would set the weights of overweight events to 1.
constexpr int weight_strategy = 4;

std::string header(const RunInformation& run) {
  const BeamSettings& beams = run.settings.beams;
  const Beam forward = beams.electron_along_z ? electron : positron;
  const int forward_id = beams.electron_along_z ? 11 : -11;
  using fmt::arg;
  return fmt::format(
      R"(<LesHouchesEvents version="3.0">
<header>
<caliburn format="{format}" process="{process}" seed="{seed}">
{card}
</caliburn>
</header>
<init>
{forward_id} {backward_id} {forward_energy} {backward_energy} 0 0 0 0 {strategy} 1
{sigma} {error} {weight} 1
<generator name="Caliburn" version="{version}"></generator>
</init>
)",
      arg("format", event_format_version), arg("process", xml_text(run.process)),
      arg("seed", run.settings.integration.seed), arg("card", xml_text(run.card)),
      arg("forward_id", forward_id), arg("backward_id", -forward_id),
      arg("forward_energy", beams.energy[forward]),
      arg("backward_energy", beams.energy[other(forward)]), arg("strategy", weight_strategy),
      arg("sigma", run.sigma_pb), arg("error", run.error_pb), arg("weight", run.event_weight),
      arg("version", xml_text(run.version)));
}

/// AQEDUP and AQCDUP. The running schemes have no single alpha, which the standard writes as -1.
std::string couplings(const ModelSettings& model) {
  const double alpha = model.scheme == Scheme::complex_mass ? model.fixed_alpha() : -1;
  return fmt::format(" {:.8g} {:.8g}\n", alpha, model.alpha_s);
}

char* put(char* out, std::string_view text) { return std::copy(text.begin(), text.end(), out); }

char* put(char* out, int value) {
  *out = ' ';
  return std::to_chars(out + 1, out + decimal_room, value).ptr;
}

char* put(char* out, double value) {
  *out = ' ';
  return put_decimal(out + 1, value);
}

std::array<int, 2> mothers(const EventParticle& particle) {
  if (particle.status == Status::beam) return {0, 0};
  if (particle.mother < 0) return {1, 2};
  return {particle.mother + 1, particle.mother + 1};
}

char* put(char* out, const EventParticle& particle) {
  const auto [first_mother, last_mother] = mothers(particle);
  for (const int value : {particle.pdg_id, static_cast<int>(particle.status), first_mother,
                          last_mother, particle.colour, particle.anticolour}) {
    out = put(out, value);
  }
  const FourMomentum<double>& p = particle.momentum;
  for (const double value : {p.x, p.y, p.z, p.e, particle.mass}) out = put(out, value);
  constexpr int no_helicity = 9;
  out = put(out, " 0");  // The lifetime.
  out = put(out, particle.helicity == 0 ? no_helicity : particle.helicity);
  return put(out, "\n");
}

class LesHouchesFile final : public EventFile {
 public:
  LesHouchesFile(std::shared_ptr<TextSink> sink, const RunInformation& run,
                 std::uint64_t events_before)
      : file_(std::move(sink)), couplings_(couplings(run.settings.model)) {
    if (events_before == 0) file_->write(header(run));
  }

  void write(std::span<const Event> events) override {
    for (const Event& event : events) {
      used_ = put_event(buffer_.data() + used_, event) - buffer_.data();
      if (used_ >= block_size) flush();
    }
  }

  void flush() override {
    file_->write({buffer_.data(), used_});
    used_ = 0;
  }

  void finish() override {
    flush();
    file_->write("</LesHouchesEvents>\n");
    file_->commit();
  }

 private:
  static constexpr std::size_t most_particles = std::tuple_size_v<decltype(Event::storage)>;
  static constexpr std::size_t line_room = 13 * decimal_room;
  static constexpr std::size_t event_room = (most_particles + 1) * line_room;
  static constexpr std::size_t block_size = std::size_t{1} << 18;

  char* put_event(char* out, const Event& event) const {
    out = put(out, "<event>\n");
    out = put(out, event.size);
    out = put(out, " 1");
    out = put(out, event.weight);
    out = put(out, event.scale);
    out = put(out, couplings_);
    for (const EventParticle& particle : event.particles()) out = put(out, particle);
    return put(out, "</event>\n");
  }

  std::shared_ptr<TextSink> file_;
  std::string couplings_;
  std::vector<char> buffer_ = std::vector<char>(block_size + event_room);
  std::size_t used_ = 0;
};

}  // namespace

std::unique_ptr<EventFile> open_les_houches_file(std::shared_ptr<TextSink> sink,
                                                 const RunInformation& run,
                                                 std::uint64_t events_before) {
  return std::make_unique<LesHouchesFile>(std::move(sink), run, events_before);
}

}  // namespace caliburn
