#include <quoin/unicode.h>

#include <gtest/gtest.h>

namespace quoin {
namespace {

TEST(Unicode, EncodingRoundTrips) {
  for (const char32_t point : {U'a', U'é', U'€', U'🙂'}) {
    EXPECT_EQ(only_char(to_utf8(point)), point);
  }
}

TEST(Unicode, FindsTheFirstInvalidByte) {
  EXPECT_EQ(find_invalid_utf8("a long, plain start é🙂"), std::nullopt);
  EXPECT_EQ(find_invalid_utf8("0123456789\xC3"), 10U);
  EXPECT_EQ(find_invalid_utf8("a\xED\xA0\x80"), 1U);
  EXPECT_EQ(find_invalid_utf8("\xC0\x80"), 0U);
}

TEST(Unicode, ClustersHoldMarksFlagsAndLineEnds) {
  for (const std::string cluster : {"e\u0301", "🇩🇪", "\r\n", "👩‍🔬", "中"}) {
    const std::string text = cluster + cluster;
    EXPECT_EQ(next_cluster(text, 0), cluster.size());
    EXPECT_EQ(previous_cluster(text, text.size()), cluster.size());
  }
}

TEST(Unicode, MathClassesFollowTypst) {
  EXPECT_EQ(math_class(U'⟨'), MathClass::Opening);
  EXPECT_EQ(math_class(U':'), MathClass::Relation);
  EXPECT_EQ(math_class(U'−'), MathClass::Vary);
  EXPECT_EQ(math_class(U'∑'), MathClass::Large);
  EXPECT_EQ(math_class(U'𝑥'), MathClass::Alphabetic);
  EXPECT_EQ(math_class(U'中'), std::nullopt);
}

} // namespace
} // namespace quoin
