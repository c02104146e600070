#include "containers.h"
#include "elements.h"
#include "flow/chain.h"
#include "flow/flow.h"
#include "pages/runs.h"

#include <quoin/draft/page_breaker.h>
#include <quoin/font.h>
#include <quoin/services/font_substitutes.h>

namespace quoin::plugins {
namespace {

class StandardFlow final : public FlowLayouter {
public:
  Fragment layout(Engine& engine, const Content& content, Locator locator, const StyleChain& styles,
                  const Regions& regions) override {
    return layout_content(engine, content, locator, styles, regions);
  }
  Frame layout_box(Engine& engine, const Content& box, Locator locator, const StyleChain& styles,
                   Size region) override {
    return plugins::layout_box(engine, box, locator, styles, region);
  }
};

class StandardPages final : public PageLayouter {
public:
  Document layout_document(Engine& engine, const Content& content,
                           const StyleChain& styles) override {
    Document document = layout_pages(engine, content, styles);
    if (const auto* fonts =
            dynamic_cast<const FontSubstitutes*>(&engine.library().service<FontBook>())) {
      fonts->warn_of_substitutes(engine);
    }
    return document;
  }
};

/// Fills each page as far as it goes before it looks at the next.
class GreedyBreaker final : public PageBreaker {
public:
  Fragment break_pages(Engine& /*engine*/, Galley& galley, const StyleChain& /*styles*/) override {
    Fragment pages;
    while (pages.empty() || !galley.is_exhausted()) {
      pages.push_back(galley.fill_page({}, false));
    }
    return pages;
  }
};

void declare(Registry& registry) {
  declare_page(registry);
  declare_containers(registry);
  declare_arrangement(registry);
  declare_stack(registry);
  declare_transforms(registry);
  declare_measuring(registry);
  declare_wrap(registry);
  registry.service<FlowLayouter, StandardFlow>("standard");
  registry.service<PageLayouter, StandardPages>("standard");
  registry.service<PageBreaker, GreedyBreaker>("greedy");
  registry.service<ChainLayouter>("standard", make_chain_layouter);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
