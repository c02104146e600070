#pragma once

#include "paragraph/line_ends.h"
#include "shaping/shaper.h"

namespace quoin::plugins {

/// What one line has of a piece, or a hyphen that breaking added.
struct Segment {
  const Piece* piece = nullptr;
  /// The range of its glyphs, of which those from `visible_last` on take no room.
  std::uint32_t first = 0;
  std::uint32_t visible_last = 0;
  std::uint32_t last = 0;
  /// Its place in the line's reading order.
  std::uint32_t rank = 0;
  /// The text of an added hyphen.
  const char* hyphen = nullptr;
  LineMeasure measure;

  bool is_rtl() const { return piece->slice.is_rtl; }
  bool has_visible_glyphs() const { return first < visible_last; }
  std::uint32_t leftmost() const { return is_rtl() ? visible_last - 1 : first; }
  std::uint32_t rightmost() const { return is_rtl() ? first : visible_last - 1; }
};

struct Line {
  /// The range of its segments, which are in order from left to right.
  std::size_t first = 0;
  std::size_t last = 0;
  LineMeasure measure;
  Fr fractions;
  bool is_justified = false;
};

/// A paragraph's lines.
struct Lines {
  std::vector<Line> list;
  std::vector<Segment> segments;

  std::span<Segment> segments_of(const Line& line) {
    return std::span(segments).subspan(line.first, line.last - line.first);
  }
};

/// The text at one end of a line, tags aside; null if something else stands there.
Segment* outermost_text(std::span<Segment> segments, Side side);

/// Replaces what `lines` holds by the lines that end at `ends`. This changes the glyphs at their
/// edges, and adds new ones to the paragraph.
void cut_lines(Shaper& shaper, Paragraph& paragraph, std::span<const Opportunity> ends,
               Lines& lines);

} // namespace quoin::plugins
