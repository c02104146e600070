// Documents that would take all memory, all stack or for ever, run under a cap of 4 GiB.
#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Limits : public ProgramTest {
protected:
  ::testing::AssertionResult refused(const std::string& text, const std::string& words,
                                     const std::string& flags = "") const {
    write("a.typ", text);
    return ends("ulimit -v 4194304; quoin compile a.typ " + flags, 1, words) << text.substr(0, 100);
  }

  /// A document that applies `step` to `s` so often, and then shows `use`.
  static std::string repeating(const std::string& start, const std::string& step, int times,
                               const std::string& use) {
    return "#{ let s = " + start + "; for i in range(" + std::to_string(times) + ") { s = " + step +
           " }; " + use + " }";
  }
};

TEST_F(Limits, CopiesOfALongArrayAreNotRemembered) {
  write("a.typ", "#let grow(items) = { for i in range(30) { items.push(i) }; (items: items) }\n" +
                     repeating("range(50000)", "grow(s).items", 600, "s.len()"));
  EXPECT_TRUE(ends("ulimit -d 300000; quoin compile a.typ", 0));
}

TEST_F(Limits, Sizes) {
  EXPECT_TRUE(refused(repeating("\"a\"", "s + s", 60, "s"), "longer than the limit"));
  EXPECT_TRUE(refused("#range(99999999999)", "a.typ:1:2"));
  EXPECT_TRUE(refused("#([a] * 99999999999)", "size limit"));
  EXPECT_TRUE(refused(repeating("selector(heading)", "s.or(s)", 60, "none"), "parts"));
}

TEST_F(Limits, Syntax) {
  EXPECT_TRUE(refused("#" + std::string(200'000, '('), "nested too deeply"));
  EXPECT_TRUE(refused("$" + std::string(200'000, '['), "nested too deeply"));
}

TEST_F(Limits, DeepValues) {
  for (const char* use : {"s == s", "metadata(s)"}) {
    for (const char* step : {"(s,)", "(a: s)", "arguments(s)"}) {
      EXPECT_TRUE(refused(repeating("()", step, 20'000, use), "nesting of values"));
    }
  }
  EXPECT_TRUE(refused(repeating("()", "arguments(s)", 20'000, "repr(s)"), "limit of 512"));
  EXPECT_TRUE(refused(repeating("[a]", "strong(s)", 20'000, "s"), "nesting of"));
  EXPECT_TRUE(
      refused(repeating("calc.max", "s.with()", 20'000, "s(1)"), "nesting of calls of `with`"));
}

TEST_F(Limits, ADeepValueThatIsNeverWalkedIsNoFault) {
  write("a.typ", repeating("()", "(a: s)", 3'000'000, "none"));
  EXPECT_TRUE(ends("quoin compile a.typ", 0));
}

TEST_F(Limits, ASharedTreeStopsAtTheTimeout) {
  EXPECT_TRUE(refused(repeating("()", "(s, s)", 60, "s == s"), "longer than", "--timeout 0.2"));
  EXPECT_TRUE(refused(repeating("[]", "[#s#s]", 60, "s"), "longer than", "--timeout 0.2"));
}

} // namespace
} // namespace quoin::testing
