#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

using ExportedPictures = ProgramTest;

TEST_F(ExportedPictures, AnIdMeansTheSameInEverySvg) {
  const auto definitions = [&](const char* text) {
    write("a.typ", text);
    return run("quoin compile a.typ a.svg && grep -o '<path id=[^>]*>' a.svg").output;
  };
  const std::string of_a = definitions("a");
  const std::string of_b = definitions("b");
  EXPECT_NE(of_a.substr(0, of_a.find(" d=")), of_b.substr(0, of_b.find(" d=")));
  EXPECT_EQ(definitions("ba"), of_b + of_a);
}

TEST_F(ExportedPictures, AnSvgIsOneLineUnlessItIsPretty) {
  write("a.typ", "a #rotate(9deg, rect())");
  EXPECT_EQ(run("quoin compile a.typ a.svg && wc -l < a.svg").output, "1\n");
  write("quoin.yaml", "exporters: {svg: {pretty: true}}");
  ASSERT_TRUE(ends("quoin compile a.typ b.svg", 0));
  EXPECT_TRUE(mentions(read("b.svg"), ">\n  <defs>\n    <path id="));
  EXPECT_TRUE(read("b.svg").ends_with("\n</svg>\n"));
  EXPECT_EQ(run("sed 's/^ *//' b.svg | tr -d '\\n'; echo").output, read("a.svg"));
}

TEST_F(ExportedPictures, APngMayBeLongerThanASurfaceOfCairo) {
  write("a.typ", "#set page(width: 1pt, height: 20000pt, margin: 0pt)\n"
                 "#place(bottom, rect(width: 1pt, height: 1pt, fill: black))");
  ASSERT_TRUE(ends("quoin compile a.typ a.png", 0));
  EXPECT_TRUE(mentions(run("file a.png").output, "2 x 40000"));
  EXPECT_EQ(run("mutool draw -q -F pgm -w 2 -h 40000 -o - a.png | tail -c 6").output,
            std::string("\xFF\xFF\0\0\0\0", 6));
}

} // namespace
} // namespace quoin::testing
