#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Proof : public ProgramTest {
protected:
  /// The text starts on line 2, on small pages.
  std::string findings(const std::string& text, const std::string& options = "") const {
    write("quoin.yaml", "fonts: {warn-of-substitutes: false}");
    write(
        "a.typ",
        "#set page(width: 200pt, height: 140pt, margin: 15pt, numbering: \"1\");#set text(8pt)\n" +
            text);
    const Workspace::Run result = run("quoin proof a.typ --diagnostic-format short " + options);
    EXPECT_EQ(result.status, result.errors.empty() ? 0 : 1);
    return result.errors;
  }
};

TEST_F(Proof, FindsWhatTheMendsMend) {
  for (const auto& [text, words] :
       {std::pair{
            "a #v(64pt)\nb#footnote[c] #lorem(18)",
            "a.typ:3:3: warning: page 2: a footnote's mark is here, but its text begins on page 1"},
        {"#ref(<f>, form: \"page\") #v(60pt)\n#figure(rect(height: 60pt), placement: top) <f> b",
         "a.typ:2:2: warning: page 1: a reference names page 1 for the figure that is printed on "
         "page 2"},
        {"#set page(columns: 2)\n#figure(rect(height: 50pt), caption: [a], placement: top)\n"
         "#figure(rect(width: 100%, height: 50pt), placement: bottom, scope: \"parent\")",
         "is printed over"},
        {"#set math.equation(numbering: \"(1)\")\n$ a + b + c + d + e + f + g + h + i + j + k + l "
         "= 9 $",
         "an equation's number is printed over a formula"},
        {"$(#range(30).map(n => $#n,$).join())$", "a formula runs off the paper"}}) {
    EXPECT_TRUE(mentions(findings(text), words)) << text;
    EXPECT_EQ(findings(text, "--mend"), "");
  }
}

TEST_F(Proof, FindsWhatAnAuthorMustMend) {
  EXPECT_TRUE(mentions(findings("#box(width: 182pt)[#h(1fr) a]"), "past the margin"));
  EXPECT_TRUE(mentions(findings("#grid(columns: (9pt, 90pt))[unbreakable][neighbour]"),
                       "the text \"neighbour\" is printed over the text \"unbreakable\""));
  EXPECT_TRUE(
      mentions(findings("#show heading: set block(sticky: false)\na #v(80pt)\n= Alone\n#lorem(30)"),
               "a.typ:4:3: warning: page 1: a heading"));
  EXPECT_TRUE(mentions(findings("#set par(justify: true)\na b #box(width: 165pt)"), "very loose"));
  EXPECT_TRUE(mentions(findings("\\u{10FFFD}"), "no font has a glyph"));
  EXPECT_TRUE(mentions(findings("#image(bytes((0,) * 400), format: (encoding: \"luma8\", width: "
                                "20, height: 20), width: 1in)"),
                       "only 20 pixels an inch"));
}

TEST_F(Proof, LeavesAloneWhatIsPlacedOnPurpose) {
  EXPECT_EQ(findings("#set page(background: [under], foreground: [#h(190pt) over])\n"
                     "words #place(top, dx: -14pt)[words] #move(dx: -14pt)[moved]\n"
                     "#pad(x: -14pt)[wide] #rotate(90deg)[#lorem(9)] #line(length: 300pt)"),
            "");
}

TEST_F(Proof, MarksItsFindingsInAPdf) {
  findings("#box(width: 182pt)[#h(1fr) a]", "marked.pdf");
  EXPECT_TRUE(ends("qpdf --check marked.pdf", 0));
  EXPECT_TRUE(mentions(run("mutool trace marked.pdf").output, "<stroke_path"));
}

TEST_F(Proof, HasNoFindingInTheExamples) {
  run("cp -r $SOURCE/examples/. .");
  EXPECT_TRUE(ends("for example in *.typ; do quoin proof $example || exit 1; done", 0));
}

} // namespace
} // namespace quoin::testing
