#include "tests/harness/program_test.h"
#include "tests/harness/typesetter.h"

namespace quoin::testing {
namespace {

std::string html_of(const std::string& text) {
  const Exported exported = Typesetter::shared().export_as("html", text);
  EXPECT_EQ(describe(exported.outcome), "");
  return exported.files.at(0);
}

TEST(WithoutPages, AReceiverTakesAllWhateverItsHeight) {
  EXPECT_TRUE(mentions(html_of("#quoin.receive(\"g\", height: 1pt, separator: [-])"
                               "#quoin.send(\"g\", key: 2)[b]#quoin.send(\"g\", key: 1)[a]"),
                       "a-b"));
}

TEST(WithoutPages, AnIndexLinksToEachPlace) {
  const std::string html =
      html_of("a#quoin.index.entry[zinc] b#quoin.index.entry[zinc] #quoin.index()");
  EXPECT_TRUE(mentions(html, R"(zinc, <a href="#loc-1">1</a>, <a href="#loc-2">2</a>)"));
  EXPECT_TRUE(mentions(html, R"(id="loc-2")"));
}

TEST(WithoutPages, AWrappedPictureFloats) {
  EXPECT_TRUE(mentions(html_of("#quoin.wrap(left, gap: 3pt)[a] b"),
                       "float: left; clear: both; margin-right: 3pt"));
}

} // namespace
} // namespace quoin::testing
