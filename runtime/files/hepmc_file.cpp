#include "files/hepmc_file.h"

#include <HepMC3/Attribute.h>
#include <HepMC3/GenCrossSection.h>
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenRunInfo.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/WriterAscii.h>

#include <climits>
#include <sstream>

#include "files/escapes.h"

namespace caliburn {
namespace {

std::shared_ptr<HepMC3::GenRunInfo> run_record(const RunInformation& run) {
  auto record = std::make_shared<HepMC3::GenRunInfo>();
  record->set_weight_names({"Default"});
  record->tools().push_back({"Caliburn", run.version, "e+e- to four fermions"});
  const auto add = [&record](const std::string& name, const std::string& text) {
    record->add_attribute(name, std::make_shared<HepMC3::StringAttribute>(printable(text)));
  };
  add("caliburn_format", std::to_string(event_format_version));
  add("caliburn_process", run.process);
  add("caliburn_seed", std::to_string(run.settings.integration.seed));
  add("caliburn_card", run.card);
  return record;
}

HepMC3::GenParticlePtr particle_record(const EventParticle& particle) {
  constexpr int beam_status = 4;
  const FourMomentum<double>& p = particle.momentum;
  auto record = std::make_shared<HepMC3::GenParticle>(
      HepMC3::FourVector(p.x, p.y, p.z, p.e), particle.pdg_id,
      particle.status == Status::beam ? beam_status : static_cast<int>(particle.status));
  record->set_generated_mass(particle.mass);
  return record;
}

/// Adds the particles in their order, with a vertex for the collision and one for each resonance.
void add_particles(HepMC3::GenEvent& record, const Event& event) {
  const auto new_vertex = [&record] {
    auto vertex = std::make_shared<HepMC3::GenVertex>();
    record.add_vertex(vertex);
    return vertex;
  };
  const HepMC3::GenVertexPtr collision = new_vertex();
  for (const EventParticle& particle : event.particles()) {
    const HepMC3::GenParticlePtr added = particle_record(particle);
    if (particle.status == Status::beam) {
      collision->add_particle_in(added);
    } else if (particle.mother < 0) {
      collision->add_particle_out(added);
    } else {
      const HepMC3::GenParticlePtr mother = record.particles().at(particle.mother);
      if (!mother->end_vertex()) new_vertex()->add_particle_in(mother);
      mother->end_vertex()->add_particle_out(added);
    }
    const auto annotate = [&added](const std::string& name, int value) {
      if (value != 0) added->add_attribute(name, std::make_shared<HepMC3::IntAttribute>(value));
    };
    annotate("flow1", particle.colour);
    annotate("flow2", particle.anticolour);
    annotate("helicity", particle.helicity);
  }
}

class HepmcFile final : public EventFile {
 public:
  HepmcFile(std::shared_ptr<TextSink> sink, const RunInformation& run, std::uint64_t events_before)
      : file_(std::move(sink)),
        run_(run_record(run)),
        sigma_pb_(run.sigma_pb),
        error_pb_(run.error_pb) {
    writer_ = std::make_unique<HepMC3::WriterAscii>(text_, run_);
    if (events_before == 0) return;
    number_ = static_cast<int>(events_before % INT_MAX);
    // The library lets go of its header only with an event, so an empty one is dropped with it.
    writer_->write_event(HepMC3::GenEvent(run_));
    text_.str({});
  }

  void write(std::span<const Event> events) override {
    for (const Event& event : events) {
      write_event(event);
      if (text_.view().size() >= block_size) flush();
    }
  }

  void flush() override {
    file_->write(text_.view());
    text_.str({});
  }

  void finish() override {
    writer_.reset();
    flush();
    file_->commit();
  }

 private:
  static constexpr std::size_t block_size = std::size_t{1} << 18;

  void write_event(const Event& event) {
    HepMC3::GenEvent record(run_, HepMC3::Units::GEV, HepMC3::Units::MM);
    // The format numbers events in 32 bits, so the numbers start over.
    number_ = number_ % INT_MAX + 1;
    record.set_event_number(number_);
    record.weights() = {event.weight};
    auto cross_section = std::make_shared<HepMC3::GenCrossSection>();
    record.set_cross_section(cross_section);
    cross_section->set_cross_section(sigma_pb_, error_pb_);
    record.add_attribute("event_scale", std::make_shared<HepMC3::DoubleAttribute>(event.scale));
    add_particles(record, event);
    writer_->write_event(record);
  }

  std::shared_ptr<TextSink> file_;
  std::shared_ptr<HepMC3::GenRunInfo> run_;
  double sigma_pb_;
  double error_pb_;
  int number_ = 0;
  // The library's writer ignores failures, and writes the closing line whenever it is destroyed.
  // So it writes to memory, and only finish() passes that line on.
  std::ostringstream text_;
  std::unique_ptr<HepMC3::WriterAscii> writer_;
};

}  // namespace

std::unique_ptr<EventFile> open_hepmc_file(std::shared_ptr<TextSink> sink,
                                           const RunInformation& run, std::uint64_t events_before) {
  return std::make_unique<HepmcFile>(std::move(sink), run, events_before);
}

}  // namespace caliburn
