// A flow is set in three steps. Its children are gathered into pieces, with paragraphs already
// broken into lines (gatherer.h). A filler takes pieces until a column is full (column_filler.h).
// Around it, the composer places floats and footnotes, and has the column or the whole region
// filled again whenever one of them has made it shorter (composer.h).

#include "flow/flow.h"

#include "elements.h"
#include "flow/flow_galley.h"
#include "flow/gatherer.h"

#include <quoin/limits.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

ColumnPlan plan_columns(ColumnRequest request, const Regions& regions, Span span) {
  if (request.count == 1 || !regions.size.x.is_finite()) {
    return {1, regions.size.x, {}};
  }
  if (request.count > limits::columns) {
    throw Error(span,
                concat("expected at most ", limits::columns, " columns, found ", request.count));
  }
  const auto count = static_cast<double>(request.count);
  const Abs gutter = request.gutter.relative_to(regions.size.x);
  return {static_cast<std::size_t>(request.count), (regions.size.x - gutter * (count - 1)) / count,
          gutter, request.is_balanced};
}

/// Zero unless a set rule on `quoin.pagination` is in force.
Hash pagination_in(const StyleChain& styles) {
  const bool is_set = styles.has(pagination::element, pagination::breaks.name) ||
                      styles.has(pagination::element, pagination::flush.name) ||
                      styles.has(pagination::element, known::baseline_grid.name);
  return is_set ? hash_all(styles.get(pagination::breaks), styles.get(pagination::flush),
                           styles.get_stored(pagination::element, known::baseline_grid.name))
                : 0;
}

/// The first baseline is where a line of plain text has it, so such a line needs no shift.
std::optional<BaselineGrid> grid_in(Engine& engine, const StyleChain& styles, Span span) {
  const Smart<std::optional<Length>> step =
      styles.has(pagination::element, known::baseline_grid.name)
          ? styles.get(known::baseline_grid)
          : Smart<std::optional<Length>>(std::optional<Length>());
  if (step && !*step) {
    return std::nullopt;
  }
  if (styles.get(pagination::flush)) {
    throw Error(span, "lines on a baseline `grid` cannot move apart to be `flush`")
        .hint("set only one of the two in `quoin.pagination`");
  }
  const Realized letter{Content::text("x"), styles};
  LocatorSequence locators({});
  const Frame line = engine.library()
                         .service<ParagraphLayouter>()
                         .layout_inline(engine, {&letter, 1}, locators, styles,
                                        {Abs::infinity(), Abs::infinity()}, false)
                         .front();
  const Abs distance =
      step ? styles.resolve(**step) : line.height() + styles.resolve(styles.get(par::leading));
  return BaselineGrid{line.baseline(), distance.max(Abs::pt(1))};
}

/// The styles of a run's first content, which decide how all of its pages break.
StyleChain opening_styles(Engine& engine, std::span<const Realized> children,
                          const StyleChain& fallback) {
  const StyleChain* first = nullptr;
  const StyleChain* checked = nullptr;
  for (const auto& [content, styles] : children) {
    if (content.is(tag::element) || (checked != nullptr && styles == *checked)) {
      continue;
    }
    checked = &styles;
    first = first != nullptr ? first : checked;
    if (pagination_in(styles) != pagination_in(*first)) {
      engine.warn(content.span(), "the pagination cannot change here, in the middle of a page",
                  {"it changes at the next page break; set it before the first content, or right "
                   "after a `pagebreak()`"});
      break;
    }
  }
  return first != nullptr ? *first : fallback;
}

void require_finite(const Regions& regions, Span span) {
  for (const Axis axis : {Axis::X, Axis::Y}) {
    if (regions.expand[axis] && !regions.size[axis].is_finite()) {
      throw Error(span, concat("this content cannot fill an infinite ",
                               axis == Axis::X ? "width" : "height"));
    }
  }
}

} // namespace

Fragment layout_content(Engine& engine, const Content& content, Locator locator,
                        const StyleChain& styles, const Regions& regions, ColumnRequest columns) {
  require_finite(regions, content.span());
  const Engine::LayoutLevel level(engine, content.span());
  LocatorSequence locators(locator);
  const Realization realized = realize(engine, Setting::Container, content, locators, styles);
  Flow flow{engine, styles, locator, content.span(), plan_columns(columns, regions, content.span()),
            false};
  if (flow.columns.count > 1) {
    flow.grid = grid_in(engine, styles, content.span());
  }
  const Region base{{flow.columns.width, regions.full}, regions.expand};
  const Material material = realized.is_inline
                                ? gather_lines(engine, realized.children, locators, styles, base)
                                : gather_blocks(engine, realized.children, locators, base);
  return FlowGalley(flow, {.pieces = material}, regions).fill_all();
}

Fragment layout_page_bodies(Engine& engine, std::span<const Realized> children, Locator locator,
                            const StyleChain& styles, const Regions& regions,
                            ColumnRequest columns) {
  const Span span = first_span(children);
  Flow flow{engine, styles, locator, span, plan_columns(columns, regions, span), true};
  LocatorSequence locators(locator);
  const Material material = gather_blocks(engine, children, locators,
                                          {{flow.columns.width, regions.full}, regions.expand});
  FlowGalley galley(flow, {.pieces = material}, regions);
  const StyleChain opening = opening_styles(engine, children, styles);
  flow.grid = grid_in(engine, opening, span);
  flow.keeps_notes = mends::notes.is_on(opening) ||
                     (pagination_in(opening) != 0 &&
                      opening.get(pagination::breaks) == pagination::Breaks::Optimal);
  PageBreaker& breaker = pagination_in(opening) != 0 ? engine.library().service<Paginator>()
                                                     : engine.library().service<PageBreaker>();
  return breaker.break_pages(engine, galley, opening);
}

void check_region_count(std::size_t count, Span span) {
  if (count >= limits::pages) {
    throw Error(span, concat("this content takes more than ", limits::pages, " pages"))
        .hint("look for a huge height, or for a page too small to hold anything");
  }
}

} // namespace quoin::plugins
