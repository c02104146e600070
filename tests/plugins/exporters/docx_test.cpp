#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Word : public ProgramTest {
protected:
  /// A part of the file that the source gives.
  std::string part(const std::string& source, const std::string& name = "document") {
    write("a.typ", source);
    EXPECT_TRUE(ends("quoin compile a.typ a.docx", 0));
    return run("unzip -p a.docx word/" + name + ".xml").output;
  }
  /// What Pandoc reads in it.
  std::string markdown(const std::string& source) {
    part(source);
    return run("pandoc a.docx -t markdown --wrap none").output;
  }
};

TEST_F(Word, HasRealHeadingsListsNotesAndLinks) {
  const std::string text = markdown(R"(= Results
Some _words_#footnote[A note.] and #link("https://example.org")[a link].
- One
  + Two)");
  for (const char* expected : {"# Results", "*words*[^1]", "[^1]: A note.", "(https://example.org)",
                               "-   One", "1.  Two"}) {
    EXPECT_TRUE(mentions(text, expected));
  }
}

TEST_F(Word, ARestyledHeadingKeepsItsRole) {
  EXPECT_TRUE(mentions(
      markdown("#show heading: it => block(text(20pt, upper(it.body)))\n= Results"), "# RESULTS"));
}

TEST_F(Word, EquationsCanBeEdited) {
  EXPECT_TRUE(mentions(markdown("$ sqrt(x) / 2 + y^2 $"), R"(\frac{\sqrt{x}}{2} + y^{2})"));
}

TEST_F(Word, TablesHaveSpansAndRepeatedHeaders) {
  const std::string xml = part("#table(columns: 2, table.header(table.cell(colspan: 2)[H]), "
                               "table.cell(rowspan: 2)[a], [b], [c])");
  for (const char* expected : {"<w:tblHeader", "<w:gridSpan", "<w:vMerge"}) {
    EXPECT_TRUE(mentions(xml, expected));
  }
}

TEST_F(Word, KeepsThePagesSetUp) {
  const std::string source = "#set page(width: 500pt, height: 600pt, columns: 2, numbering: "
                             "\"1\")\n#set text(lang: \"he\")\nשלום";
  const std::string xml = part(source);
  for (const char* expected : {R"(w:w="10000" w:h="12000")", R"(<w:cols w:num="2")", "<w:bidi"}) {
    EXPECT_TRUE(mentions(xml, expected));
  }
  EXPECT_TRUE(mentions(part(source, "footer*"), "PAGE"));
}

TEST_F(Word, AHeaderDoesNotNameTheNextSectionsHeading) {
  const std::string headers = part(
      R"(#set page(header: context query(heading.where().before(here())).map(it => it.body).join())
Front
#set page(margin: 1cm, header: none)
= Later)",
      "header*");
  EXPECT_FALSE(mentions(headers, "Later"));
}

TEST_F(Word, ADrawingIsSvgWithAFallback) {
  EXPECT_TRUE(mentions(part("#rotate(30deg, context [Slanted])"), R"(descr="Slanted")"));
  const std::string files = run("unzip -Z1 a.docx").output;
  EXPECT_TRUE(mentions(files, ".svg"));
  EXPECT_TRUE(mentions(files, ".png"));
}

TEST_F(Word, TakesTheStylesOfAReference) {
  part("#set text(23pt)\nWords");
  ASSERT_TRUE(ends("mv a.docx house.docx", 0));
  write("quoin.yaml", "exporters: {docx: {reference: house.docx}}");
  EXPECT_TRUE(mentions(part("Words", "styles"), R"(<w:sz w:val="46"/>)"));
  write("house.docx", "no archive");
  EXPECT_TRUE(ends("quoin compile a.typ a.docx", 1, "does not name a Word document"));
}

TEST_F(Word, WarnsOfWhatItCannotCarry) {
  write("a.typ", "A\n#place(top)[B]");
  EXPECT_TRUE(ends("quoin compile a.typ a.docx", 0, "a.typ:2"));
}

TEST_F(Word, FieldsAreContentControls) {
  const std::string xml = part(R"(#import quoin: form
#form.text("note", value: "a\nb", lines: 2, description: "Your note")#form.checkbox("news", checked: true)
#form.choice("land", (de: "Germany", fr: "France"), value: "fr", read-only: true)
#form.radio("day", "sat"))");
  for (const char* expected :
       {R"(<w:alias w:val="Your note"/><w:tag w:val="note"/>)", R"(<w14:checked w14:val="1"/>)",
        R"(w:displayText="Germany" w:value="de")", ">France</w:t>", "sdtContentLocked"}) {
    EXPECT_TRUE(mentions(xml, expected));
  }
  EXPECT_EQ(run("unzip -p a.docx word/document.xml | grep -o '<w:sdt>' | wc -l").output, "4\n");
  EXPECT_TRUE(ends("quoin compile a.typ a.docx --diagnostic-format short", 0,
                   "a.typ:4:2: warning: Word has no radio buttons"));
}

TEST_F(Word, ABookHasFacingPagesAndPlainOpenings) {
  const std::string source = R"(#set page(margin: (inside: 3cm, outside: 2cm), header: context {
  if query(heading).all(it => it.location().page() != here().page()) {
    if calc.odd(here().page()) [Recto] else [Verso]
  }
})
#show heading: it => pagebreak(weak: true, to: "odd") + it
= One
= Two)";
  const std::string xml = part(source);
  for (const char* expected : {R"(w:val="oddPage")", R"(w:type="even")", "<w:titlePg/>"}) {
    EXPECT_TRUE(mentions(xml, expected));
  }
  EXPECT_EQ(run("unzip -p a.docx word/document.xml | grep -o '<w:titlePg' | wc -l").output, "2\n");
  EXPECT_TRUE(mentions(part(source, "header1"), "Recto"));
  EXPECT_TRUE(mentions(part(source, "header2"), "Verso"));
  EXPECT_TRUE(mentions(part(source, "settings"), "<w:mirrorMargins/><w:evenAndOddHeaders/>"));
}

TEST_F(Word, AReferenceToAPageIsAField) {
  const std::string source =
      "#set page(numbering: \"1\")\n= One <one>\n#ref(<one>, form: \"page\")";
  EXPECT_TRUE(mentions(part(source), R"(PAGEREF one \h)"));
  EXPECT_TRUE(mentions(markdown(source), "page\u00A0"));
}

TEST_F(Word, AFloatSpansTheColumns) {
  const std::string xml =
      part("#set page(columns: 2)\n#place(top, float: true, scope: \"parent\")[Title]\nText");
  EXPECT_LT(xml.find(R"(<w:cols w:num="1")"), xml.find(">Text<"));
  EXPECT_TRUE(mentions(xml, R"(<w:cols w:num="2")"));
}

TEST_F(Word, TheCaptionOfADrawingIsText) {
  EXPECT_TRUE(
      mentions(part("#figure(box(width: 2cm, height: 2cm, place(circle())), caption: [Moon])"),
               ": Moon</w:t>"));
}

TEST_F(Word, ATableThatIsDrawnIsATable) {
  const std::string text =
      markdown(R"(#let cell(x, width, body) = place(dx: x, box(width: width, height: 20pt, body))
#let row(cells) = block(cells + place(line(start: (0pt, 0pt), end: (100pt, 0pt))) + hide(rect()))
#grid(row(cell(0pt, 100pt)[Wide]), row(cell(50pt, 50pt)[Right] + cell(0pt, 50pt)[Left])))");
  EXPECT_LT(text.find("Left"), text.find("Right"));
  EXPECT_EQ(
      run("unzip -p a.docx word/document.xml | grep -o '<w:tbl>\\|gridSpan\\|<w:drawing'").output,
      "<w:tbl>\ngridSpan\n");
}

TEST_F(Word, AlignedLinesHaveNoAmpersands) {
  const std::string xml = part("$ a &= b \\\n &= c $");
  EXPECT_TRUE(mentions(xml, R"(<m:mcJc m:val="right"/>)"));
  EXPECT_FALSE(mentions(xml, "&amp;"));
  EXPECT_LT(xml.find("\u200B"), xml.find(">=<"));
}

TEST_F(Word, NamesSubstitutesForFontsAndEmbedsThemOnRequest) {
  const std::string source = "#set text(font: \"DejaVu Sans Mono\")\nWords";
  EXPECT_TRUE(mentions(part(source, "fontTable"), R"(<w:altName w:val="Courier New"/>)"));
  EXPECT_TRUE(mentions(part("Words", "fontTable"), R"(<w:altName w:val="Times New Roman"/>)"));
  EXPECT_FALSE(mentions(run("unzip -Z1 a.docx").output, ".odttf"));
  write("quoin.yaml", "exporters: {docx: {embed-fonts: true}}");
  EXPECT_TRUE(mentions(part(source, "fontTable"), "<w:embedRegular"));
  EXPECT_TRUE(mentions(run("unzip -Z1 a.docx").output, ".odttf"));
}

TEST_F(Word, APictureHoldsWhatReachesOutOfItsBox) {
  EXPECT_TRUE(mentions(
      part("#box(width: 20pt, height: 20pt, place(dx: -10pt, circle(radius: 10pt, fill: red)))"),
      R"(<wp:extent cx="381000" cy="254000"/>)"));
}

TEST_F(Word, NotesInTheForegroundFollowTheText) {
  const std::string xml = part(R"(#set page(foreground: context for note in query(metadata) {
  if note.location().page() == here().page() { place(note.value) + place(circle()) }
})
Text #metadata[Aside])");
  EXPECT_TRUE(mentions(xml, ">Aside<"));
  EXPECT_LT(xml.find(">Text"), xml.find(">Aside<"));
  EXPECT_FALSE(mentions(xml, "<w:drawing"));
}

TEST_F(Word, ATitlePageIsCentered) {
  const std::string xml = part("#page(margin: 1cm, align(horizon)[Title])\nText");
  EXPECT_LT(xml.rfind(R"(<w:vAlign w:val="center"/>)"), xml.find(">Text<"));
}

} // namespace
} // namespace quoin::testing
