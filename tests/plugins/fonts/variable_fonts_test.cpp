#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class VariableFonts : public ProgramTest {
protected:
  static std::string compile(const std::string& rest) {
    return "quoin compile --ignore-system-fonts --font-path /usr/share/fonts/truetype/inter-vf "
           "a.typ " +
           rest;
  }

  /// How many dark pixels a letter with these arguments has, once `to_pixels` has drawn the file.
  std::ptrdiff_t ink(const std::string& arguments, const std::string& output,
                     const std::string& to_pixels) {
    write("a.typ", "#set page(width: 50pt, height: 50pt, margin: 5pt)\n"
                   "#text(font: (\"Inter\", \"Inter Variable\"), 40pt, " +
                       arguments + ")[H]");
    const std::string picture = run(compile(output) + " && " + to_pixels).output;
    return std::ranges::count(picture, '\0');
  }
};

TEST_F(VariableFonts, EveryFormatDrawsTheInstance) {
  write("cairo.yaml", "exporters: {pdf: {backend: cairo}}");
  for (const auto& [output, to_pixels] : {std::pair{"a.pdf", "pdftoppm -gray a.pdf"},
                                          {"a.pdf --config cairo.yaml", "pdftoppm -gray a.pdf"},
                                          {"a.ps", "ps2pdf a.ps b.pdf && pdftoppm -gray b.pdf"},
                                          {"a.svg", "rsvg-convert -f pdf a.svg | pdftoppm -gray"},
                                          {"a.png", "mutool draw -F pgm -o - a.png"}}) {
    const std::ptrdiff_t black = ink("weight: 900", output, to_pixels);
    EXPECT_GT(black, 2 * ink("weight: 200", output, to_pixels)) << output;
    EXPECT_EQ(black, ink("weight: 200, variations: (wght: 900)", output, to_pixels)) << output;
  }
}

TEST_F(VariableFonts, ThePdfIsValidAndKeepsItsText) {
  write("a.typ", "#set text(font: \"Inter\")\nplain *bold* _slanted_");
  ASSERT_TRUE(ends(compile("&& qpdf --check a.pdf"), 0));
  EXPECT_EQ(pdf_words("a.pdf"), "plain bold slanted");
}

TEST_F(VariableFonts, TheEditionOf2025KeepsTheDefaultInstance) {
  EXPECT_EQ(ink("weight: 900", "a.pdf --edition 2025", "pdftoppm -gray a.pdf"),
            ink("weight: 200", "a.pdf --edition 2025", "pdftoppm -gray a.pdf"));
  EXPECT_TRUE(ends(compile("--edition 2025"), 0, "is a variable font"));
}

} // namespace
} // namespace quoin::testing
