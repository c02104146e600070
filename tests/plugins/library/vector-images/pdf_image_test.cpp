#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class PdfImage : public ProgramTest {
protected:
  /// Makes a.typ, which shows a page of 4 by 1 points. Object 5 is a layer that is off, and 6 one
  /// that is on.
  void write_page(const std::string& entries, const std::string& content) const {
    write("in.pdf",
          "%PDF-1.7\n1 0 obj <</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[5 0 R 6 0 R]"
          "/D<</OFF[5 0 R]>>>>>> endobj\n2 0 obj <</Type/Pages/Count 1/Kids[3 0 R]>> endobj\n"
          "3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 4 1]/Contents 4 0 R" +
              entries + ">> endobj\n4 0 obj <<>> stream\n" + content +
              "\nendstream endobj\n5 0 obj <</Type/OCG/Name(a)>> endobj\n"
              "6 0 obj <</Type/OCG/Name(b)>> endobj\n"
              "7 0 obj <</Subtype/Form/BBox[0 0 4 1]/OC 5 0 R>> stream\n3 0 1 1 re f\n"
              "endstream endobj\ntrailer <</Root 1 0 R/Size 8>>\n");
    write("a.typ", "#set page(width: auto, height: auto, margin: 0pt)\n"
                   "#image(\"in.pdf\", width: 40pt)");
  }

  /// The four squares of the export, with `#` for a dark one.
  std::string squares(const std::string& output) const {
    const std::string pixels = run(concat("quoin compile a.typ ", output, " && mutool draw -q -F ",
                                          "pgm -w 40 -h 10 -f -o - ", output, " | tail -c 200"))
                                   .output;
    std::string picture;
    for (const std::size_t middle : {5, 15, 25, 35}) {
      picture += static_cast<unsigned char>(pixels.at(middle)) < 128 ? '#' : '.';
    }
    return picture;
  }
};

TEST_F(PdfImage, ShowsOnlyWhatBothBoxesHold) {
  write_page("/CropBox[-4 -4 9 9]", "0 0 1 1 re 3 0 1 1 re f");
  EXPECT_EQ(squares("a.pdf"), "#..#");
  EXPECT_EQ(squares("a.png"), "#..#");
}

TEST_F(PdfImage, LayersThatAreOffStayOff) {
  write_page("/Resources<</XObject<</X 7 0 R>>/Properties<</Off 5 0 R/On 6 0 R"
             "/Not<</Type/OCMD/VE[/Not 5 0 R]>>>>>>",
             "1 g /OC/Off BDC 0 g /A BMC EMC 0 0 1 1 re f EMC /OC/On BDC 1 0 1 1 re f EMC "
             "/OC/Not BDC 2 0 1 1 re f EMC /X Do");
  EXPECT_EQ(squares("a.pdf"), ".##.");
  EXPECT_EQ(squares("a.png"), ".##.");
}

TEST_F(PdfImage, NeedsPopplerOnlyForOtherFormats) {
  write_page("", "0 0 1 1 re f");
  write("quoin.yaml", "plugins: {disabled: [pdf-painter]}");
  EXPECT_EQ(squares("a.pdf"), "#...");
  EXPECT_TRUE(ends("quoin compile a.typ a.png", 1, "the plugin `pdf-painter`"));
  EXPECT_EQ(run("cd $(dirname $(command -v quoin))/.. && find lib bin -type f "
                "\\( -name '*.so*' -o -name quoin \\) | while read file; do "
                "readelf --dynamic $file | grep -q poppler && basename $file; done")
                .output,
            "pdf-painter.so\n");
}

} // namespace
} // namespace quoin::testing
