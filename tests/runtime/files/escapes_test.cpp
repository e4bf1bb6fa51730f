#include "files/escapes.h"

#include <doctest/doctest.h>

namespace caliburn {
namespace {

TEST_CASE("good UTF-8 is kept, and everything that XML forbids is replaced") {
  CHECK(printable("μ→𝜈\tx\n") == "μ→𝜈\tx\n");
  CHECK(printable("caf\xE9") == "caf\uFFFD");
  CHECK(printable("a\x01z") == "a\uFFFDz");
  CHECK(printable("\xC0\xBC") == "\uFFFD\uFFFD");            // An overlong '<'.
  CHECK(printable("\xED\xA0\x80") == "\uFFFD\uFFFD\uFFFD");  // A surrogate.
}

TEST_CASE("markup stays text") {
  CHECK(xml_text(R"(</header> & "]]>")") == "&lt;/header&gt; &amp; &quot;]]&gt;&quot;");
  CHECK(yaml_text("a: \"b\"\n\\") == R"("a: \"b\"\n\\")");
  CHECK(csv_text("mass(5,6) \"W\"") == R"x("mass(5,6) ""W""")x");
}

TEST_CASE("a spreadsheet finds no formula in a name") {
  for (const std::string name : {"=1+1", "+1", "-1", "@A1", " =1", "\t=1"}) {
    CHECK(csv_text(name) == "\"'" + name + "\"");
  }
  CHECK(csv_text("w-mass") == "\"w-mass\"");
  CHECK(csv_text("") == "\"\"");
}

}  // namespace
}  // namespace caliburn
