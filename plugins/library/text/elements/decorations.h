#pragma once

#include "edges.h"

namespace quoin::plugins {

/// A line through, over or under text.
struct LineDecoration {
  enum class Place : std::uint8_t { Under, Over, Through };

  Place place = Place::Under;
  /// Its lengths are absolute.
  Stroke stroke;
  std::optional<Abs> offset;
  Abs extent;
  bool evades = false;
  bool is_behind = false;

  Hash hash() const { return hash_all(place, stroke, offset, extent, evades, is_behind); }
};

/// A rectangle behind text.
struct BoxDecoration {
  StyledRectangle rectangle;
  Edges edges;
  Abs extent;

  Hash hash() const {
    return hash_all(rectangle.radius, rectangle.fill, rectangle.stroke, edges, extent);
  }
};

struct Decorations {
  /// The outermost first.
  std::vector<std::variant<LineDecoration, BoxDecoration>> list;

  /// Adds them to a frame in which `run` starts at `origin`, lowered by `shift`.
  void draw(Frame& frame, Point origin, const TextRun& run, Abs shift,
            const StyleChain& styles) const;
  Decorations fold(const Decorations& outer) const;
  Hash hash() const { return hash_of(list); }
};

namespace property {
inline constexpr Field<Decorations> decorations{text::element, "#decorations"};
} // namespace property

} // namespace quoin::plugins
