#pragma once

#include "shaping/glyph.h"

#include <quoin/services/line_widths.h>

namespace quoin::plugins {

/// What holds for a paragraph as a whole.
struct ParagraphSettings {
  bool justify = false;
  bool optimize = false;
  Abs first_line_indent;
  Abs hanging_indent;
  /// Without stages, all lines have the width of the region.
  LineWidths line_widths;
  FixedAlign align = FixedAlign::Start;
  /// The style that all of its text shares.
  const TextStyle* style = nullptr;
  /// What each line is tagged with, if lines are numbered.
  std::optional<Content> line_marker;
};

/// A part of a paragraph. Each stands for some bytes of the paragraph's text, so that line breaking
/// and reordering see it: spacing for a space, a frame for an object character, a tag for none.
struct Piece {
  enum class Form : std::uint8_t { Text, Spacing, WeakSpacing, Fraction, Frame, Tag, Control };

  Form form = Form::Text;
  /// Only text has more than the range.
  TextSlice slice;
  /// The first element that it came from; null for an indent.
  const Realized* source = nullptr;
  /// The range of a text's glyphs. For a frame or a fractional box, `first` is its index in its
  /// list.
  std::uint32_t first = 0;
  std::uint32_t last = 0;
  /// Of spacing and frames.
  Abs width;
  Fr fraction;

  bool is_text() const { return form == Form::Text; }
};

/// Where the paragraph's text from `start` on was written.
struct TextOrigin {
  std::uint32_t start = 0;
  std::uint32_t span_offset = 0;
  Span span;
};

/// A place where a line may end.
struct Opportunity {
  enum class Form : std::uint8_t { Space, Hyphen, Mandatory };

  std::uint32_t offset = 0;
  Form form = Form::Space;
  /// For a hyphen: by how many letters the word's two parts fall short of five each.
  std::uint8_t shortfall = 0;
};

/// Inline content on its way into lines. It borrows the realized children that it is made from.
struct Paragraph {
  ParagraphSettings settings;
  std::string text;
  std::vector<Piece> pieces;
  std::vector<TextOrigin> origins;
  /// In reading order; those of text that had to be shaped again for a line follow.
  std::vector<ShapedGlyph> glyphs;
  std::vector<Frame> frames;
  /// For the boxes that take a fraction of their line.
  std::vector<Locator> locators;
  /// The bidirectional level of each byte; empty if all text runs in the paragraph's direction.
  std::vector<std::uint8_t> levels;
  bool is_ascii = true;

  /// Keeps the memory for the next paragraph.
  void clear() {
    text.clear();
    pieces.clear();
    origins.clear();
    glyphs.clear();
    frames.clear();
    locators.clear();
    levels.clear();
  }
  bool is_rtl() const { return settings.style->dir == Dir::Rtl; }
  std::string_view part(std::size_t start, std::size_t end) const {
    return std::string_view(text).substr(start, end - start);
  }
  std::span<const ShapedGlyph> glyphs_in(std::size_t first, std::size_t last) const {
    return std::span(glyphs).subspan(first, last - first);
  }
  bool has_negative_widths() const {
    return std::ranges::any_of(pieces, [](const Piece& piece) { return piece.width < Abs(); });
  }
};

} // namespace quoin::plugins
