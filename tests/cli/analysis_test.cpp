#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Analysis : public ProgramTest {
protected:
  std::string findings(const std::string& text) const {
    write("a.typ", text);
    return run("quoin check a.typ --diagnostic-format short").errors;
  }
};

TEST_F(Analysis, CheckLooksWhereNothingRuns) {
  EXPECT_EQ(findings("#let f(x) = if false { y }\n#if false { f(1, 2); f(); calc.sqr(2) }\n#let "
                     "g() = heading(levle: 1)[a]\n$alhpa$\n#set text(sise: 1pt)"),
            "a.typ:1:24: error: unknown variable: y\n"
            "a.typ:2:18: error: unexpected argument: the function takes at most 1 without a name\n"
            "a.typ:2:22: error: missing argument: x\n"
            "a.typ:2:32: error: the module `calc` does not contain `sqr`\n"
            "a.typ:3:20: error: unexpected argument: levle\n"
            "a.typ:4:2: error: unknown variable: alhpa\n"
            "a.typ:5:11: error: unexpected argument: sise\n");
}

TEST_F(Analysis, CheckFollowsImports) {
  write("b.typ", "#let twice(x) = 2 * x\n#let broken() = nothing");
  EXPECT_EQ(findings("#import \"b.typ\": *\n#twice()\n#import \"b.typ\": thrice"),
            "b.typ:2:17: error: unknown variable: nothing\n"
            "a.typ:2:2: error: missing argument: x\n"
            "a.typ:3:18: error: the module does not contain `thrice`\n");
}

TEST_F(Analysis, CheckRunsNothingAndAssumesTheBest) {
  EXPECT_EQ(findings("#panic()\n#let f(x) = x\n#(f = (a, b) => a)\n#f(1, 2)\n#let g(a, b) = "
                     "a\n#g(..(1, 2))\n#import \"c\" + \".typ\": *\n#anything"),
            "");
  EXPECT_TRUE(ends("for file in $SOURCE/examples/*.typ; do quoin check $file || exit; done", 0));
}

TEST_F(Analysis, CheckKnowsEachWayToWriteAColour) {
  write("a.typ", "#rgb(\"#abc\") #cmyk(red) #oklch(50%, 0.1, 3deg)");
  EXPECT_TRUE(ends("quoin check a.typ", 0));
}

TEST_F(Analysis, TraceTellsCallsRulesAndStyles) {
  write("a.typ", "#set text(red)\n#show emph: it => upper(it)\n#let mark(word) = "
                 "emph(word)\n#include \"b.typ\"\n#mark[tide]\nOther");
  write("b.typ", "= Title");
  const std::string trace = run("quoin trace a.typ:5").output;
  EXPECT_TRUE(mentions(trace, "call mark([tide]) → emph(body: [tide])  (a.typ:5)\n  call "
                              "emph([tide]) → emph(body: [tide])  (a.typ:3)\n"));
  EXPECT_LT(trace.find("show emph → "), trace.find("show emph, by its default rule"));
  EXPECT_TRUE(
      mentions(trace, "text [tide]  (a.typ:5)\n  with text.fill: rgb(\"#ff4136\")  (a.typ:1)\n"));
  EXPECT_FALSE(mentions(trace, "Other"));
  EXPECT_TRUE(mentions(run("quoin trace b.typ:1 --main a.typ").output,
                       "with text.weight: \"bold\", from an element"));
  EXPECT_TRUE(ends("quoin trace a.typ", 2, "a file and a line"));
}

} // namespace
} // namespace quoin::testing
