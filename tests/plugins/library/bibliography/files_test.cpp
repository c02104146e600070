#include "tests/harness/program_test.h"
#include "tests/harness/typesetter.h"

namespace quoin::testing {
namespace {

class BibliographyFiles : public ProgramTest {};

TEST_F(BibliographyFiles, EveryEncodingOfAReferenceManagerIsRead) {
  write("plain.bib", "@book{a,\n  author = {Éluard,\n Paul},\n  title = {Été}\n}\n");
  write("plain.yml", "a:\n  type: book\n  author: Éluard, Paul\n  title: Été\n");
  for (const char* extension : {"bib", "yml"}) {
    write("a.typ", concat("#bibliography(\"works.", extension, "\", full: true, title: none)"));
    for (const char* conversion : {"sed '1s/^/\\xEF\\xBB\\xBF/'", "sed 's/$/\\r/'",
                                   "iconv -f UTF-8 -t UTF-16", "iconv -f UTF-8 -t UTF-16BE"}) {
      ASSERT_TRUE(ends(concat(conversion, " < plain.", extension, " > works.", extension,
                              "; quoin compile a.typ"),
                       0));
      EXPECT_EQ(pdf_words("a.pdf"), "[1] P. Éluard, Été.") << conversion;
    }
  }
}

TEST_F(BibliographyFiles, DeepYamlIsRefused) {
  write("works.yml", "a:\n  title: " + std::string(200'000, '['));
  write("a.typ", "#bibliography(\"works.yml\")");
  EXPECT_TRUE(ends("quoin compile a.typ", 1, "nested more than 512 deep"));
}

TEST_F(BibliographyFiles, NotesAreNumberedWithAnEmptyCounter) {
  write("works.bib", "@book{a, title = {T}}");
  write("notes.csl", R"(<style class="in-text"><citation><layout>
<text variable="first-reference-note-number"/><text variable="title"/></layout></citation>
<bibliography><layout><text value="listed"/></layout></bibliography></style>)");
  write("a.typ", R"(#counter(footnote).update(()) @a
#bibliography("works.bib", style: "notes.csl", title: none))");
  ASSERT_TRUE(ends("quoin compile a.typ", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "T listed");
}

TEST_F(BibliographyFiles, AFaultIsReportedAtItsLine) {
  write("a.typ", "#bibliography(\"works.bib\")");
  write("works.bib", "@book{a,\n\n  title {x}}");
  EXPECT_TRUE(ends("quoin compile a.typ --diagnostic-format short", 1, "works.bib:3:9: error"));
  EXPECT_TRUE(
      ends("iconv -f UTF-8 -t UTF-16 works.bib > new; mv new works.bib; quoin compile a.typ", 1,
           "line 3"));
}

TEST_F(BibliographyFiles, MissingStylesAreNamedWithTheirPackage) {
  write("a.typ", "#bibliography(bytes(\"\"))");
  write("quoin.yaml", "citations: {folder: nothing}");
  EXPECT_TRUE(ends("quoin compile a.typ", 1, "citation-style-language-styles"));
}

TEST_F(BibliographyFiles, AnEditToTheSourceOrTheStyleIsFollowed) {
  Typesetter typesetter;
  const auto words = [&](const char* style) {
    return typesetter
        .typeset(concat("#set bibliography(style: \"", style,
                        "\")\n@a #show bibliography: none\n#bibliography(\"works.bib\")"))
        .words;
  };
  typesetter.put("/works.bib", "@book{a, author = {Old}, year = 2000}");
  EXPECT_EQ(words("apa"), "(Old, 2000)");
  typesetter.put("/works.bib", "@book{a, author = {New}, year = 2000}");
  EXPECT_EQ(words("apa"), "(New, 2000)");
  EXPECT_EQ(words("ieee"), "[1]");
}

TEST_F(BibliographyFiles, EveryRenamedStyleIsInstalled) {
  const std::string names =
      run(R"(grep -oP '^ +\{"\K[^"]+' "$SOURCE/plugins/library/bibliography/archive.cpp" | tr '\n' ' ')")
          .output;
  ASSERT_TRUE(mentions(names, "mla-8"));
  write("a.typ",
        concat("#for name in \"", names,
               "\".split() [#cite(<article>, style: name). ]\n#bibliography(\"works.bib\")"));
  EXPECT_TRUE(
      ends("cp $SOURCE/tests/plugins/library/bibliography/works.bib .; quoin compile a.typ", 0));
}

TEST_F(BibliographyFiles, RecentStylesServeTodaysEdition) {
  if (!std::filesystem::exists(QUOIN_BINARY_DIR "/share/quoin/citations/styles")) {
    GTEST_SKIP() << "the set-up could not fetch the styles";
  }
  write("works.bib", "@book{a, author={Ames, Ada}, title={T}, year=2000}");
  write("a.typ", "@a #bibliography(\"works.bib\", style: \"vancouver\")");
  EXPECT_TRUE(ends("quoin compile a.typ", 0, "nlm-citation-sequence"));
  EXPECT_TRUE(ends("quoin compile a.typ --edition 2025 --deny-warnings", 0));
  write("a.typ", "@a #bibliography(\"works.bib\", style: \"bristol-university-press\")");
  EXPECT_TRUE(ends("quoin compile a.typ", 0));
}

TEST_F(BibliographyFiles, TheAmendedMlaKeepsAVolume) {
  if (run("grep '<updated>202[0-2]\\|<updated>2023-0[12]' "
          "/usr/share/citation-style-language/styles/modern-language-association.csl")
          .status != 0) {
    GTEST_SKIP() << "the system's style is newer than the amendment";
  }
  write(
      "a.typ",
      R"(#bibliography(bytes("@book{a, author={X}, title={A}, volume=2, series={S}}"), style: "mla", full: true, title: none))");
  ASSERT_TRUE(ends("quoin compile a.typ --edition 2025", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "X. A. Vol. 2. S.");
}

} // namespace
} // namespace quoin::testing
