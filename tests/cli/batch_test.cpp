#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Batch : public ProgramTest {
protected:
  void SetUp() override {
    write("letter.typ", "#let greet() = { for _ in range(300) {}; sys.inputs.name }\nDear "
                        "#greet(), #int(sys.inputs.sum)");
  }

  static std::string batch(const std::string& flags) { return "quoin batch letter.typ " + flags; }
};

TEST_F(Batch, TreatsEachRowAsData) {
  write("rows.csv", "name,sum\nAda,1\n\"#panic(), \"\"B\"\"\",2\n");
  ASSERT_TRUE(ends(batch("--data rows.csv --output 'out/{n}.pdf' -j 1"), 0, "2 written"));
  EXPECT_EQ(pdf_words("out/1.pdf"), "Dear Ada, 1");
  EXPECT_EQ(pdf_words("out/2.pdf"), "Dear #panic(), \"B\", 2");
}

TEST_F(Batch, CompilersShareNoLibrarysState) {
  ASSERT_TRUE(ends(
      "cd $SOURCE/tests; cp cli/every_library.typ plugins/library/wasm/sample.wasm "
      "plugins/library/images/{corners.*,turned.jpg} "
      "plugins/library/vector-images/two-pages.pdf plugins/library/bibliography/works.bib $OLDPWD",
      0));
  write("rows.csv", "row\n1\n2\n3\n4\n");
  for (const std::string format : {"pdf", "svg"}) {
    ASSERT_TRUE(ends("quoin batch every_library.typ --data rows.csv --jobs 4 --creation-timestamp "
                     "0 --output '{n}." +
                         format + "'",
                     0, "4 written"));
    EXPECT_EQ(run("cksum [1-4]." + format + " | cut -d ' ' -f 1 | uniq | wc -l").output, "1\n");
  }
}

TEST_F(Batch, ReportsABadRowAndGoesOn) {
  write("rows.jsonl",
        "{\"name\": \"A\", \"sum\": \"many\"}\n\n{broken\n[1]\n{\"name\": \"D\", \"sum\": 4}\n");
  const std::string errors = run(batch("--data rows.jsonl --output '{name}.pdf'")).errors;
  EXPECT_TRUE(mentions(errors, "row 1 (rows.jsonl:1): its document is faulty"));
  EXPECT_TRUE(mentions(errors, "row 2 (rows.jsonl:3)"));
  EXPECT_TRUE(mentions(errors, "1 written, 0 skipped, 3 failed"));
  EXPECT_EQ(pdf_words("D.pdf"), "Dear D, 4");
}

TEST_F(Batch, NamesStayInTheirFolderAndApart) {
  write("rows.csv", "name,sum\nA,1\n../B,2\nA,3\n..,4\n");
  const std::string errors = run(batch("--data rows.csv --output 'out/{name}.pdf'")).errors;
  EXPECT_TRUE(mentions(errors, "cannot be part of a file's name"));
  EXPECT_TRUE(mentions(errors, "already belongs to row 1"));
  EXPECT_EQ(run("find . -name '*.pdf'").output, "./out/A.pdf\n");
  EXPECT_EQ(pdf_words("out/A.pdf"), "Dear A, 1");
  EXPECT_TRUE(ends(batch("--data rows.csv --output '{nmae}.pdf'"), 2, "did you mean `name`?"));
}

TEST_F(Batch, Resumes) {
  write("rows.csv", "name,sum\nA,1\nB,2\n");
  write("1.pdf", "done");
  EXPECT_TRUE(
      ends(batch("--data rows.csv --output '{n}.pdf' --skip-existing"), 0, "1 written, 1 skipped"));
  EXPECT_EQ(read("1.pdf"), "done");
}

TEST_F(Batch, ShardsCoverEachRowOnce) {
  ASSERT_TRUE(
      ends("(echo name,sum; seq -f 'A,%g' 10) > rows.csv; seq 3 | parallel --will-cite -I @ " +
               batch("--data rows.csv --output 'shard@/{0n}.pdf' --shard @/3"),
           0));
  EXPECT_EQ(run("basename -a -s .pdf shard*/*.pdf | sort | xargs").output,
            "01 02 03 04 05 06 07 08 09 10\n");
}

TEST_F(Batch, ReadsDataAsSpreadsheetsSaveIt) {
  write("clean.csv", "name,sum\nZoë,1\nBo,2\n");
  for (const std::string conversion :
       {"iconv -t UTF-16", "tr , ';'", R"(tr , '\t')", R"(tr '\n' '\r')",
        R"(sed 's/$/\r/; 1s/^/\xEF\xBB\xBF/')", R"(sed '1i Sales 2024\n'; echo ,)",
        R"(sed 's/ë/e\xCC\x88/; s/$/,/; G')", R"(sed 's/,/|/; 1i sep=|')"}) {
    EXPECT_TRUE(ends("rm -f *.pdf; {\n" + conversion + "\n} < clean.csv > rows.csv; " +
                         batch("--data rows.csv --output '{name}.pdf'"),
                     0, "2 written"))
        << conversion;
    EXPECT_EQ(pdf_words("Zoë.pdf"), "Dear Zoë, 1") << conversion;
  }
  EXPECT_TRUE(
      ends("iconv -t CP1252 clean.csv > rows.csv; " + batch("--data rows.csv --output '{n}.pdf'"),
           2, "save it again as UTF-8"));
}

} // namespace
} // namespace quoin::testing
