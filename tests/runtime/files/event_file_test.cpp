#include "files/event_file.h"

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/ReaderAscii.h>
#include <doctest/doctest.h>

#include <system_error>

#include "base/errors.h"
#include "files/event_reader.h"
#include "files/output_file.h"
#include "scratch_directory.h"

namespace caliburn::testing {
namespace {

RunInformation example_run() {
  RunInformation run{"e-nebar-u-dbar",
                     {},
                     R"(cuts = ["cos(1,3) < 0.9"])",
                     0.75,
                     0.01,
                     0.5,
                     "1.0",
                     {{"a", 0.5, 0.008}, {"b", 0.25, 0.006}}};
  run.settings.beams.energy = {4, 7};
  run.settings.beams.electron_along_z = true;
  run.settings.model.scheme = Scheme::running;
  run.settings.model.alpha_s = 0.118;
  run.settings.integration.seed = UINT64_MAX;
  return run;
}

/// The writers only copy numbers, so these need not make physical sense.
Event example_event() {
  return {{{
              {11, Status::beam, -1, 0, 0, {7, 0, 0, 7}, 0.0005, -1},
              {-11, Status::beam, -1, 0, 0, {4, 0, 0, -4}, 0.0005, 1},
              {22, Status::outgoing, -1, 0, 0, {1, 0, 0, 1}, 0, 0},
              {24, Status::resonance, -1, 0, 0, {5, 1, 2, 3}, 3.5, 0},
              {11, Status::outgoing, -1, 0, 0, {0.1 + 0.2, -1.25e-20, 0, 0.3}, 0.0005, -1},
              {-12, Status::outgoing, -1, 0, 0, {1, 0, 1, 0}, 0, 1},
              {2, Status::outgoing, 3, 501, 0, {2, 1, 1, 1}, 0.005, -1},
              {-1, Status::outgoing, 3, 0, 501, {3, 0, 1, 2}, 0.01, 1},
          }},
          8,
          2,
          0.5,
          10,
          {}};
}

EventFile unfinished(const std::string& path, const std::vector<Event>& events,
                     RunInformation run) {
  run.settings.event_file = path;
  const EventEncoder encoder = encoder_maker(run.settings)(encoder_recipe(run));
  EventFile file(run, std::make_shared<OutputFile>(path));
  std::string bytes;
  std::vector<const Event*> order;
  order.reserve(events.size());
  for (const Event& event : events) order.push_back(&event);
  encoder(order, 1, bytes);
  file.write(bytes);
  return file;
}

void write_events(const std::string& path, const std::vector<Event>& events,
                  const RunInformation& run = example_run()) {
  unfinished(path, events, run).finish();
}

TEST_CASE("a Les Houches file has the standard's layout and every digit") {
  const ScratchDirectory directory;
  write_events(directory / "a.lhe", {example_event()});
  CHECK(contents_of(directory / "a.lhe") == R"(<LesHouchesEvents version="3.0">
<header>
<caliburn format="1" process="e-nebar-u-dbar" seed="18446744073709551615">
cuts = [&quot;cos(1,3) &lt; 0.9&quot;]
</caliburn>
<caliburn_members>
1 a 0.5 0.008
2 b 0.25 0.006
</caliburn_members>
</header>
<init>
11 -11 7 4 -1 -1 -1 -1 4 2
0.5 0.008 0.5 1
0.25 0.006 0.5 2
<generator name="Caliburn" version="1.0"></generator>
</init>
<event>
 8 2 5e-1 1e1 -1 0.118
 11 -1 0 0 0 0 0 0 7 7 5.0000000000000001e-4 0 -1
 -11 -1 0 0 0 0 0 0 -4 4 5.0000000000000001e-4 0 1
 22 1 1 2 0 0 0 0 1 1 0 0 9
 24 2 1 2 0 0 1 2 3 5 3.5 0 9
 11 1 1 2 0 0 -1.25e-20 0 2.9999999999999999e-1 3.0000000000000004e-1 5.0000000000000001e-4 0 -1
 -12 1 1 2 0 0 0 1 0 1 0 0 1
 2 1 4 4 501 0 1 1 1 2 5.0000000000000001e-3 0 -1
 -1 1 4 4 0 501 0 1 2 3 1e-2 0 1
<scales pt_start_1="1e1" pt_start_5="5.0000000000000001e-4"/>
</event>
</LesHouchesEvents>
)");
}

TEST_CASE("HepMC3 reads back the beams, the history, the cross section and a long card") {
  const ScratchDirectory directory;
  RunInformation run = example_run();
  run.card = "a = \"\\\"\nE 1 2 3\n" + std::string(100'000, 'x');
  write_events(directory / "a.hepmc", {example_event()}, run);

  HepMC3::ReaderAscii reader(directory / "a.hepmc");
  HepMC3::GenEvent event;
  REQUIRE(reader.read_event(event));
  REQUIRE(event.particles().size() == 8);
  CHECK(reader.run_info()->attribute_as_string("caliburn_card") == run.card);
  CHECK(event.momentum_unit() == HepMC3::Units::GEV);
  CHECK(event.weights() == std::vector{0.5});
  CHECK(event.cross_section()->xsec() == 0.75);
  const auto& particles = event.particles();
  CHECK(particles[0]->status() == 4);
  CHECK(particles[1]->status() == 4);
  CHECK(particles[4]->momentum().e() == 0.1 + 0.2);
  CHECK(particles[4]->production_vertex()->particles_in().size() == 2);
  CHECK(particles[7]->production_vertex() == particles[3]->end_vertex());
  CHECK(particles[7]->attribute_as_string("flow2") == "501");
  CHECK(particles[3]->status() == 22);
  CHECK(event.attribute_as_string("signal_process_id") == "2");
}

TEST_CASE("in HepMC3, beams that a spread has moved come from nominal beams in their direction") {
  const ScratchDirectory directory;
  Event moved = example_event();
  moved.storage[0].momentum = {6.5, 2.5, 0, 6};
  write_events(directory / "a.hepmc", {moved});

  HepMC3::ReaderAscii reader(directory / "a.hepmc");
  HepMC3::GenEvent event;
  REQUIRE(reader.read_event(event));
  REQUIRE(event.particles().size() == 10);
  REQUIRE(event.beams().size() == 2);
  const HepMC3::FourVector beam = event.beams()[0]->momentum();
  CHECK(beam.e() == 7);
  CHECK(beam.px() / beam.pz() == doctest::Approx(2.5 / 6));
  CHECK(event.beams()[1]->momentum().e() == 4);
  const auto& particles = event.particles();
  CHECK(particles[2]->momentum().e() == 6.5);
  CHECK(particles[2]->status() == 21);
  CHECK(particles[2]->production_vertex() == particles[0]->end_vertex());
  CHECK(particles[6]->production_vertex() == particles[2]->end_vertex());
  CHECK(particles[9]->production_vertex() == particles[5]->end_vertex());
  CHECK(particles[9]->attribute_as_string("flow2") == "501");
}

TEST_CASE("any number of named weights comes back from both formats") {
  const ScratchDirectory directory;
  RunInformation run = example_run();
  Event event = example_event();
  for (int index = 0; index < 1000; ++index) {
    const std::string name = "w" + std::to_string(index);
    run.settings.variations.push_back({name, {"model.mass_w=80"}, {}});
    run.variations.push_back({name, index + 0.5, 0.25, 0, 0, {}});
    event.variations.push_back(index / 3.0);
  }
  for (const std::string name : {"a.lhe", "a.hepmc"}) {
    write_events(directory / name, {event}, run);
    EventReader reader(directory / name);
    StoredEvent stored;
    REQUIRE(reader.next(stored));
    REQUIRE(stored.weights.size() == 1001);
    CHECK(reader.header().weight_names.back() == "w999");
    CHECK(stored.weights[998].name == "w997");
    CHECK(stored.weights[998].value == 997 / 3.0);
  }
}

TEST_CASE("both formats hold the same text with gzip, over many buffers") {
  const ScratchDirectory directory;
  std::vector<Event> events(2000, example_event());
  for (std::size_t index = 0; index < events.size(); ++index) {
    events[index].weight = 1.0 / static_cast<double>(index + 1);
  }
  for (const std::string name : {"a.lhe", "a.hepmc"}) {
    write_events(directory / name, events);
    write_events(directory / (name + ".gz"), events);
    CHECK(gunzipped(directory / (name + ".gz")) == contents_of(directory / name));
  }
}

TEST_CASE("an unfinished event file does not appear, and a full disk throws") {
  for (const std::string name : {"a.lhe", "a.hepmc", "a.lhe.gz", "a.hepmc.gz"}) {
    const ScratchDirectory directory;
    unfinished(directory / name, {example_event()}, example_run());
    CHECK(directory.names().empty());
    std::filesystem::create_symlink("/dev/full", directory / name);
    CHECK_THROWS_AS(write_events(directory / name, {example_event()}), std::system_error);
  }
}

TEST_CASE("an unknown extension is refused with the known ones") {
  CHECK_THROWS_WITH_AS(check_event_path("events.root"),
                       "cannot tell the format of \"events.root\"; end the name in "
                       ".lhe, .hepmc, .lhe.gz or .hepmc.gz",
                       InputError);
}

}  // namespace
}  // namespace caliburn::testing
