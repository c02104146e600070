// What Cairo would refuse or get wrong if it were handed over as it is.

#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Cairo : public ProgramTest {
protected:
  void SetUp() override { write("quoin.yaml", "exporters: {pdf: {backend: cairo, tags: false}}"); }
};

TEST_F(Cairo, ANoncharacterDoesNotSpoilTheDocument) {
  write("a.typ", R"(#set document(title: "a\u{FFFF}")
#set page(numbering: "1\u{FDD0}")
= Head\u{FFFE}
One \u{FFFF} two)");
  EXPECT_TRUE(ends("quoin compile a.typ a.ps", 0));
  ASSERT_TRUE(ends("quoin compile a.typ && qpdf --check a.pdf", 0));
  EXPECT_TRUE(mentions(pdf_words("a.pdf"), "two"));
}

TEST_F(Cairo, HugeLettersAreDrawn) {
  write("a.typ", "#text(100000pt)[a] #scale(1000000%)[b]");
  EXPECT_TRUE(ends("quoin compile a.typ && quoin compile a.typ a.ps", 0));
}

TEST_F(Cairo, LinksLeadToLaterPages) {
  write("a.typ", "#outline() #pagebreak()\n= One\n#pagebreak()\n= Two");
  ASSERT_TRUE(ends("quoin compile a.typ && qpdf --check a.pdf", 0));
  EXPECT_TRUE(mentions(run("pdftohtml -stdout a.pdf").output, "a.html#3\">Two"));
}

TEST_F(Cairo, AShapeThatReachesFarPastThePageCoversIt) {
  write("a.typ", "#set page(width: 9pt, height: 9pt, margin: 0pt)\n"
                 "#place(rect(width: float(sys.inputs.width) * 1pt, height: 5pt, fill: red))");
  EXPECT_TRUE(ends("quoin compile a.typ near.png --input width=100 && "
                   "quoin compile a.typ far.png --input width=5e6 && cmp near.png far.png",
                   0));
}

} // namespace
} // namespace quoin::testing
