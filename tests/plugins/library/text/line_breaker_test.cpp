#include "kernel/tooling/workbench.h"

#include <quoin/draft/line_breaker.h>

namespace quoin::testing {
namespace {

/// The breaks among words that are each 10pt wide with their space.
std::vector<std::uint32_t> break_words(int count, const std::vector<Abs>& widths, bool optimize) {
  std::vector<BreakCandidate> candidates;
  for (int word = 0; word <= count; ++word) {
    const LineMeasure measure{.width = Abs::pt(10 * word).raw(), .gaps = 1.0 * word};
    candidates.push_back({.before = measure, .after = measure, .is_mandatory = word == count});
  }
  const LineBreakTask task{
      .candidates = candidates, .widths = widths, .font_size = Abs::pt(10), .optimize = optimize};
  std::vector<std::uint32_t> breaks;
  Typesetter::shared().compiler().access(
      [&](Workbench& bench) { breaks = bench.library().service<LineBreaker>().choose(task); });
  return breaks;
}

TEST(LineBreaker, FollowsLinesOfVaryingWidth) {
  const std::vector widths{Abs::pt(20), Abs::pt(10), Abs::pt(40)};
  for (const bool optimize : {false, true}) {
    EXPECT_EQ(break_words(13, widths, optimize), (std::vector<std::uint32_t>{2, 3, 7, 11, 13}));
    EXPECT_EQ(break_words(3, widths, optimize), (std::vector<std::uint32_t>{2, 3}));
  }
}

} // namespace
} // namespace quoin::testing
