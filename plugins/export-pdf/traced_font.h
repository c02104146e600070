#pragma once

#include "subset.h"

namespace quoin::plugins::pdf {

/// A CID-keyed CFF font with these glyphs, each under its index as its CID.
struct TracedFont {
  struct Glyph {
    /// As `Font::outline` gives it.
    const Path* outline;
    /// In thousandths of the font size.
    double width;
  };

  explicit TracedFont(std::span<const Glyph> glyphs);

  std::string data;
  /// Left, bottom, right and top, in thousandths of the font size.
  std::array<double, 4> bounds{};
};

} // namespace quoin::plugins::pdf
