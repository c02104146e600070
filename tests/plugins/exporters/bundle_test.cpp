#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Bundle : public ProgramTest {
protected:
  ::testing::AssertionResult builds(const std::string& source, int status = 0,
                                    const std::string& words = "") {
    write("a.typ", source);
    return ends("quoin compile --format bundle a.typ out", status, words);
  }
};

TEST_F(Bundle, HoldsDocumentsOfEveryFormatAndAssets) {
  ASSERT_TRUE(builds(
      R"(#for name in ("a.html", "b.pdf", "c.svg", "d.png", "e.txt") { document("x/" + name)[Word] }
#asset("data.json", "[1]"))"));
  EXPECT_TRUE(mentions(read("out/x/a.html"), "<p>Word</p>"));
  EXPECT_EQ(pdf_words("out/x/b.pdf"), "Word");
  EXPECT_TRUE(mentions(read("out/x/c.svg"), "<svg"));
  EXPECT_TRUE(read("out/x/d.png").starts_with("\x89PNG"));
  EXPECT_EQ(read("out/x/e.txt"), "Word\n");
  EXPECT_EQ(read("out/data.json"), "[1]");
}

TEST_F(Bundle, LinksLeadFromFileToFile) {
  ASSERT_TRUE(builds(R"(#document("a b.html")[= H <h>
#link(<book>)[1] #link(<p>)[2]]
#document("x/book.pdf")[#link(<h>)[back] #pagebreak() words <p>] <book>)"));
  EXPECT_TRUE(mentions(read("out/a b.html"), R"(<h2 id="h">)"));
  EXPECT_TRUE(mentions(read("out/a b.html"),
                       R"(<a href="x/book.pdf">1</a> <a href="x/book.pdf#page=2">2</a>)"));
  EXPECT_TRUE(mentions(run("pdfinfo -url out/x/book.pdf").output, "../a%20b.html#h"));
}

TEST_F(Bundle, EachDocumentHasItsOwnPagesAndNotes) {
  ASSERT_TRUE(
      builds(R"(#let facts = context [#here().page()/#counter(page).final().first()#footnote[N]]
#document("a.pdf")[#pagebreak() #facts]
#document("b.pdf", facts)
#document("c.html", facts))"));
  EXPECT_TRUE(pdf_words("out/a.pdf").starts_with("2/2"));
  EXPECT_TRUE(pdf_words("out/b.pdf").starts_with("1/1"));
  EXPECT_EQ(run("grep -o '<li' out/c.html").output, "<li\n");
}

TEST_F(Bundle, RefusesWhatHasNoPlace) {
  EXPECT_TRUE(builds("text", 1, "outside all documents"));
  EXPECT_TRUE(builds(R"(#asset("../a", ""))", 1, "out of the bundle"));
  EXPECT_TRUE(builds(R"(#asset("a", "") #asset("./a", ""))", 1, "already has a file"));
  EXPECT_TRUE(builds(R"(#asset("a", "") #asset("a/b", ""))", 1, "needs a folder"));
  EXPECT_TRUE(builds(R"(#document("a.odd")[])", 1, "format"));
  EXPECT_TRUE(builds(R"(#document("a.png", pagebreak()))", 1, "one page"));
  EXPECT_FALSE(has("out"));
  EXPECT_TRUE(ends("quoin compile a.typ", 1, "--format bundle"));
}

} // namespace
} // namespace quoin::testing
