#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

using Configuration = ProgramTest;

TEST_F(Configuration, LaterLayersWin) {
  write(".config/quoin/quoin.yaml", "jobs: 1\ninputs: {a: user, b: user, c: user, d: user}");
  write("quoin.yaml", "inputs: {b: project, c: project, d: project}");
  write("named.yaml", "inputs:\n  c: 007\n  d: named");
  const std::string listing = run("SOURCE_DATE_EPOCH=5 quoin config --config named.yaml").output;
  EXPECT_TRUE(mentions(listing, "jobs: 1  # .config/quoin/quoin.yaml:1"));
  EXPECT_TRUE(mentions(listing, "b: \"project\"  # quoin.yaml:1"));
  EXPECT_TRUE(mentions(listing, "# $SOURCE_DATE_EPOCH"));
  write("a.typ", "#sys.inputs.values().join[ ]");
  ASSERT_TRUE(ends("quoin compile a.typ --config named.yaml --input d=flag", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "user project 007 flag");
}

TEST_F(Configuration, FaultsNameTheirLine) {
  write("quoin.yaml", "fonts:\n  sytem: false");
  EXPECT_TRUE(ends("quoin config", 2,
                   "quoin.yaml:2: unknown key `fonts.sytem`\n hint: did you mean `system`?"));
  write("quoin.yaml", "\njobs: many");
  EXPECT_TRUE(ends("quoin config", 2, "quoin.yaml:2: `jobs` expects a number"));
  write("quoin.yaml", "exporters: {pfd: {}}");
  EXPECT_TRUE(ends("quoin config", 2, "did you mean `pdf`?"));
  write("quoin.yaml", "jobs: [");
  EXPECT_TRUE(ends("quoin config", 2, "not valid YAML"));
}

TEST_F(Configuration, IsReadAsEditorsSaveIt) {
  write("clean.yaml", "inputs:\n  town: Köln\n");
  for (const std::string conversion :
       {"iconv -t UTF-16", R"(sed 's/$/\r/')", R"(tr '\n' '\r')", R"(sed '1s/^/\xEF\xBB\xBF/')"}) {
    EXPECT_TRUE(mentions(run(conversion + " < clean.yaml > quoin.yaml; quoin config").output,
                         "town: \"Köln\""))
        << conversion;
  }
  EXPECT_TRUE(
      ends("iconv -t CP1252 clean.yaml > quoin.yaml; quoin config", 2, "save the file as UTF-8"));
}

TEST_F(Configuration, AProjectCannotLoadCodeOrReachOut) {
  write("project/a.typ", "Hello");
  for (const std::string setting : {"plugins: {folders: [.]}", "root: /", "fonts: {folders: [..]}",
                                    "packages: {path: /}", "limits: {timeout: 0}"}) {
    write("project/quoin.yaml", setting);
    EXPECT_TRUE(ends("quoin compile project/a.typ", 2, "a project's own configuration may not"))
        << setting;
  }
  EXPECT_TRUE(ends("quoin compile project/a.typ --config project/quoin.yaml", 0));
}

TEST_F(Configuration, ADisabledPluginIsNamed) {
  write("quoin.yaml", "plugins: {disabled: [grid]}");
  write("a.typ", "Hello");
  EXPECT_TRUE(ends("quoin compile a.typ", 0));
  write("a.typ", "#table[a]");
  EXPECT_TRUE(ends("quoin compile a.typ", 1,
                   "`table` is provided by the plugin `grid`, which is disabled"));
}

TEST_F(Configuration, AnUnusablePluginIsNamed) {
  write("a.typ", "#stamp()");
  const std::string compile = "quoin compile a.typ --plugin-path extra";
  write("extra/post.manifest", "sdk 1\nglobal stamp\n");
  EXPECT_TRUE(ends(compile, 1, "`stamp` is provided by the plugin `post`, which cannot be used: "));
  write("extra/post.manifest", "sdk 999\nglobal stamp\n");
  EXPECT_TRUE(ends(compile, 1, "built for version 999 of the SDK"));
  write("extra/post.manifest", "sdk 1\nglobal stamp\nnonsense\n");
  EXPECT_TRUE(ends(compile, 1, "post.manifest:3: expected a keyword"));
  write("extra/rival.manifest", "sdk 1\nglobal stamp\n");
  EXPECT_TRUE(ends(compile, 1, "claimed by two plugins, `post` and `rival`"));
}

TEST_F(Configuration, AServiceOfAnotherRevisionIsNotServed) {
  write("a.typ", "Hello");
  const std::string compile = "quoin compile a.typ a.svg --plugin-path extra";
  const std::string refusal = "` provides another revision, `quoin.svg-writer/draft.0`";
  write("extra/old.manifest", "sdk 1\nservice quoin.svg-writer/draft.0 old\n");
  EXPECT_TRUE(ends(compile, 0));
  write("quoin.yaml", "services: {svg-writer: old}");
  EXPECT_TRUE(ends(compile, 1, "`old" + refusal));
  // It hides the installation's plugin of this name.
  ASSERT_TRUE(ends("rm quoin.yaml; mv extra/old.manifest extra/svg.manifest", 0));
  EXPECT_TRUE(ends(compile, 1, "`svg" + refusal));
}

TEST_F(Configuration, AProjectOrDocumentRequiresAPlugin) {
  ASSERT_TRUE(ends("mkdir extra; cp " QUOIN_BINARY_DIR "/lib/quoin/export-ps.so extra/post.so", 0));
  write("extra/post.manifest", "sdk 1\nversion 1.4.0\n");
  const std::string compile = "quoin compile a.typ --plugin-path extra";
  write(
      "a.typ",
      R"(#for range in ("1.2", "", ">1 <=1.4", "=1.4") { quoin.require("post", version: range) })");
  EXPECT_TRUE(ends(compile, 0));
  write("a.typ", R"(#quoin.require("post", version: ">=1.10"))");
  EXPECT_TRUE(ends(compile, 1, "in version >=1.10, and 1.4.0 is installed"));
  write("a.typ", R"(#quoin.require("post", version: "new"))");
  EXPECT_TRUE(ends(compile, 1, "expected versions such as"));
  write("a.typ", R"(#quoin.require("stamp", from: "the office"))");
  EXPECT_TRUE(ends(compile, 1, "from the office, and run `quoin plugin install`"));
  write("a.typ", "Hello");
  write("quoin.yaml", "plugins: {required: {post: '1.2'}}");
  EXPECT_TRUE(ends(compile, 0));
  EXPECT_TRUE(ends("quoin compile a.typ", 2, "`post` in version 1.2, which is not installed"));
}

TEST_F(Configuration, PicksThePdfBackEnd) {
  write("a.typ", "= Hello <top>\n#link(<top>)[again]");
  write("quoin.yaml", "exporters: {pdf: {backend: cairo}}");
  ASSERT_TRUE(ends("quoin compile a.typ && qpdf --check a.pdf", 0, "`cairo` cannot write tags"));
  EXPECT_EQ(pdf_words("a.pdf"), "Hello again");
  EXPECT_TRUE(mentions(run("pdfinfo a.pdf").output, "cairo"));
  EXPECT_TRUE(mentions(run("mutool show a.pdf outline").output, "Hello"));
  EXPECT_TRUE(ends("quoin compile a.typ --pdf-standard a-2b", 1, "cannot follow a PDF standard"));
  write("quoin.yaml", "exporters: {pdf: {backend: quill}}");
  EXPECT_TRUE(ends("quoin compile a.typ", 2, "the plugins offer only"));
}

} // namespace
} // namespace quoin::testing
