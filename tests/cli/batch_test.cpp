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
        R"(sed 's/ë/e\xCC\x88/; s/$/,/; G')", R"(sed 's/,/|/; 1i sep=|')", "tr , '|'",
        "iconv -t CP1252", "sed '1i Sales,March 2024'"}) {
    EXPECT_TRUE(ends("rm -f *.pdf; {\n" + conversion + "\n} < clean.csv > rows.csv; " +
                         batch("--data rows.csv --output '{name}.pdf'"),
                     0, "2 written"))
        << conversion;
    EXPECT_EQ(pdf_words("Zoë.pdf"), "Dear Zoë, 1") << conversion;
  }
}

/// Each row's document is its data.
class BatchData : public ProgramTest {
protected:
  void SetUp() override {
    write("all.typ", "#sys.inputs.pairs().map(pair => pair.map(str).join(\"=\")).join(\"/\")");
  }

  static std::string batch(const std::string& flags) {
    return "quoin batch all.typ --output 'o/{n}.txt' --data " + flags;
  }

  std::string rows_of(const std::string& data, const std::string& flags = "") {
    write("rows.csv", data);
    errors = run("rm -rf o; " + batch("rows.csv " + flags)).errors;
    return run("cat o/*.txt").output;
  }

  std::string errors;
};

TEST_F(BatchData, ChoosesTheDelimiterUnderWhichRowsAgree) {
  EXPECT_EQ(rows_of("Name, Vorname;Betrag\nMeier, Anna;150\n"),
            "Name, Vorname=Meier, Anna/Betrag=150\n");
  EXPECT_TRUE(mentions(errors, "splitting it at semicolons"));
  EXPECT_EQ(rows_of("Betrag\n1,50\n2,25\n"), "Betrag=1,50\nBetrag=2,25\n");
  EXPECT_EQ(rows_of("a,b;c\n1,2;3\n"), "");
  EXPECT_TRUE(mentions(errors, "choose one with --delimiter"));
  EXPECT_EQ(rows_of("a,b;c\n1,2;3\n", "--delimiter ';'"), "a,b=1,2/c=3\n");
}

TEST_F(BatchData, TellsATitleFromTheHeader) {
  EXPECT_EQ(rows_of("Invoices,March 2024\nnumber,name\n1,A\n"), "number=1/name=A\n");
  EXPECT_TRUE(mentions(errors, "taking line 2 as the header"));
  EXPECT_EQ(rows_of("name,sum\nA,many\nB,2\n"), "name=A/sum=many\nname=B/sum=2\n");
  EXPECT_EQ(rows_of("x,y\na,b\nc,d\n", "--header-row 2"), "a=c/b=d\n");
}

TEST_F(BatchData, KeepsUnnamedColumns) {
  EXPECT_EQ(rows_of("a,,\n1,x,y\n2\n"), "a=1/=x/column-3=y\na=2/=/column-3=\n");
}

TEST_F(BatchData, AnOpenQuoteCostsOnlyItsRow) {
  EXPECT_EQ(rows_of("a,b\n1,\"open\n2,x\n3,\"closed\"\n"), "a=2/b=x\na=3/b=closed\n");
  EXPECT_TRUE(mentions(errors, "2 written, 0 skipped, 1 failed"));
}

TEST_F(BatchData, ReadsOtherEncodings) {
  EXPECT_EQ(rows_of("a\n\x80\n"), "a=€\n");
  EXPECT_TRUE(mentions(errors, "Windows-1252"));
  EXPECT_EQ(rows_of("a\n\xC4\n", "--encoding windows-1251"), "a=Д\n");
}

TEST_F(BatchData, ReadsJsonArraysAndStandardInput) {
  write("rows.json", "[\n {\"a\": \"],\\\"\"},\n 5,\n {\"a\": 2}\n]");
  EXPECT_TRUE(ends(batch("rows.json"), 1, "row 2 (rows.json:3)"));
  EXPECT_EQ(run("cat o/*").output, "a=],\"\na=2\n");
  EXPECT_TRUE(ends(batch("- < rows.json"), 1, "2 written"));
  EXPECT_TRUE(ends("printf 'a\\n1\\n' | " + batch("-"), 0, "1 written"));
  EXPECT_TRUE(ends("head -c 20 rows.json > cut.json; " + batch("cut.json"), 2, "ends inside"));
}

TEST_F(BatchData, WarnsOfAColumnThatTheRowsNumberHides) {
  rows_of("n\n7\n");
  EXPECT_TRUE(mentions(errors, "not the column \"n\""));
}

TEST_F(BatchData, StopsOnceOnAFullDisk) {
  write("rows.csv", "a\n1\n2\n3\n");
  const auto result =
      run("mkdir o; for n in 1 2 3; do ln -s /dev/full o/$n.txt; done; " + batch("rows.csv"));
  EXPECT_EQ(result.status, 1);
  EXPECT_TRUE(mentions(result.errors, "the disk is full, so the batch stops with 3 rows to go"));
  EXPECT_FALSE(mentions(result.errors, "faulty"));
}

TEST_F(BatchData, RemovesWhatAKilledBatchLeft) {
  write("rows.csv", "a\n1\n");
  write("o/.quoin-0123456789abcdef-0.tmp", "half");
  ASSERT_TRUE(ends(batch("rows.csv --skip-existing"), 0));
  EXPECT_EQ(run("ls -A o").output, "1.txt\n");
}

TEST_F(BatchData, RowsWithTheSameGlyphsGiveTheBytesOfSingleCompilations) {
  write("rows.csv", "a\nxyz\nzyx\n");
  ASSERT_TRUE(ends(
      "export SOURCE_DATE_EPOCH=0; quoin batch all.typ --data rows.csv --output '{n}.pdf' -j 1 &&"
      "quoin compile all.typ --input a=zyx && cmp all.pdf 2.pdf",
      0));
}

} // namespace
} // namespace quoin::testing
