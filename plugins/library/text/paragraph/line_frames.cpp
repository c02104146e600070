#include "paragraph/line_frames.h"

#include "paragraph/collecting.h"

#include <quoin/library/layout.h>

namespace quoin::plugins {
namespace {

/// The share of a character that may hang into the margin.
double overhang_share(char32_t character) {
  switch (character) {
  case U'–':
  case U'—': return 0.2;
  case U':':
  case U';': return 0.3;
  case U'\u060C':
  case U'\u06D4': return 0.4;
  case U'-':
  case soft_hyphen: return 0.55;
  case U'.':
  case U',': return 0.8;
  default: return 0;
  }
}

/// Punctuation hangs on the side where its text ends, unless it is alone on the line.
Abs overhang(const Paragraph& paragraph, std::span<Segment> segments, Side side) {
  const Segment* text = outermost_text(segments, side);
  if (text == nullptr || !text->has_visible_glyphs() || !text->piece->slice.style->overhang ||
      text->is_rtl() != (side == Side::Left) ||
      (segments.size() == 1 && text->visible_last - text->first == 1)) {
    return {};
  }
  const ShapedGlyph& glyph = paragraph.glyphs[text->visible_last - 1];
  return glyph.face->size * (overhang_share(glyph.character) * glyph.advance);
}

Reach text_reach(const Paragraph& paragraph, const Segment& segment) {
  const TextStyle& style = *segment.piece->slice.style;
  Reach reach;
  if (segment.first == segment.last) {
    reach.include(style.empty_reach());
  }
  const bool follows_ink = style.edges.follow_ink();
  const Face* face = nullptr;
  for (const ShapedGlyph& glyph : paragraph.glyphs_in(segment.first, segment.visible_last)) {
    if (follows_ink) {
      reach.include(style.edges.reach(*glyph.face->font, style.size, glyph.id));
    } else if (glyph.face != face) {
      face = glyph.face;
      reach.include(face->reach);
    }
  }
  return reach;
}

void add_line_marker(Engine& engine, LocatorSequence& locators, Frame& frame, Content marker) {
  const Hash key = marker.hash();
  const Location location = locators.next_location(engine, key);
  marker.set_location(location);
  const Point position{Abs(), frame.baseline()};
  frame.push(position,
             Tag{.element = std::move(marker), .location = location, .introspectable = false});
  frame.push(position, Tag{.location = location, .key = key, .introspectable = false});
}

} // namespace

LineFramer::Justification LineFramer::justify(const Line& line, Abs remaining) {
  const Abs shrink = Abs::from_raw(line.measure.shrink);
  const Abs stretch = Abs::from_raw(line.measure.stretch);
  if (remaining < Abs() && shrink > Abs()) {
    return {std::max(remaining / shrink, -1.0), Abs(), (remaining + shrink).min(Abs())};
  }
  Justification result{.remaining = remaining};
  if (line.is_justified && line.fractions.is_zero()) {
    if (stretch > Abs()) {
      result = {std::min(remaining / stretch, 1.0), Abs(), (remaining - stretch).max(Abs())};
    }
    if (line.measure.gaps > 0 && result.remaining > Abs()) {
      result.extra = std::exchange(result.remaining, Abs()) / line.measure.gaps;
    }
  }
  return result;
}

LineFramer::Placed LineFramer::place(Engine& engine, Paragraph& paragraph, const Segment& segment,
                                     const Line& line, Abs height) const {
  const Piece& piece = *segment.piece;
  const LineMeasure& measure = segment.measure;
  const double given =
      justification_.ratio * (justification_.ratio < 0 ? measure.shrink : measure.stretch);
  Placed placed{.segment = &segment,
                .width =
                    Abs::from_raw(measure.width + given) + justification_.extra * measure.gaps};
  if (piece.is_text()) {
    placed.reach = text_reach(paragraph, segment);
  } else if (piece.form == Piece::Form::Frame) {
    placed.frame = std::move(paragraph.frames[piece.first]);
  } else if (piece.form == Piece::Form::Fraction) {
    placed.width = piece.fraction.share(line.fractions, justification_.remaining);
    if (piece.source->content.is(box::element)) {
      placed.frame = layout_inline_box(engine, *piece.source, paragraph.locators[piece.first],
                                       {placed.width, height});
    }
  }
  if (placed.frame) {
    placed.width = placed.frame->width();
    placed.reach = {placed.frame->ascent(), placed.frame->descent()};
  }
  return placed;
}

Frame LineFramer::frame_line(Engine& engine, LocatorSequence& locators, Paragraph& paragraph,
                             Lines& lines, const Line& line, Size size) {
  const ParagraphSettings& settings = paragraph.settings;
  const std::span<Segment> segments = lines.segments_of(line);
  const Abs left_overhang = overhang(paragraph, segments, Side::Left);
  const Abs room =
      size.x - settings.hanging_indent + left_overhang + overhang(paragraph, segments, Side::Right);
  justification_ = justify(line, room - Abs::from_raw(line.measure.width));

  Abs x = (paragraph.is_rtl() ? Abs() : settings.hanging_indent) - left_overhang;
  x += position(settings.align, line.fractions.is_zero() ? justification_.remaining : Abs());
  Reach reach;
  placed_.clear();
  for (const Segment& segment : segments) {
    Placed& placed = placed_.emplace_back(place(engine, paragraph, segment, line, size.y));
    placed.x = std::exchange(x, x + placed.width);
    reach.include(placed.reach);
  }

  Frame frame = Frame::soft({size.x, reach.above + reach.below});
  frame.set_baseline(reach.above);
  frame.edit().reserve(segments.size());
  if (settings.line_marker) {
    add_line_marker(engine, locators, frame, *settings.line_marker);
  }
  std::ranges::sort(placed_, {}, [](const Placed& placed) { return placed.segment->rank; });
  for (Placed& placed : placed_) {
    const Piece& piece = *placed.segment->piece;
    if (piece.is_text()) {
      add_text(frame, {placed.x, reach.above}, paragraph, placed);
    } else if (placed.frame) {
      frame.push_frame({placed.x, reach.above - placed.reach.above}, *std::move(placed.frame));
    } else if (piece.form == Piece::Form::Tag) {
      frame.push({placed.x, reach.above}, piece.source->content.get(tag::value));
    }
  }
  return frame;
}

void LineFramer::add_text(Frame& frame, Point origin, const Paragraph& paragraph,
                          const Placed& placed) {
  const Piece& piece = *placed.segment->piece;
  const StyleChain& styles = piece.source->styles;
  const FrameModifiers modifiers = FrameModifiers::in(styles);
  if (!modifiers.link && !modifiers.hidden && piece.slice.style->decorations.list.empty()) {
    add_runs(frame, origin, paragraph, *placed.segment);
    return;
  }
  Frame own = Frame::soft({placed.width, placed.reach.above + placed.reach.below});
  add_runs(own, {Abs(), placed.reach.above}, paragraph, *placed.segment);
  const Abs half_leading = styles.resolve(styles.get(par::leading)) / 2;
  modifiers.apply(own, {.top = half_leading, .bottom = half_leading});
  frame.push_frame(origin - Point{Abs(), placed.reach.above}, std::move(own));
}

void LineFramer::add_runs(Frame& frame, Point origin, const Paragraph& paragraph,
                          const Segment& segment) {
  const TextStyle& style = *segment.piece->slice.style;
  const std::vector<ShapedGlyph>& glyphs = paragraph.glyphs;
  // Runs are taken off the segment's left end.
  for (std::uint32_t low = segment.first, high = segment.last; low < high;) {
    const Face* face = glyphs[segment.is_rtl() ? high - 1 : low].face;
    std::uint32_t first = segment.is_rtl() ? high : low;
    std::uint32_t last = first;
    for (; !segment.is_rtl() && low < high && glyphs[low].face == face; ++low) {
      ++last;
    }
    for (; segment.is_rtl() && low < high && glyphs[high - 1].face == face; --high) {
      --first;
    }
    Ref<const TextRun> run = make_run(paragraph, segment, first, last);
    const Point position{origin.x, origin.y + style.baseline - face->rise};
    origin.x += run->width();
    frame.push(position, run);
    if (!style.decorations.list.empty()) {
      style.decorations.draw(frame, position, *run, style.baseline, segment.piece->source->styles);
    }
  }
}

Ref<const TextRun> LineFramer::make_run(const Paragraph& paragraph, const Segment& segment,
                                        std::uint32_t first, std::uint32_t last) {
  const std::span<const ShapedGlyph> shaped = paragraph.glyphs_in(first, last);
  const Face& face = *shaped.front().face;
  const std::uint32_t base = shaped.front().start;
  const std::string_view text =
      segment.hyphen != nullptr ? segment.hyphen : paragraph.part(base, shaped.back().end);
  const double shrinking = std::min(justification_.ratio, 0.0);
  const double stretching = std::max(justification_.ratio, 0.0);
  const double extra = Em::of(justification_.extra, face.size).raw();
  const std::vector<TextOrigin>& origins = paragraph.origins;
  auto origin =
      std::ranges::upper_bound(origins.begin() + 1, origins.end(), base, {}, &TextOrigin::start) -
      1;
  glyphs_.resize(std::max(glyphs_.size(), shaped.size()));
  const std::span<Glyph> glyphs = std::span(glyphs_).first(shaped.size());
  for (std::size_t index = 0; index < shaped.size(); ++index) {
    const ShapedGlyph& glyph = shaped[index];
    while (origin + 1 != origins.end() && origin[1].start <= glyph.start) {
      ++origin;
    }
    const double left = shrinking * glyph.shrink_left;
    const double right =
        shrinking * glyph.shrink_right + stretching * glyph.stretch + (glyph.is_gap ? extra : 0);
    glyphs[index] = {
        .id = glyph.id,
        .x_advance = Em(first + index < segment.visible_last ? glyph.advance + left + right : 0),
        .x_offset = Em(glyph.x_offset + left),
        .y_offset = Em(glyph.y_offset),
        .text_start = glyph.start - base,
        .text_end = glyph.end - base,
        .span = origin->span,
        .span_offset = origin->span_offset + std::max(glyph.start, origin->start) - origin->start};
  }
  if (segment.hyphen != nullptr) {
    glyphs.front().text_end = static_cast<std::uint32_t>(text.size());
  }
  std::reverse(glyphs.begin(), segment.is_rtl() ? glyphs.end() : glyphs.begin());
  return TextRun::make(face.look, text, glyphs);
}

} // namespace quoin::plugins
