#include <quoin/text_run.h>

#include <gtest/gtest.h>
#include <random>

namespace quoin::testing {
namespace {

/// Mostly what the encoding predicts, with surprises of every kind in between.
std::vector<Glyph> random_glyphs(std::mt19937& random, std::uint32_t count) {
  const auto below = [&](std::uint32_t bound) {
    return static_cast<std::uint32_t>(random() % bound);
  };
  const auto rarely = [&] { return Em(below(8) == 0 ? below(64) / 32.0 - 1 : 0); };
  std::vector<Glyph> glyphs;
  for (std::uint32_t index = 0; index < count; ++index) {
    const auto id = static_cast<GlyphId>(below(4) == 0 ? below(65536) : below(20));
    const std::uint32_t start = below(8) == 0 ? below(count) : index;
    glyphs.push_back({id, below(8) == 0 ? rarely() : Em(id % 1000 / 1000.0), rarely(), rarely(),
                      rarely(), start, start + 1, Span::of_node(FileId{1}, 1 + index / 7), start});
  }
  return glyphs;
}

auto parts_of(const Glyph& glyph) {
  return std::tuple(glyph.id, glyph.x_advance.raw(), glyph.x_offset.raw(), glyph.y_advance.raw(),
                    glyph.y_offset.raw(), glyph.text_start, glyph.text_end, glyph.span.hash(),
                    glyph.span_offset);
}

TEST(TextRun, GivesBackItsGlyphs) {
  std::mt19937 random(7);
  for (const std::uint32_t count : {0, 1, 50, 1000}) {
    const std::vector<Glyph> written = random_glyphs(random, count);
    std::vector<Glyph> read;
    TextRun::make(make_ref<TextLook>(), std::string(count, 'a'), written)->read_glyphs(read);
    ASSERT_EQ(read.size(), written.size());
    for (std::size_t index = 0; index < count; ++index) {
      ASSERT_EQ(parts_of(read[index]), parts_of(written[index])) << "glyph " << index;
    }
  }
}

} // namespace
} // namespace quoin::testing
