// Measures all possible lines in one sweep. Each opportunity gets the running total up to it,
// corrected once for a line that ends there and once for a line that starts there, so that any
// line's measure is one subtraction. Where a break would undo kerning or a ligature, only the
// glyphs between the nearest safe places are shaped again.
#include "paragraph/measuring.h"

#include "paragraph/line_ends.h"

namespace quoin::plugins {
namespace {

class MeasuringSweep {
public:
  MeasuringSweep(Shaper& shaper, const Paragraph& paragraph)
      : shaper_(shaper), paragraph_(paragraph), pieces_(paragraph.pieces),
        glyphs_(paragraph.glyphs),
        hyphen_penalty_(BreakPenalties(paragraph.settings.style->costs).hyphen),
        adjusts_edges_(!paragraph.is_ascii || letters_may_give(paragraph)) {}

  BreakCandidate at_start() {
    BreakCandidate candidate;
    trim_start(candidate.after, std::span(glyphs_));
    return candidate;
  }

  BreakCandidate at(const Opportunity& opportunity) {
    const LineEnd end = line_end(paragraph_, offset_, opportunity);
    advance_to(opportunity.offset);
    BreakCandidate candidate{total_,
                             total_,
                             0,
                             opportunity.form == Opportunity::Form::Mandatory,
                             end.is_justified,
                             end.dash != EndingDash::None};
    if (opportunity.form == Opportunity::Form::Hyphen) {
      candidate.penalty = (1 + 0.15 * opportunity.shortfall) * hyphen_penalty_;
    }
    std::span<const ShapedGlyph> ending = glyphs_.first(glyph_);
    std::span<const ShapedGlyph> starting = glyphs_.subspan(glyph_);
    const bool is_inside = piece_ < pieces_.size() && pieces_[piece_].slice.start < offset_;
    if (is_inside && !can_part(paragraph_, pieces_[piece_], offset_, glyph_)) {
      reshape_around(pieces_[piece_], candidate);
      ending = ending_;
      starting = starting_;
    }
    const std::size_t pieces_before = is_inside ? piece_ + 1 : piece_;
    const TextStyle* style = last_style(pieces_before);
    trim_end(candidate.before, end, ending, style, pieces_before);
    if (end.dash == EndingDash::Hyphen && style != nullptr &&
        repeats_hyphen(*style, std::string_view(paragraph_.text).substr(offset_))) {
      candidate.after.width -= hyphen_width(*style);
    } else {
      trim_start(candidate.after, starting);
    }
    return candidate;
  }

private:
  static double hyphen_width(const TextStyle& style) {
    const std::optional<TextStyle::Hyphen>& hyphen = style.hyphen();
    return hyphen ? hyphen->advance.raw() * style.size.raw() : 0;
  }

  void advance_to(std::uint32_t offset) {
    offset_ = offset;
    for (; piece_ < pieces_.size(); ++piece_) {
      const Piece& piece = pieces_[piece_];
      if (piece.is_text()) {
        LineMeasure total = total_;
        std::size_t glyph = glyph_;
        for (; glyph < piece.last && glyphs_[glyph].start < offset; ++glyph) {
          total += glyphs_[glyph].measure();
        }
        total_ = total;
        glyph_ = glyph;
      }
      if (piece.slice.end > offset) {
        return;
      }
      total_.width += piece.width.raw();
    }
  }

  bool starts_safely(std::size_t glyph) const {
    return glyphs_[glyph].is_safe_start && glyphs_[glyph - 1].start != glyphs_[glyph].start;
  }

  void reshape_around(const Piece& piece, BreakCandidate& candidate) {
    // Far more than any ligature or joined word needs; it keeps endless unsafe text linear.
    constexpr std::size_t farthest = 48;
    std::size_t left = std::max<std::size_t>(glyph_, piece.first + 1) - 1;
    while (left > piece.first && glyph_ - left < farthest && !starts_safely(left)) {
      --left;
    }
    std::size_t right = glyph_;
    while (right < piece.last && right - glyph_ < farthest &&
           (right == piece.first || !starts_safely(right))) {
      ++right;
    }
    ending_.clear();
    starting_.clear();
    shaper_.shape(
        paragraph_.text,
        piece.slice.part(left > piece.first ? glyphs_[left].start : piece.slice.start, offset_),
        ending_);
    shaper_.shape(
        paragraph_.text,
        piece.slice.part(offset_, right < piece.last ? glyphs_[right].start : piece.slice.end),
        starting_);
    candidate.before +=
        measure_glyphs(ending_) - measure_glyphs(paragraph_.glyphs_in(left, glyph_));
    candidate.after +=
        measure_glyphs(paragraph_.glyphs_in(glyph_, right)) - measure_glyphs(starting_);
    if (right < piece.last && !starting_.empty()) {
      candidate.after.width -= piece.slice.style->tracking.raw() * piece.slice.style->size.raw();
    }
  }

  /// That of the text at the end of the first `count` pieces; null if something else is there.
  const TextStyle* last_style(std::size_t count) const {
    while (count > 0 && pieces_[count - 1].form == Piece::Form::Tag) {
      --count;
    }
    return count > 0 ? pieces_[count - 1].slice.style : nullptr;
  }

  void trim_end(LineMeasure& measure, const LineEnd& end, std::span<const ShapedGlyph> glyphs,
                const TextStyle* style, std::size_t pieces_before) const {
    for (; !glyphs.empty() && glyphs.back().start >= end.visible_end;
         glyphs = glyphs.first(glyphs.size() - 1)) {
      measure -= glyphs.back().measure();
    }
    // A piece that holds only the line's terminator is no part of the line.
    while (pieces_before > 0 && pieces_[pieces_before - 1].is_text() &&
           pieces_[pieces_before - 1].slice.start >= end.shaped_end) {
      style = last_style(--pieces_before);
    }
    if (pieces_before > 0 && pieces_[pieces_before - 1].form == Piece::Form::WeakSpacing) {
      measure.width -= pieces_[pieces_before - 1].width.raw();
    }
    if (style != nullptr && end.dash == EndingDash::Added) {
      measure.width += hyphen_width(*style);
    } else if (style != nullptr && adjusts_edges_ && !glyphs.empty() &&
               glyphs.back().end >= end.visible_end) {
      ShapedGlyph last = glyphs.back();
      measure.gaps -= adjust_last_glyph(paragraph_, *style, last) ? 1 : 0;
      measure += last.measure() - glyphs.back().measure();
    }
  }

  void trim_start(LineMeasure& measure, std::span<const ShapedGlyph> glyphs) const {
    if (piece_ < pieces_.size() && pieces_[piece_].form == Piece::Form::WeakSpacing) {
      measure.width += pieces_[piece_].width.raw();
    } else if (adjusts_edges_ && !glyphs.empty() && glyphs.front().start == offset_) {
      ShapedGlyph first = glyphs.front();
      adjust_first_glyph(paragraph_, first);
      measure += glyphs.front().measure() - first.measure();
    }
  }

  Shaper& shaper_;
  const Paragraph& paragraph_;
  std::span<const Piece> pieces_;
  std::span<const ShapedGlyph> glyphs_;
  double hyphen_penalty_;
  bool adjusts_edges_;
  /// All that lies before the offset: whole pieces, glyphs, and their measure.
  std::uint32_t offset_ = 0;
  std::size_t piece_ = 0;
  std::size_t glyph_ = 0;
  LineMeasure total_;
  std::vector<ShapedGlyph> ending_;
  std::vector<ShapedGlyph> starting_;
};

} // namespace

double add_up_width(const Paragraph& paragraph, const Opportunity& from, const Opportunity& to,
                    double measured) {
  const auto glyph_at = [&](std::uint32_t offset) {
    return std::ranges::lower_bound(paragraph.glyphs, offset, {}, &ShapedGlyph::start);
  };
  const auto first = glyph_at(from.offset);
  const auto last = std::max(first, glyph_at(line_end(paragraph, from.offset, to).visible_end));
  const double width = measure_glyphs({first, last}).width;
  return Abs::from_raw(width).is_near(Abs::from_raw(measured)) ? width : measured;
}

void measure_candidates(Shaper& shaper, const Paragraph& paragraph,
                        std::span<const Opportunity> opportunities,
                        std::vector<BreakCandidate>& candidates) {
  MeasuringSweep sweep(shaper, paragraph);
  candidates.assign(1, sweep.at_start());
  for (const Opportunity& opportunity : opportunities.subspan(1)) {
    candidates.push_back(sweep.at(opportunity));
  }
}

} // namespace quoin::plugins
