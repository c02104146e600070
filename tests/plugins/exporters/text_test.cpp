#include "tests/harness/program_test.h"
#include "tests/harness/typesetter.h"

namespace quoin::testing {
namespace {

std::string as_plain_text(const std::string& source) {
  const Exported exported = Typesetter::shared().export_as("txt", source);
  return exported.outcome.succeeded() ? exported.files.at(0) : describe(exported.outcome);
}

TEST(PlainText, HeadingsAreUnderlinedAndListed) {
  EXPECT_EQ(
      as_plain_text(
          "#set heading(numbering: \"1.1\")\n#outline(title: none)\n= One <a>\n== Two\nSee @a."),
      "1 One\n  1.1 Two\n\n1 One\n=====\n\n1.1 Two\n-------\n\nSee Section 1.\n");
}

TEST(PlainText, ListsHangFromTheirMarkers) {
  EXPECT_EQ(as_plain_text("a\n- b \\ c\n  + d\n\n/ Term: e \\ f"),
            "a\n• b\n  c\n  1. d\n\nTerm  e\n    f\n");
}

TEST(PlainText, TablesAreAligned) {
  EXPECT_EQ(as_plain_text(
                "#table(columns: 2, align: (left, right), table.header[Name][N], [漢字], [100], "
                "table.cell(colspan: 2)[Both])"),
            "---------\nName    N\n---------\n漢字  100\nBoth\n---------\n");
}

TEST(PlainText, NotesComeLastAndLinksShowTheirAddress) {
  EXPECT_EQ(as_plain_text("a#footnote[n] #link(\"https://example.org\")[b] https://example.org"),
            "a¹ b <https://example.org> https://example.org\n\n----\n\n¹ n\n");
}

TEST(PlainText, EquationsAreLinear) {
  EXPECT_EQ(as_plain_text("$x^2 + (a + b)/(2 c) = -sqrt(y_i)$"), "x² + (a + b)/(2c) = −√y_i\n");
  EXPECT_EQ(as_plain_text("$sum_(i=1)^n sin x$, $mat(1, 2; 3, 4)$"),
            "∑_(i=1)^n sin x, (1, 2; 3, 4)\n");
  EXPECT_EQ(as_plain_text("$ a &= b \\ &= c $"), "    a = b\n    = c\n");
}

TEST(PlainText, HiddenTextAndCommandsToATerminalAreLeftOut) {
  EXPECT_EQ(as_plain_text("a#hide[secret $x$ `y`]\\u{1b}b"), "a\uFFFDb\n");
}

class PlainTextFile : public ProgramTest {};

TEST_F(PlainTextFile, ProseAndCellsWrapAtTheWidthButCodeDoesNot) {
  write("quoin.yaml", "exporters: {txt: {width: 20}}");
  write("a.typ", "one two three four five\n#table(columns: 2)[a][six seven eight nine]\n"
                 "```\nten eleven twelve thirteen\n```");
  ASSERT_TRUE(ends("quoin compile a.typ a.txt", 0));
  EXPECT_EQ(read("a.txt"),
            "one two three four\nfive\n\n--------------------\na  six seven eight\n   nine\n"
            "--------------------\n\n    ten eleven twelve thirteen\n");
  write("quoin.yaml", "exporters: {txt: {width: 0}}");
  EXPECT_TRUE(ends("quoin compile a.typ a.txt", 1, "at least 20"));
}

} // namespace
} // namespace quoin::testing
