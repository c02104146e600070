// A flow is set in three steps. Its children are gathered into pieces, with paragraphs already
// broken into lines (material.h). A filler takes pieces until a column is full (column_filler.h).
// Around it, the composer places floats and footnotes, and has the column or the whole region
// filled again whenever one of them has made it shorter (composer.h).

#include "flow/flow.h"

#include "flow/composer.h"

#include <quoin/draft/page_breaker.h>
#include <quoin/limits.h>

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
          gutter};
}

/// A flow at the top of one of its regions.
class FlowGalley final : public Galley {
public:
  FlowGalley(const Flow& flow, const Material& material, const Regions& regions)
      : flow_(flow), progress_{.pieces = material}, regions_(regions) {}

  std::unique_ptr<Galley> clone() const override { return std::make_unique<FlowGalley>(*this); }

  FilledPage fill_page(Abs reserve) override {
    check_region_count(filled_, flow_.span);
    flow_.engine.check_budget();
    if (filled_ > 0) {
      regions_.next();
    }
    Composer composer(flow_, progress_, reserve);
    Frame frame = composer.compose(regions_, filled_++);
    return {std::move(frame), composer.slack()};
  }

  /// A flow that must fill its regions gives a frame for each of those that are listed.
  bool is_exhausted() const override {
    return progress_.is_done() && (!regions_.expand.y || regions_.backlog.empty());
  }

private:
  const Flow& flow_;
  Progress progress_;
  Regions regions_;
  std::size_t filled_ = 0;
};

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
  const Flow flow{
      engine, styles, locator, content.span(), plan_columns(columns, regions, content.span()),
      false};
  const Region base{{flow.columns.width, regions.full}, regions.expand};
  const Material material = realized.is_inline
                                ? gather_lines(engine, realized.children, locators, styles, base)
                                : gather_blocks(engine, realized.children, locators, base);
  FlowGalley galley(flow, material, regions);
  Fragment frames;
  while (frames.empty() || !galley.is_exhausted()) {
    frames.push_back(galley.fill_page({}).frame);
  }
  return frames;
}

Fragment layout_page_bodies(Engine& engine, std::span<const Realized> children, Locator locator,
                            const StyleChain& styles, const Regions& regions,
                            ColumnRequest columns) {
  const Span span = first_span(children);
  const Flow flow{engine, styles, locator, span, plan_columns(columns, regions, span), true};
  LocatorSequence locators(locator);
  const Material material = gather_blocks(engine, children, locators,
                                          {{flow.columns.width, regions.full}, regions.expand});
  FlowGalley galley(flow, material, regions);
  return engine.library().service<PageBreaker>().break_pages(engine, galley, styles);
}

void check_region_count(std::size_t count, Span span) {
  if (count >= limits::pages) {
    throw Error(span, concat("this content takes more than ", limits::pages, " pages"))
        .hint("look for a huge height, or for a page too small to hold anything");
  }
}

} // namespace quoin::plugins
