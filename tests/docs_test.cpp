#include "kernel/tooling/installation.h"
#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

using Docs = ProgramTest;

TEST_F(Docs, EveryExampleCompiles) {
  constexpr std::string_view fence = "```typ\n";
  run("cp -r $SOURCE/examples/. .");
  std::size_t count = 0;
  for (const auto& page : std::filesystem::directory_iterator(QUOIN_SOURCE_DIR "/docs")) {
    const std::string text = page.path().extension() == ".md" ? read_file(page.path()) : "";
    for (std::size_t start = 0; (start = text.find(fence, start)) != std::string::npos; ++count) {
      start += fence.size();
      write("example.typ", text.substr(start, text.find("\n```", start) - start));
      EXPECT_TRUE(ends("quoin compile example.typ || quoin compile example.typ example.html || "
                       "quoin compile example.typ --format bundle",
                       0))
          << page.path();
    }
  }
  EXPECT_GT(count, 5);
}

TEST_F(Docs, EveryLinkLeadsSomewhere) {
  EXPECT_EQ(run(R"(cd $SOURCE; for page in README.md docs/*.md; do
                     grep -oP '\]\(\K[^)#:]+(?=[)#])' $page | while read -r path; do
                       [[ -e $(dirname $page)/$path ]] || echo "$page: $path"
                     done
                   done)")
                .output,
            "");
}

TEST_F(Docs, TheReferenceIsCurrent) {
  EXPECT_EQ(run("quoin reference | diff $SOURCE/docs/library.md - | head").output, "")
      << "run: quoin reference > docs/library.md";
  EXPECT_EQ(run("$SOURCE/scripts/sdk-reference | diff $SOURCE/docs/sdk.md - | head").output, "")
      << "run: scripts/sdk-reference > docs/sdk.md";
}

} // namespace
} // namespace quoin::testing
