#include "tests/plugins/export-pdf/pdf_test.h"

namespace quoin::testing {
namespace {

using PdfStructure = PdfTest;

TEST_F(PdfStructure, WordsOfALooseLineStayWhole) {
  // Whichever letter is the font's 32nd glyph stands inside a word.
  const std::string words = "aABCDEFGHIJKLMa aNOPQRSTUVWXYZa abcdefghijklma anopqrstuvwxyza";
  ASSERT_TRUE(
      exports("#set page(width: 460pt, margin: 10pt)\n" + words + "#linebreak(justify: true)"));
  EXPECT_EQ(run("pdftotext -raw a.pdf - | xargs | tr -d '\\n\\f'").output.substr(0, words.size()),
            words);
}

TEST_F(PdfStructure, HeadingsListsAndNotes) {
  ASSERT_TRUE(exports("= A\nb#footnote[c]\n- d\n"));
  EXPECT_EQ(roles(),
            "H1 P .Lbl ..Link ...Object .Note ..Lbl ...Link ....Object L .LI ..Lbl ..LBody");
}

TEST_F(PdfStructure, ARepeatedHeaderIsReadOnce) {
  ASSERT_TRUE(exports("#set page(height: 60pt, margin: 5pt)\n"
                      "#table(table.header(link(\"https://a.example\")[H]), [a], [b], [c])"));
  EXPECT_EQ(roles(),
            "Table .THead ..TR ...TH ....Link .....Object .TBody ..TR ...TD ..TR ...TD ..TR ...TD");
}

TEST_F(PdfStructure, OnlyPicturesAreFigures) {
  ASSERT_TRUE(exports("#figure(rect()) #figure[- a] #figure(alt: \"b\")[- a]"));
  EXPECT_EQ(roles(), "Figure L .LI ..Lbl ..LBody Figure");
}

TEST_F(PdfStructure, ATermOfTwoParagraphsIsOneItem) {
  ASSERT_TRUE(exports("/ a #parbreak() b: c"));
  EXPECT_EQ(run("pdfinfo -struct a.pdf | grep -c LI").output, "1\n");
}

TEST_F(PdfStructure, AStoryIsReadInOnePiece) {
  ASSERT_TRUE(exports("#quoin.send(\"s\")[one \\ two \\ three \\ four]\n"
                      "#quoin.receive(\"s\", height: 25pt)\nbetween\n#quoin.receive(\"s\")"));
  EXPECT_EQ(pdf_words("a.pdf"), "one two between three four");
  const std::string read_out = run("pdfinfo -struct-text a.pdf").output;
  EXPECT_LT(read_out.find("four"), read_out.find("between"));
}

TEST_F(PdfStructure, TagsCanBeLeftOut) {
  ASSERT_TRUE(exports("= A", "--no-pdf-tags"));
  EXPECT_FALSE(mentions(objects(), "/StructTreeRoot"));
}

TEST_F(PdfStructure, BookmarksLabelsAndDestinations) {
  ASSERT_TRUE(exports("#set page(numbering: \"i\")\n#set heading(numbering: \"1.1\")\n"
                      "= A (b) <a>\n#pagebreak()\n== \u00C4"));
  EXPECT_TRUE(mentions(run("mutool show a.pdf outline").output, "\"1 A (b)\""));
  EXPECT_TRUE(mentions(run("mutool show a.pdf outline").output, "\"1.1 \u00C4\"\t#page=2"));
  EXPECT_TRUE(mentions(run("pdfinfo -dests a.pdf").output, "\"a\""));
  EXPECT_TRUE(mentions(objects(), "/Nums [ 0 << /S /r >> ]"));
}

// libharu's own arrays hold 32,767 items, its strings 65,535 bytes, and its reals reach 32,767.
TEST_F(PdfStructure, TheLimitsOfLibharuDoNotShow) {
  ASSERT_TRUE(exports("#set document(description: \"d\" * 70000)\n"
                      "#set page(width: 40000pt, height: 20pt, margin: 0pt)\n#set text(1pt)\n"
                      "#(emph[a], strong[b]).join()\n#((emph[a] + strong[b]) * 17000)"));
  EXPECT_TRUE(mentions(run("pdfinfo a.pdf").output, "40000 x 20 pts"));
  EXPECT_TRUE(mentions(run("pdfinfo a.pdf").output, std::string(70000, 'd')));
  EXPECT_EQ(run("grep -ac '/S/Em' a.pdf").output, "17001\n");
}

TEST_F(PdfStructure, AnImageIsStoredOnce) {
  ASSERT_TRUE(exports(concat("#for _ in range(3) { ", picture, ") }")));
  EXPECT_EQ(run("grep -ac /Subtype/Image a.pdf").output, "1\n");
}

TEST_F(PdfStructure, In2025AGradientRunsFromTheStartOfALine) {
  ASSERT_TRUE(exports("// edition: 2025\n#set page(width: 20pt, height: 3pt, margin: "
                      "0pt)\n#line(start: (20pt, 0pt), "
                      "end: (0pt, 0pt), stroke: 8pt + gradient.linear(black, white))"));
  const std::string pixels = run("mutool draw -q -F pgm -o - a.pdf | tail -c 20").output;
  EXPECT_GT(static_cast<unsigned char>(pixels.at(2)), static_cast<unsigned char>(pixels.at(17)));
}

TEST_F(PdfStructure, AConicGradientCoversTallDelimiters) {
  const auto inked_rows = [&](const char* paint) {
    EXPECT_TRUE(exports(
        concat("#set page(width: 40pt, height: 120pt, margin: 0pt)\n#set text(fill: ", paint,
               ")\n$ lr((#none), size: #100pt) $")));
    return run("mutool draw -q -F pgm -o - a.pdf | tail -c 4800 | od -An -v -w40 -tu1 | "
               "grep -cE ' [0-9]{1,2}( |$)'")
        .output;
  };
  EXPECT_NEAR(std::stoi(inked_rows("gradient.conic(black, black)")), std::stoi(inked_rows("black")),
              12);
}

TEST_F(PdfStructure, ABookmarkHasOnlyTheWordsThatShow) {
  ASSERT_TRUE(exports("= A #hide[secret *b*] c#footnote[note] #metadata[d]"));
  EXPECT_TRUE(mentions(run("mutool show a.pdf outline").output, "\"A c\""));
}

TEST_F(PdfStructure, APrettyFileCanBeRead) {
  write("quoin.yaml", "exporters: {pdf: {pretty: true}}");
  ASSERT_TRUE(exports("#set document(title: \"a ) /b [\")\nword"));
  for (const char* part : {"\n  /Type /Page\n", "\n  /Title (a \\) /b [)\n", ")]TJ\n",
                           "\n  /MarkInfo <<\n    /Marked true\n  >>\n"}) {
    EXPECT_TRUE(mentions(read("a.pdf"), part));
  }
  EXPECT_EQ(pdf_words("a.pdf"), "word");
}

TEST_F(PdfStructure, ShowRulesLeaveListsAndTablesWellFormed) {
  ASSERT_TRUE(exports("#show list: emph\n- a"));
  EXPECT_EQ(roles(), "L .LI ..Lbl ..LBody");
  ASSERT_TRUE(exports("#show terms: it => [a #parbreak() b]\n/ a: b"));
  EXPECT_FALSE(mentions(roles(), "L "));
  ASSERT_TRUE(exports("#table(table.header[a])"));
  EXPECT_EQ(roles(), "Table .TR ..TH");
  ASSERT_TRUE(exports("#show table: it => [a #parbreak() #emph(it)]\n#table[b]"));
  EXPECT_TRUE(roles().ends_with("Table .TR ..TD")) << roles();
}

TEST_F(PdfStructure, CellsCanBeToldTheirPurpose) {
  ASSERT_TRUE(
      exports("#pdf.table-summary(summary: \"S\", table(columns: 2, "
              "table.header(pdf.data-cell[], [a]), pdf.header-cell(scope: \"row\")[b], [c]))"));
  EXPECT_EQ(roles(), "Table .THead ..TR ...TD ...TH .TBody ..TR ...TH ...TD");
  EXPECT_TRUE(mentions(read("a.pdf"), "/Scope/Row"));
  EXPECT_TRUE(mentions(read("a.pdf"), "/Summary(S)"));
}

TEST_F(PdfStructure, FiguresFormulasAndTablesOnOnePageHaveBoxes) {
  const auto boxes = [&](const char* text) {
    EXPECT_TRUE(exports(concat("#set page(width: 40pt, height: 40pt, margin: 0pt)\n", text)));
    return run("grep -ao '/Layout/BBox[^]]*' a.pdf").output;
  };
  EXPECT_EQ(boxes("#figure(rect(width: 10pt, height: 10pt, stroke: 2pt), caption: [a])"),
            "/Layout/BBox[14 29 26 41\n");
  EXPECT_EQ(boxes("#table(columns: 20pt, rows: 30pt, stroke: 2pt)[a]"),
            "/Layout/BBox[-2 8 22 42\n");
  EXPECT_NE(boxes("$x$"), "");
  EXPECT_EQ(boxes("#table(rows: 30pt)[a][b]"), "");
}

TEST_F(PdfStructure, TextCopiesAsItWasWritten) {
  // More glyphs than codes of one byte, and a letter with marks that have glyphs of their own.
  write("a.typ", "#set page(width: auto)\n#let all = (range(0x100, 0x180) + range(0x410, 0x450))"
                 ".map(str.from-unicode).join()\n#all x\\u{323}\\u{302}y");
  ASSERT_TRUE(ends("quoin compile a.typ", 0));
  const std::string copied = run("mutool draw -q -F txt a.pdf").output;
  EXPECT_TRUE(mentions(copied, "\u044D\u044E\u044F x\u0323\u0302y"));
  EXPECT_FALSE(mentions(copied, "\uFFFD"));
}

} // namespace
} // namespace quoin::testing
