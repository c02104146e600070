#include "paragraph/lines.h"

#include "paragraph/itemizing.h"

namespace quoin::plugins {
namespace {

class LineCutter {
public:
  LineCutter(Shaper& shaper, Paragraph& paragraph, Lines& lines)
      : shaper_(shaper), paragraph_(paragraph), lines_(lines), segments_(lines.segments) {}

  void cut(const Opportunity& opportunity) {
    const LineEnd end = line_end(paragraph_, start_, opportunity);
    first_ = segments_.size();
    take_pieces(opportunity.offset, end);
    reorder(end);
    if (repeated_hyphen_ != nullptr) {
      add_hyphen(*std::exchange(repeated_hyphen_, nullptr), "-", start_, Side::Left);
    }
    const Segment* last_text = outermost_text(current(), Side::Right);
    if (last_text != nullptr && end.dash == EndingDash::Added) {
      add_hyphen(*last_text->piece, "\u00AD", end.shaped_end, Side::Right);
    } else if (last_text != nullptr && end.dash == EndingDash::Hyphen &&
               repeats_hyphen(*last_text->piece->slice.style,
                              std::string_view(paragraph_.text).substr(opportunity.offset))) {
      repeated_hyphen_ = last_text->piece;
    }
    drop_weak_spacing();
    finish(end);
    start_ = opportunity.offset;
  }

private:
  std::span<Segment> current() { return std::span(segments_).subspan(first_); }
  auto position(std::size_t index) {
    return segments_.begin() + static_cast<std::ptrdiff_t>(index);
  }

  void take_pieces(std::uint32_t offset, const LineEnd& end) {
    const Piece* empty_text = nullptr;
    bool has_text = false;
    for (; piece_ < paragraph_.pieces.size(); ++piece_) {
      const Piece& piece = paragraph_.pieces[piece_];
      if (piece.slice.start >= offset && piece.slice.end > offset) {
        break;
      }
      const std::uint32_t from = std::max(start_, piece.slice.start);
      const std::uint32_t to = std::min(end.shaped_end, piece.slice.end);
      if (!piece.is_text()) {
        add({.piece = &piece, .measure = {piece.width.raw()}});
      } else if (from < to) {
        add(cut_text(piece, from, to, end.visible_end));
        has_text = true;
      } else {
        empty_text = &piece;
      }
      if (piece.slice.end > offset) {
        break;
      }
    }
    // It gives a line without text the height of its font.
    if (!has_text && empty_text != nullptr) {
      add({empty_text});
    }
  }

  void add(Segment segment) {
    segment.rank = static_cast<std::uint32_t>(current().size() + 1);
    segments_.push_back(segment);
  }

  Segment cut_text(const Piece& piece, std::uint32_t from, std::uint32_t to,
                   std::uint32_t visible_end) {
    std::vector<ShapedGlyph>& glyphs = paragraph_.glyphs;
    const auto index_of = [&](std::uint32_t offset) {
      const std::span<const ShapedGlyph> own = paragraph_.glyphs_in(piece.first, piece.last);
      return piece.first +
             static_cast<std::uint32_t>(
                 std::ranges::lower_bound(own, offset, {}, &ShapedGlyph::start) - own.begin());
    };
    Segment segment{.piece = &piece, .first = index_of(from), .last = index_of(to)};
    if (!can_part(paragraph_, piece, from, segment.first) ||
        !can_part(paragraph_, piece, to, segment.last)) {
      segment.first = static_cast<std::uint32_t>(glyphs.size());
      shaper_.shape(paragraph_.text, piece.slice.part(from, to), glyphs);
      segment.last = static_cast<std::uint32_t>(glyphs.size());
    }
    segment.visible_last = segment.last;
    while (segment.has_visible_glyphs() && glyphs[segment.visible_last - 1].start >= visible_end) {
      --segment.visible_last;
    }
    return segment;
  }

  void reorder(const LineEnd& end) {
    if (paragraph_.levels.empty()) {
      std::reverse(position(first_), paragraph_.is_rtl() ? segments_.end() : position(first_));
      return;
    }
    const std::vector<Segment> logical(position(first_), segments_.end());
    std::vector<std::uint8_t> levels;
    for (const Segment& segment : logical) {
      const TextSlice& slice = segment.piece->slice;
      // What stands for no text goes with the text before it, and trailing space with the
      // paragraph.
      const std::uint32_t offset =
          std::max(start_, slice.start - (slice.start == slice.end && slice.start > 0 ? 1 : 0));
      levels.push_back(offset < end.visible_end ? paragraph_.levels[offset]
                                                : static_cast<std::uint8_t>(paragraph_.is_rtl()));
    }
    std::ranges::transform(visual_order(levels), position(first_), [&](std::int32_t index) {
      return logical[static_cast<std::size_t>(index)];
    });
  }

  void add_hyphen(const Piece& piece, const char* text, std::uint32_t offset, Side side) {
    const std::optional<TextStyle::Hyphen>& hyphen = piece.slice.style->hyphen();
    if (!hyphen) {
      return;
    }
    const auto index = static_cast<std::uint32_t>(paragraph_.glyphs.size());
    paragraph_.glyphs.push_back({.face = hyphen->face,
                                 .advance = hyphen->advance.raw(),
                                 .start = offset,
                                 .end = offset,
                                 .character = '-',
                                 .id = hyphen->glyph});
    const Segment segment{&piece, index, index + 1, index + 1, side == Side::Left ? 0 : UINT32_MAX,
                          text};
    segments_.insert(side == Side::Left ? position(first_) : segments_.end(), segment);
  }

  void drop_weak_spacing() {
    const auto is_weak = [](const Segment& segment) {
      return segment.piece->form == Piece::Form::WeakSpacing;
    };
    segments_.erase(position(first_), std::find_if_not(position(first_), segments_.end(), is_weak));
    while (!current().empty() && is_weak(segments_.back())) {
      segments_.pop_back();
    }
  }

  void finish(const LineEnd& end) {
    Line line{.first = first_, .last = segments_.size(), .is_justified = end.is_justified};
    if (const Segment* left = outermost_text(current(), Side::Left);
        left != nullptr && left->has_visible_glyphs()) {
      adjust_first_glyph(paragraph_, paragraph_.glyphs[left->leftmost()]);
    }
    if (const Segment* right = outermost_text(current(), Side::Right);
        right != nullptr && right->has_visible_glyphs()) {
      line.measure.gaps -= adjust_last_glyph(paragraph_, *right->piece->slice.style,
                                             paragraph_.glyphs[right->rightmost()])
                               ? 1
                               : 0;
    }
    for (Segment& segment : current()) {
      segment.measure += measure_glyphs(paragraph_.glyphs_in(segment.first, segment.visible_last));
      line.measure += segment.measure;
      line.fractions += segment.piece->fraction;
    }
    lines_.list.push_back(line);
  }

  Shaper& shaper_;
  Paragraph& paragraph_;
  Lines& lines_;
  std::vector<Segment>& segments_;
  /// Where the current line starts: in the text, the pieces and the segments.
  std::uint32_t start_ = 0;
  std::size_t piece_ = 0;
  std::size_t first_ = 0;
  /// The text whose hyphen the current line starts with, if any.
  const Piece* repeated_hyphen_ = nullptr;
};

} // namespace

Segment* outermost_text(std::span<Segment> segments, Side side) {
  for (std::size_t step = 0; step < segments.size(); ++step) {
    Segment& segment = segments[side == Side::Left ? step : segments.size() - 1 - step];
    if (segment.piece->form != Piece::Form::Tag) {
      return segment.piece->is_text() ? &segment : nullptr;
    }
  }
  return nullptr;
}

void cut_lines(Shaper& shaper, Paragraph& paragraph, std::span<const Opportunity> ends,
               Lines& lines) {
  lines.list.clear();
  lines.segments.clear();
  LineCutter cutter(shaper, paragraph, lines);
  for (const Opportunity& end : ends) {
    cutter.cut(end);
  }
}

} // namespace quoin::plugins
