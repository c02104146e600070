// The way of inline content into lines: it is collected into one text, shaped once, searched for
// places to break, which are measured and chosen among, cut into lines, and framed.
#include "paragraph/layouter.h"

#include "elements/paragraph.h"
#include "paragraph/collecting.h"
#include "paragraph/itemizing.h"
#include "paragraph/line_frames.h"
#include "paragraph/measuring.h"
#include "paragraph/opportunities.h"

#include <quoin/library/layout.h>

namespace quoin::plugins {
namespace {

ParagraphSettings read_settings(const StyleChain& styles, bool justify,
                                const Smart<Linebreaks>& linebreaks) {
  ParagraphSettings settings{.justify = justify,
                             .optimize =
                                 linebreaks ? *linebreaks == Linebreaks::Optimized : justify,
                             .align = styles.resolve(styles.get(align::alignment)).x,
                             .style = &TextStyle::of(styles)};
  if (const std::optional<Numbering> numbering = styles.get(par_line::numbering)) {
    settings.line_marker =
        Content(line_marker::element, {}, 4)
            .with(par_line::numbering, numbering)
            .with(par_line::number_align, styles.get(par_line::number_align))
            .with(par_line::number_margin, styles.get(par_line::number_margin))
            .with(par_line::number_clearance, styles.get(par_line::number_clearance));
  }
  return settings;
}

ParagraphSettings read_settings(const Content& paragraph, const StyleChain& styles,
                                ParagraphPlace place) {
  ParagraphSettings settings = read_settings(styles, paragraph.get(par::justify, styles),
                                             paragraph.get(property::linebreaks, styles));
  const FirstLineIndent indent = paragraph.get(property::first_line_indent, styles);
  const bool is_indented = place == ParagraphPlace::AfterParagraph ||
                           (indent.all.value_or(false) &&
                            (place != ParagraphPlace::First || !styles.get(par::inside_list)));
  if (is_indented && settings.align == fix(HAlign::Start, settings.style->dir)) {
    settings.first_line_indent = styles.resolve(indent.amount.value_or(Length()));
  }
  settings.hanging_indent = styles.resolve(paragraph.get(par::hanging_indent, styles));
  settings.line_widths = paragraph.given(par::line_widths).value_or(LineWidths());
  return settings;
}

bool fits_one_line(const Paragraph& paragraph, Abs width) {
  double total = 0;
  for (const ShapedGlyph& glyph : paragraph.glyphs) {
    total += glyph.advance * glyph.face->size.raw();
    if (!width.fits(Abs::from_raw(total))) {
      return false;
    }
  }
  for (const Piece& piece : paragraph.pieces) {
    total += std::max(piece.width.raw(), 0.0);
  }
  for (std::size_t offset = 0; offset < paragraph.text.size();) {
    if (is_newline(decode_next(paragraph.text, offset))) {
      return false;
    }
  }
  return width.fits(Abs::from_raw(total));
}

Abs common_width(const Paragraph& paragraph, const Lines& lines, Abs available, bool expand) {
  const bool has_fractions =
      std::ranges::any_of(lines.list, [](const Line& line) { return !line.fractions.is_zero(); });
  if (available.is_finite() && (expand || has_fractions)) {
    return available;
  }
  const Line& widest = *std::ranges::max_element(
      lines.list, {}, [](const Line& line) { return line.measure.width; });
  return available.min(paragraph.settings.hanging_indent + Abs::from_raw(widest.measure.width));
}

std::vector<std::uint32_t> choose_in_stages(LineBreaker& breaker, LineBreakTask task,
                                            const ParagraphSettings& settings) {
  const std::span<const BreakCandidate> candidates = task.candidates;
  std::vector<std::uint32_t> breaks;
  for (LineWidths::Stage stage : settings.line_widths.stages) {
    const std::uint32_t start = breaks.empty() ? 0 : breaks.back();
    if (start + 1 == candidates.size()) {
      break;
    }
    for (Abs& width : stage.widths) {
      width -= settings.hanging_indent;
    }
    task.candidates = candidates.subspan(start);
    task.widths = stage.widths;
    const std::vector<std::uint32_t> chosen = breaker.choose(task);
    for (std::size_t line = 0; line < std::min(chosen.size(), stage.line_count); ++line) {
      breaks.push_back(start + chosen[line]);
    }
  }
  return breaks;
}

class StandardParagraphLayouter final : public ParagraphLayouter {
public:
  explicit StandardParagraphLayouter(const Library& library)
      : library_(library), shaper_(library), finder_(library) {}

  Fragment layout_paragraph(Engine& engine, const Content& paragraph, Locator locator,
                            const StyleChain& styles, Size region, bool expand,
                            ParagraphPlace place) override {
    return engine.memoize<Fragment>(
        hash_all(service, paragraph, locator, styles, region, expand, place), [&] {
          LocatorSequence locators(locator);
          const Realization body =
              realize(engine, Setting::Paragraph, paragraph.get(par::body), locators, styles);
          return layout(engine, body.children, locators, read_settings(paragraph, styles, place),
                        region, expand);
        });
  }

  Fragment layout_inline(Engine& engine, std::span<const Realized> children,
                         LocatorSequence& locators, const StyleChain& shared, Size region,
                         bool expand) override {
    constexpr Id key("quoin.text.inline-settings");
    const auto& settings = shared.derive<ParagraphSettings>(key, [&] {
      return read_settings(shared, shared.get(par::justify), shared.get(property::linebreaks));
    });
    return layout(engine, children, locators, settings, region, expand);
  }

private:
  /// The memory that one paragraph needs while others, in its boxes, are laid out.
  struct Workspace {
    Paragraph paragraph;
    Lines lines;
    LineFramer framer;
  };

  Fragment layout(Engine& engine, std::span<const Realized> children, LocatorSequence& locators,
                  const ParagraphSettings& settings, Size region, bool expand) {
    std::unique_ptr<Workspace> workspace = take_workspace();
    auto& [paragraph, lines, framer] = *workspace;
    paragraph.settings = settings;
    collect_pieces(engine, children, locators, region, paragraph);
    shape_pieces(shaper_, paragraph);
    cut_lines(shaper_, paragraph, choose_breaks(paragraph, region.x - settings.hanging_indent),
              lines);
    Size size{common_width(paragraph, lines, region.x, expand), region.y};
    if (!size.x.is_finite()) {
      throw Error(first_span(children), "this line is infinitely wide")
          .hint("one of its lengths is infinite");
    }
    Fragment frames;
    frames.reserve(lines.list.size());
    for (const Line& line : lines.list) {
      if (!settings.line_widths.stages.empty()) {
        size.x = settings.line_widths.of_line(frames.size());
      }
      frames.push_back(framer.frame_line(engine, locators, paragraph, lines, line, size));
    }
    paragraph.clear();
    spare_workspaces_.push_back(std::move(workspace));
    return frames;
  }

  std::unique_ptr<Workspace> take_workspace() {
    if (spare_workspaces_.empty()) {
      return std::make_unique<Workspace>();
    }
    std::unique_ptr<Workspace> workspace = std::move(spare_workspaces_.back());
    spare_workspaces_.pop_back();
    return workspace;
  }

  /// Valid until the next call.
  std::span<const Opportunity> choose_breaks(const Paragraph& paragraph, Abs width) {
    const ParagraphSettings& settings = paragraph.settings;
    const bool is_uniform = settings.line_widths.stages.empty();
    if (paragraph.text.empty() || (is_uniform && fits_one_line(paragraph, width))) {
      opportunities_.assign(
          1, {static_cast<std::uint32_t>(paragraph.text.size()), Opportunity::Form::Mandatory});
      return opportunities_;
    }
    finder_.find(paragraph, opportunities_);
    measure_candidates(shaper_, paragraph, opportunities_, candidates_);
    const BreakPenalties penalties(settings.style->costs);
    const auto added_width = [&](const BreakCandidate& from, const BreakCandidate& to) {
      return add_up_width(paragraph, opportunities_[&from - candidates_.data()],
                          opportunities_[&to - candidates_.data()],
                          to.before.width - from.after.width);
    };
    const LineBreakTask task{.candidates = candidates_,
                             .widths = std::span(&width, 1),
                             .font_size = settings.style->size,
                             .optimize = settings.optimize,
                             .may_shrink = settings.justify,
                             .has_negative_widths = paragraph.has_negative_widths(),
                             .double_dash_penalty = penalties.hyphen,
                             .runt_penalty = penalties.runt,
                             .added_width = added_width};
    LineBreaker& breaker = library_.service<LineBreaker>();
    std::size_t count = 0;
    for (const std::uint32_t chosen :
         is_uniform ? breaker.choose(task) : choose_in_stages(breaker, task, settings)) {
      opportunities_[count++] = opportunities_.at(chosen);
    }
    return std::span(opportunities_).first(count);
  }

  const Library& library_;
  Shaper shaper_;
  OpportunityFinder finder_;
  std::vector<Opportunity> opportunities_;
  std::vector<BreakCandidate> candidates_;
  std::vector<std::unique_ptr<Workspace>> spare_workspaces_;
};

} // namespace

std::unique_ptr<ParagraphLayouter> make_paragraph_layouter(const Library& library) {
  return std::make_unique<StandardParagraphLayouter>(library);
}

} // namespace quoin::plugins
