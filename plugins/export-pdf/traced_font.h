#pragma once

#include "subset.h"

namespace quoin::plugins::pdf {

/// A CID-keyed CFF font with the outlines of `glyphs`, each under its index as its CID.
struct TracedFont {
  TracedFont(const Font& font, std::span<const GlyphId> glyphs);

  std::string data;
  /// Left, bottom, right and top, in thousandths of the font size.
  std::array<double, 4> bounds{};
};

} // namespace quoin::plugins::pdf
