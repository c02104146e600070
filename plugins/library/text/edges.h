#pragma once

#include "elements/text.h"

namespace quoin::plugins {

/// How far something reaches above and below the baseline.
struct Reach {
  Abs above;
  Abs below;

  void include(const Reach& other) {
    above.raise_to(other.above);
    below.raise_to(other.below);
  }
};

/// Where the box of a piece of text ends.
struct Edges {
  TopEdge top;
  BottomEdge bottom;

  /// Whether `reach` depends on the ink.
  bool follow_ink() const {
    return top == TopEdge(TopMetric::Bounds) || bottom == BottomEdge(BottomMetric::Bounds);
  }

  Reach reach(const Font& font, Abs size, const Reach& ink) const {
    const FontMetrics& metrics = font.metrics();
    Reach result;
    if (const auto* metric = std::get_if<TopMetric>(&top)) {
      const std::array heights{metrics.ascender.at(size), metrics.cap_height.at(size),
                               metrics.x_height.at(size), Abs(), ink.above};
      result.above = heights.at(static_cast<std::size_t>(*metric));
    } else {
      result.above = std::get<Length>(top).at(size);
    }
    if (const auto* metric = std::get_if<BottomMetric>(&bottom)) {
      const std::array depths{Abs(), -metrics.descender.at(size), ink.below};
      result.below = depths.at(static_cast<std::size_t>(*metric));
    } else {
      result.below = -std::get<Length>(bottom).at(size);
    }
    return result;
  }

  Reach reach(const Font& font, Abs size, GlyphId glyph) const {
    const std::optional<Font::Bounds> ink = follow_ink() ? font.bounds(glyph) : std::nullopt;
    return reach(font, size, ink ? Reach{ink->top.at(size), -ink->bottom.at(size)} : Reach());
  }

  Hash hash() const { return hash_all(top, bottom); }
};

} // namespace quoin::plugins
