#include "tests/plugins/export-pdf/pdf_test.h"

namespace quoin::testing {
namespace {

using PdfForPress = PdfTest;

TEST_F(PdfForPress, SpotColoursAreSeparations) {
  ASSERT_TRUE(
      exports("#let ink = color.spot(\"Teal 1\", cmyk(90%, 0%, 30%, 0%))\n"
              "#text(ink.tint(40%))[a] #rect(fill: gradient.linear(ink.tint(0%), ink.tint(100%)))"
              "#line(stroke: color.spot(\"all\", black).tint(100%))"));
  EXPECT_TRUE(mentions(objects(), "/C0 [ /Separation /Teal#201 /DeviceCMYK"));
  EXPECT_TRUE(mentions(objects(), "/ColorSpace [ /Separation /Teal#201 /DeviceCMYK"));
  EXPECT_TRUE(mentions(objects(), "/Separation /All /DeviceGray"));
  EXPECT_TRUE(mentions(objects(), ".4 scn"));
}

TEST_F(PdfForPress, TheBleedLiesAroundTheTrimBox) {
  ASSERT_TRUE(exports("#set page(width: 100pt, height: 50pt, bleed: (left: 3pt, rest: 5pt))"));
  EXPECT_TRUE(mentions(objects(), "/MediaBox [ 0 0 108 60 ]"));
  EXPECT_TRUE(mentions(objects(), "/TrimBox [ 3 5 103 55 ]"));
}

TEST_F(PdfForPress, CropMarksLieOutsideOfTheBleed) {
  ASSERT_TRUE(exports("#set page(width: 100pt, height: 50pt, bleed: 10pt)", "--crop-marks"));
  EXPECT_TRUE(mentions(objects(), "/TrimBox [ 24.173 24.173 124.173 74.173 ]"));
  EXPECT_TRUE(mentions(objects(), "/BleedBox [ 14.173 14.173 134.173 84.173 ]"));
  EXPECT_TRUE(mentions(objects(), "0 10 m 0 24.173 l S"));
}

} // namespace
} // namespace quoin::testing
