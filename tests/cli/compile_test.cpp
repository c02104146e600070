#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

using Compile = ProgramTest;

TEST_F(Compile, WritesAValidPdfBesideTheInput) {
  write("my notes/ä.typ", "Hello");
  ASSERT_TRUE(ends("quoin c 'my notes/ä.typ' && qpdf --check 'my notes/ä.pdf'", 0));
  EXPECT_EQ(pdf_words("my notes/ä.pdf"), "Hello");
}

TEST_F(Compile, PipesFromInputToOutput) {
  ASSERT_TRUE(
      ends("echo '#sys.inputs.word' | quoin compile --input word='#piped' - - > out.pdf", 0));
  EXPECT_EQ(pdf_words("out.pdf"), "#piped");
}

TEST_F(Compile, NumbersPictures) {
  write("a.typ", "#set page(width: 1in, height: 1in)\n#for _ in range(9) { pagebreak() }");
  ASSERT_TRUE(ends("quoin compile a.typ '{p}-{0p}-{t}.png' --pages 2,10- --ppi 10", 0));
  EXPECT_EQ(run("ls *.png").output, "10-10-10.png\n2-02-10.png\n");
  EXPECT_TRUE(ends("quoin compile a.typ one.svg", 1, "{p}"));
  EXPECT_EQ(run("ls -A | grep -c -e tmp -e svg").output, "0\n");
}

TEST_F(Compile, KeepsTheEarlierOutputAfterAFault) {
  write("a.typ", "#panic()");
  write("a.pdf", "earlier");
  EXPECT_TRUE(ends("quoin compile a.typ --diagnostic-format short", 1, "a.typ:1:2: error: "));
  write("a.typ", "#lorem(9000)");
  EXPECT_TRUE(ends("ulimit -f 4; quoin compile a.typ", 1, "cannot write a.pdf: File too large"));
  EXPECT_EQ(read("a.pdf"), "earlier");
}

TEST_F(Compile, ReportsWhatItCannotWrite) {
  write("a.typ", "Hello");
  EXPECT_TRUE(ends("quoin compile a.typ nowhere/a.pdf", 1, "cannot write nowhere/a.pdf"));
  EXPECT_TRUE(ends("quoin compile a.typ - > /dev/full", 1, "No space left"));
}

TEST_F(Compile, TellsWrongCallsFromFaultyDocuments) {
  write("a.typ", "Hello");
  EXPECT_TRUE(ends("quoin compile", 2, "input"));
  EXPECT_TRUE(ends("quoin compile b.typ", 2, "cannot find the input b.typ"));
  EXPECT_TRUE(ends("quoin compile a.typ a.doc", 2, "the format `doc`"));
  EXPECT_TRUE(ends("quoin compile a.typ --pages 3-1", 2, "rising range"));
  EXPECT_TRUE(ends("quoin compile a.typ a.typ --format pdf", 2, "overwrite the input"));
}

TEST_F(Compile, ShowsTheLineTheHintsAndTheCalls) {
  write("a.typ", "#let f(size) = sise\n#f(1)");
  EXPECT_EQ(run("quoin compile a.typ").errors, "error: unknown variable: sise\n"
                                               " --> a.typ:1:16\n"
                                               "1 | #let f(size) = sise\n"
                                               "  |                ^^^^\n"
                                               "  hint: did you mean `size`?\n"
                                               "note: in this call of `f`\n"
                                               " --> a.typ:2:2\n"
                                               "2 | #f(1)\n"
                                               "  |  ^^^^\n\n");
  EXPECT_TRUE(ends("quoin --color always compile a.typ", 1, "\x1B[1;31merror"));
  EXPECT_TRUE(ends("quoin compile a.typ --diagnostic-format json", 1,
                   R"("file":"a.typ","line":1,"column":16,"end-line":1,"end-column":20)"));
}

TEST_F(Compile, CanDenyWarnings) {
  write("a.typ", "**");
  EXPECT_TRUE(ends("quoin compile a.typ --deny-warnings", 1, "error: there is no text"));
  EXPECT_FALSE(has("a.pdf"));
}

TEST_F(Compile, GivesTheSameBytesForAnyNumberOfThreads) {
  write("a.typ", "#set par(justify: true)\n#for n in range(60) [= Part #n\n#lorem(200 + n)]");
  EXPECT_TRUE(ends("export SOURCE_DATE_EPOCH=1000; quoin compile -j 1 a.typ 1.pdf && quoin compile "
                   "-j 4 a.typ 4.pdf && cmp 1.pdf 4.pdf",
                   0));
}

TEST_F(Compile, ListsDependenciesAndTimings) {
  write("a.typ", "#include \"b c.typ\"");
  write("b c.typ", "Hello");
  EXPECT_EQ(run("quoin compile a.typ --make-deps - --timings t.json").output,
            "a.pdf: a.typ b\\ c.typ\n");
  EXPECT_EQ(run("quoin compile a.typ --deps -").output,
            "{\"inputs\":[\"a.typ\",\"b c.typ\"],\"outputs\":[\"a.pdf\"]}\n");
  EXPECT_TRUE(mentions(read("t.json"), R"({"name":"layout pass 1","ph":"X")"));
}

TEST_F(Compile, ReadsSourcesAsEditorsSaveThem) {
  write("clean.typ", "= Grüße\nZeile");
  ASSERT_TRUE(
      ends(R"(printf '\xEF\xBB\xBF' | cat - clean.typ > mark.typ; sed 's/$/\r/' clean.typ > crlf.typ
                      iconv -t UTF-16 clean.typ > wide.typ; iconv -t UTF-16BE clean.typ > bare.typ; iconv -t CP1252 clean.typ > legacy.typ)",
           0));
  for (const std::string name : {"mark", "crlf", "wide", "bare"}) {
    EXPECT_TRUE(ends("quoin compile " + name + ".typ", 0));
    EXPECT_EQ(pdf_words(name + ".pdf"), "Grüße Zeile") << name;
  }
  EXPECT_TRUE(ends("quoin compile legacy.typ", 1, "save it again as UTF-8"));
}

TEST_F(Compile, ReadsNothingOutsideTheRoot) {
  write("secret.txt", "secret");
  write("project/a.typ", "#read(\"link.txt\")");
  EXPECT_TRUE(ends("ln -s ../secret.txt project/link.txt; quoin compile project/a.typ", 1,
                   "a symbolic link leads out"));
  EXPECT_TRUE(ends("TYPST_ROOT=. quoin compile project/a.typ", 0));
  EXPECT_TRUE(ends("quoin compile project/a.typ", 1, "--follow-links"));
  EXPECT_TRUE(ends("quoin compile project/a.typ --follow-links", 0));
  EXPECT_TRUE(
      ends("echo 'files: {follow-links: true}' > project/quoin.yaml; quoin compile project/a.typ",
           2, "may not set"));
}

TEST_F(Compile, ReadsSourceAndDataFromNamedPipes) {
  ASSERT_TRUE(ends(
      R"(mkfifo a.typ n.json; echo '#json("n.json") and #json("n.json")' > a.typ & echo 7 > n.json & quoin compile a.typ)",
      0));
  EXPECT_EQ(pdf_words("a.pdf"), "7 and 7");
  ASSERT_TRUE(ends("quoin compile <(echo Substituted) b.pdf", 0));
  EXPECT_EQ(pdf_words("b.pdf"), "Substituted");
}

TEST_F(Compile, StopsAtItsLimits) {
  write("slow.typ", "#for a in range(100000) { for b in range(100000) {} }");
  EXPECT_TRUE(ends("quoin compile slow.typ --timeout 0.2", 1, "longer than its limit of 0.2 s"));
  write("large.typ", "#let all = ()\n#for a in range(100000) { all.push(range(10000)) }");
  EXPECT_TRUE(ends("quoin compile large.typ --max-memory 100", 1, "limit of 100 MiB"));
}

TEST_F(Compile, LeavesNothingBehindWhenInterrupted) {
  write("slow.typ", "#for a in range(100000) { for b in range(100000) {} }");
  EXPECT_TRUE(ends("timeout --preserve-status 0.5 quoin compile slow.typ", 128 + SIGTERM));
  EXPECT_EQ(run("ls -A | grep -c -e tmp -e pdf").output, "0\n");
}

TEST_F(Compile, AnswersQueries) {
  write("a.typ", "#metadata((n: 1)) <fact>\n= Title");
  EXPECT_EQ(run("quoin query a.typ '<fact>' --field value --one").output, "{\"n\":1}\n");
  EXPECT_EQ(run("quoin query a.typ heading --field level --format yaml").output, "- 1\n");
  EXPECT_TRUE(ends("quoin query a.typ figure --one", 1, "exactly one element, found 0"));
}

TEST_F(Compile, EvaluatesCode) {
  write("a.typ", "= One\n= Two\n#context [#metadata(target()) <target>]");
  EXPECT_EQ(run("quoin eval '(sum: 1 + 2)'").output, "{\"sum\":3}\n");
  EXPECT_EQ(run("quoin eval 'query(heading).len()' --in a.typ").output, "2\n");
  EXPECT_EQ(run("quoin query a.typ '<target>' --field value --one --target html").output,
            "\"html\"\n");
  EXPECT_TRUE(ends("quoin eval 'nothing'", 1, "unknown variable"));
}

TEST_F(Compile, NeverReplacesAFileThatItRead) {
  write("form.typ", "#read(\"form.txt\")");
  write("form.txt", "the original");
  EXPECT_TRUE(ends("quoin compile form.typ form.txt", 1, "form.txt"));
  EXPECT_TRUE(ends("ln -s form.txt link.pdf; quoin compile form.typ link.pdf", 1));
  EXPECT_TRUE(ends("quoin compile form.typ --deps form.txt", 1));
  EXPECT_EQ(read("form.txt"), "the original");
}

TEST_F(Compile, WritesThroughADanglingLink) {
  write("a.typ", "Hello");
  ASSERT_TRUE(ends("mkdir out; ln -s out/real.pdf a.pdf; quoin compile a.typ && test -L a.pdf", 0));
  EXPECT_EQ(pdf_words("out/real.pdf"), "Hello");
}

TEST_F(Compile, FilesThatAreParsedEarlyReportTheirFaultsInTurn) {
  write("a.typ", "#include \"first.typ\"\n#include \"missing.typ\"\n#include \"deep.typ\"");
  write("first.typ", "#panic(\"the first\")");
  write("deep.typ", "#" + std::string(100'000, '('));
  EXPECT_TRUE(ends("quoin compile a.typ --jobs 4", 1, "the first"));
  write("first.typ", "#lorem(50000)");
  EXPECT_TRUE(ends("quoin compile a.typ --jobs 4", 1, "missing.typ"));
  write("missing.typ", "");
  EXPECT_TRUE(ends("ulimit -s 128; quoin compile a.typ --jobs 4", 1, "nested too deeply"));
}

TEST_F(Compile, ListsDependenciesAfterAnErrorToo) {
  write("a.typ", "#include \"b.typ\"");
  write("b.typ", "#panic()");
  EXPECT_EQ(run("quoin compile a.typ --deps -").output,
            "{\"inputs\":[\"a.typ\",\"b.typ\"],\"outputs\":null}\n");
  EXPECT_TRUE(ends("quoin compile a.typ - --deps -", 2, "cannot both go to standard output"));
}

#ifndef QUOIN_SANITIZED
TEST_F(Compile, NeedsLittleRoomForData) {
  write("a.typ", "Hello");
  EXPECT_TRUE(ends("ulimit -d 300000; quoin compile a.typ", 0));
}
#endif

TEST_F(Compile, EndsInsideALibrarysLongCall) {
  write("a.typ",
        "#set page(width: 400cm, height: 400cm, fill: gradient.conic(..color.map.rainbow))\nA");
  write("a.png", "earlier");
  EXPECT_TRUE(
      ends("timeout --kill-after 20 --preserve-status 0.5 quoin compile a.typ a.png --ppi 90",
           128 + SIGTERM));
  EXPECT_TRUE(ends("quoin compile a.typ a.png --ppi 90 --timeout 0.5", 1, "limit of 0.5 s"));
  EXPECT_EQ(read("a.png"), "earlier");
  EXPECT_EQ(run("ls -A | grep -c tmp").output, "0\n");
}

TEST_F(Compile, AnswersAsTypstsProgramDoes) {
  EXPECT_TRUE(ends("quoin compiel a.typ", 2, "did you mean `compile`?"));
  EXPECT_TRUE(mentions(run("quoin help watch").output, "--no-serve"));
  EXPECT_TRUE(mentions(run("TYPST_FEATURES=html,bundle quoin info --format json").output,
                       R"("features":{"html":true,"bundle":true,"a11y-extras":false})"));
  for (const std::string shell : {"bash", "elvish", "fish", "powershell", "zsh"}) {
    EXPECT_TRUE(mentions(run("quoin completions " + shell).output, "deps-format")) << shell;
  }
}

} // namespace
} // namespace quoin::testing
