// The commands around documents: plugins, completions, editions, the test kit.
#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

using Commands = ProgramTest;

TEST_F(Commands, InstallAndRemoveAPlugin) {
  ASSERT_TRUE(ends("mkdir built; for part in so manifest; do cp " QUOIN_BINARY_DIR
                   "/lib/quoin/export-ps.$part built/mine.$part; done; zip -qr mine.zip built",
                   0));
  for (const std::string origin : {"built", "mine.zip"}) {
    ASSERT_TRUE(ends("quoin plugin install " + origin, 0));
    EXPECT_TRUE(mentions(run("quoin plugin list").output, "mine "));
    EXPECT_TRUE(mentions(run("quoin plugin info mine").output, "exporter ps"));
    EXPECT_TRUE(ends("quoin plugin remove mine", 0));
    EXPECT_EQ(run("ls -A .local/share/quoin/plugins").output, "");
  }
  EXPECT_TRUE(ends("quoin plugin remove model", 2, "plugins.disabled"));
  EXPECT_TRUE(ends("quoin plugin info modle", 2, "`model`"));
}

TEST_F(Commands, InstallNothingThatCannotLoad) {
  write("built/odd.manifest", "sdk 1\nglobal odd\n");
  write("early.c", "#include <stdlib.h>\n__attribute__((constructor)) void start() { abort(); }");
  EXPECT_TRUE(ends("cc -shared -fPIC -o built/odd.so early.c; quoin plugin install built", 2,
                   "built for an earlier release"));
  EXPECT_TRUE(ends("LC_ALL=C sed 's/headers [0-9a-f]/headers x/' " QUOIN_BINARY_DIR
                   "/lib/quoin/export-ps.so >built/odd.so; quoin plugin install built",
                   2, "`odd` cannot be used: it was built for another Quoin"));
  EXPECT_TRUE(ends("mkdir empty; quoin plugin install empty", 2, "neither a built plugin"));
  EXPECT_TRUE(ends("quoin plugin new element ../up", 2, "small letters"));
  EXPECT_FALSE(has(".local/share/quoin/plugins"));
}

TEST_F(Commands, CompleteInBash) {
  const auto completed = [&](const std::string& words, const char* index) {
    return run(". <(quoin completions bash); COMP_WORDS=(" + words + ") COMP_CWORD=" + index +
               "; _quoin; echo ${COMPREPLY[*]}")
        .output;
  };
  EXPECT_EQ(completed("quoin wa", "1"), "watch\n");
  EXPECT_EQ(completed("quoin plugin ins", "2"), "install\n");
  EXPECT_EQ(completed("quoin compile a.typ --pdf", "3"), "--pdf-standard\n");
  EXPECT_TRUE(mentions(run("quoin man-page").output, "quoin plugin new"));
}

TEST_F(Commands, ChooseTheEdition) {
  write("a.typ", "{1 + 1}");
  ASSERT_TRUE(ends("quoin compile a.typ --edition 2022 --features html", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "2");
  EXPECT_TRUE(ends("quoin compile a.typ --edition 2021", 2, "--edition: expected the edition"));
  write("a.typ", "// edition: 2022\n#show it: emph as {it.body; max(1, 2); if false { unknown }}");
  EXPECT_EQ(run("quoin check a.typ --diagnostic-format short").errors,
            "a.typ:2:51: error: unknown variable: unknown\n");
}

TEST_F(Commands, TheTestKitFailsWhatIsWrong) {
  write("tests.typ", "--- right ---\nA\n// text: A\n--- words ---\nA\n// text: B\n--- twin "
                     "---\nA\n--- same as ---\n_A_\n--- silent ---\nA // error: any\n");
  const Workspace::Run result = run("quoin test tests.typ");
  EXPECT_EQ(result.status, 1);
  EXPECT_TRUE(mentions(result.output, "1 of 4 passed"));
}

} // namespace
} // namespace quoin::testing
