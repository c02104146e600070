#pragma once

#include <quoin/frame.h>

namespace quoin::cli {

struct Origin {
  Span span;
  /// For text: how many bytes into the span.
  std::size_t offset = 0;
};

/// Where the topmost text, image or shape at a point of the frame was written.
Origin source_at(const Frame& frame, Point point);
/// Where the last glyph from `origin.span` stands that is not past its offset.
std::optional<Point> point_of(const Frame& frame, Origin origin);

} // namespace quoin::cli
