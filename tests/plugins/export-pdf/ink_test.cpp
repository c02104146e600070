#include "tests/plugins/export-pdf/pdf_test.h"

namespace quoin::testing {
namespace {

using PdfInk = PdfTest;

TEST_F(PdfInk, TheSeamOfAConicGradientHasItsFirstColour) {
  ASSERT_TRUE(exports("#set page(width: 64pt, height: 64pt, margin: 0pt,\n"
                      "  fill: gradient.conic(black, white, space: rgb))"));
  // The leftmost pixels of the rows from just above the seam to well below it.
  const std::string pixels = run("mutool draw -q -r 288 -F pgm -o - a.pdf | tail -c 65536 | "
                                 "od -An -v -w256 -tu1 | awk 'NR == 120 || NR == 128 || NR == 136 "
                                 "{ printf \"%s \", $1 < 64 ? \"dark\" : \"light\" }'")
                                 .output;
  EXPECT_EQ(pixels, "dark dark light ");
}

TEST_F(PdfInk, ThePartsOfATallBarLeaveNoGaps) {
  ASSERT_TRUE(exports("#set page(width: auto, height: auto, margin: 5pt)\n"
                      "$ stretch(|, size: #64pt) $"));
  // Counts the runs of rows that have ink.
  EXPECT_EQ(run("mutool draw -q -w 200 -h 1600 -f -F pgm -o - a.pdf | tail -c 320000 | "
                "od -An -v -w200 -tu1 | awk '{ print / 0 / }' | uniq | grep -c 1")
                .output,
            "1\n");
}

} // namespace
} // namespace quoin::testing
