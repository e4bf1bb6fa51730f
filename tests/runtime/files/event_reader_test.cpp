#include "files/event_reader.h"

#include <doctest/doctest.h>

#include "files/output_file.h"
#include "scratch_directory.h"

namespace caliburn::testing {
namespace {

// With the habits of other generators: a header that is not XML, Fortran's numbers, weights in
// both forms, and comments everywhere.
constexpr std::string_view foreign_header = R"(<?xml version="1.0"?>
<LesHouchesEvents version='1.0'>
<!-- <init> in a comment </init> -->
<header>
<card> if a < b & c </card>
<unclosed>
<initrwgt><weight id='a'/><weight id="b&amp;c">text</weight></initrwgt>
</header>
<init>
 -11 11 1.25D+02 .125E+03 0 0 247000 247000 -4 2
 +1.5E+00 0.1 2 7
 5.0E-01 0.1 2 9
# a remark
</init>
)";
constexpr std::string_view first_event = R"(<event npLO=" -1 ">
 1 9 +2.0D+00 9.1E+01 7.8E-03 1.2E-01
 -13 1 0 0 501 0 1 2 3 4. 0.1 0. -1.
#pdf 1 2
<scales muf='1' pt_start_1='3.5'></scales>
<rwgt>
<wgt id='b&amp;c'> +3.0e+00 </wgt>
</rwgt>
</event>
)";
constexpr std::string_view second_event = R"(<!-- <event> 0 </event> -->
<event>
 0 7 -1 1 1 1
<weights>5 6</weights></event>
)";

TEST_CASE("another generator's Les Houches file is read, and written again with nothing lost") {
  const ScratchDirectory directory;
  write_file(
      directory / "a.gz",
      std::string(foreign_header).append(first_event).append(second_event) + "</LesHouchesEvents>");
  EventReader reader(directory / "a.gz");
  const FileHeader& header = reader.header();
  CHECK(header.runs.empty());
  CHECK(header.weight_names == std::vector<std::string>{"Default", "a", "b&c"});
  REQUIRE(header.processes.size() == 2);
  CHECK(header.processes[1].number == 9);
  CHECK(header.processes[0].sigma_pb == 1.5);
  const std::string written = reader.format().header_text(header);
  for (const char* part : {"<?xml", "a comment", "<card> if a < b & c </card>", "<unclosed>",
                           "1.25D+02", "# a remark\n</init>"}) {
    CHECK(written.find(part) != std::string::npos);
  }

  StoredEvent event;
  std::string text;
  REQUIRE(reader.next(event));
  CHECK(event.process == 9);
  REQUIRE(event.particles.size() == 1);
  CHECK(event.particles[0].momentum.e == 4);
  CHECK(event.particles[0].start_scale == 3.5);
  REQUIRE(event.weights.size() == 2);
  CHECK(event.weights[1].name == "b&c");
  CHECK(event.weights[1].value == 3);
  event.append_to(text);
  CHECK(text == first_event);

  REQUIRE(reader.next(event));
  REQUIRE(event.weights.size() == 3);
  CHECK(event.weights[2].name == "b&c");
  event.weights[1].value = 7.5;
  event.append_to(text);
  CHECK(text.ends_with("-->\n<event>\n 0 7 -1 1 1 1\n<weights>7.5 6</weights></event>\n"));
  CHECK_FALSE(reader.next(event));
}

}  // namespace
}  // namespace caliburn::testing
