#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Formatting : public ProgramTest {
protected:
  std::string formatted(const std::string& text) const {
    write("a.typ", text);
    return run("quoin format --line-width 40 - < a.typ").output;
  }
};

TEST_F(Formatting, IndentsAndWrapsCode) {
  EXPECT_EQ(formatted("#let  f(a,b:1)={\nif a{b}else{-a} // why\n\n\n\n      (a ,).map(x=>x+1)}\n"),
            "#let f(a, b: 1) = {\n  if a { b } else { -a } // why\n\n  (a,).map(x => x + 1)\n}\n");
  EXPECT_EQ(formatted("#set page(paper:\"a5\",margin:(x:1cm,y:2cm),columns:2)"),
            "#set page(\n  paper: \"a5\",\n  margin: (x: 1cm, y: 2cm),\n  columns: 2,\n)");
  EXPECT_EQ(formatted("#table(columns:2,\r\n[a],[b],\r\n[c],[d])\r\n"),
            "#table(\r\n  columns: 2,\r\n  [a], [b],\r\n  [c], [d],\r\n)\r\n");
  EXPECT_EQ(formatted("#{\nblock[\n- a\n   - b\n]\n}"),
            "#{\n  block[\n    - a\n       - b\n  ]\n}");
}

TEST_F(Formatting, LeavesProseAndCommentsAlone) {
  const std::string text =
      "Some   prose with a #link(\"https://example.org/a/long/address\")[link] in it.  \n//a   "
      "comment\n$a+  b$ `raw  `\n";
  EXPECT_EQ(formatted(text), text);
}

TEST_F(Formatting, ChecksAndSparesFaultyFiles) {
  write("good.typ", "#f(1,2)");
  write("bad.typ", "#f(1,2");
  EXPECT_EQ(run("quoin format --check good.typ").output, "good.typ is not formatted\n");
  EXPECT_TRUE(ends("quoin format .", 1, "bad.typ:1:3"));
  EXPECT_EQ(read("good.typ") + read("bad.typ"), "#f(1, 2)#f(1,2");
  EXPECT_TRUE(ends("quoin format --check good.typ", 0));
}

TEST_F(Formatting, IsIdempotentAndKeepsThePages) {
  const std::string compile = R"sh(for file in documents/*.typ examples/*.typ; do
      quoin compile $file - --root . --creation-timestamp 0 --no-pdf-tags 2>/dev/null | cksum; done)sh";
  run("cp -r $SOURCE/examples $SOURCE/tests/{documents,assets} .");
  const std::string before = run(compile).output;
  for (const std::string width : {"100", "30"}) {
    ASSERT_TRUE(ends("quoin format documents examples --line-width " + width, 0));
    EXPECT_EQ(run("quoin format documents examples --check --line-width " + width).output, "");
  }
  ASSERT_FALSE(ends("diff -r examples $SOURCE/examples", 0));
  // A document shows this file's text.
  run("cp $SOURCE/tests/documents/lib/format.typ documents/lib");
  EXPECT_EQ(run(compile).output, before);
}

} // namespace
} // namespace quoin::testing
