#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Fonts : public ProgramTest {
protected:
  void SetUp() override { write(".config/quoin/quoin.yaml", "fonts: {warn-of-substitutes: true}"); }
};

TEST_F(Fonts, AreListedWithTheirFiles) {
  EXPECT_TRUE(
      mentions(run("quoin fonts --variants").output,
               "/DejaVuSansMono-Bold.ttf\n  │   Style: Normal, Weight: 700, Stretch: 100%\n"));
  EXPECT_EQ(run("quoin fonts --ignore-system-fonts --ignore-embedded-fonts").output, "");
}

TEST_F(Fonts, TextWithoutAnyIsAnError) {
  write("a.typ", "Hello");
  EXPECT_TRUE(ends("quoin compile a.typ --ignore-system-fonts --ignore-embedded-fonts", 1,
                   "quoin fonts --install-defaults"));
}

TEST_F(Fonts, SubstitutesAreNamedOnce) {
  write("a.typ", "Hello\n\n$x$ #pagebreak() *again*");
  const std::string compile =
      "quoin compile a.typ --ignore-embedded-fonts --diagnostic-format short";
  EXPECT_TRUE(mentions(
      run(compile).errors,
      "Linux Libertine O for Libertinus Serif, Latin Modern Math for New Computer Modern Math"));
  EXPECT_EQ(run(compile + " 2>&1 | grep -c warning").output, "1\n");
  write("a.typ", "#set text(font: \"DejaVu Sans\")\nHello");
  EXPECT_EQ(run(compile).errors, "");
}

TEST_F(Fonts, TheDefaultsFollowTheEdition) {
  if (!std::filesystem::exists(QUOIN_BINARY_DIR "/share/quoin/fonts-0.15")) {
    GTEST_SKIP() << "the set-up could not fetch the default fonts";
  }
  write("a.typ", "Hello $x$");
  ASSERT_TRUE(ends("quoin compile a.typ --ignore-system-fonts --deny-warnings", 0));
  EXPECT_EQ(run("pdffonts a.pdf | grep -c -e LibertinusSerif -e NewCMMath").output, "2\n");
  EXPECT_TRUE(mentions(run("quoin fonts --variants").output, "/fonts-0.15/NewCMMath-Book.otf"));
  EXPECT_TRUE(mentions(run("echo 'edition: 2025' > quoin.yaml; quoin fonts --variants").output,
                       "/fonts/NewCMMath-Book.otf"));
}

} // namespace
} // namespace quoin::testing
