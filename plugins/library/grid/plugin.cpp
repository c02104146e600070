#include "cell_placer.h"
#include "elements.h"
#include "layout/paginator.h"
#include "resolve/resolver.h"

namespace quoin::plugins {
namespace {

Fragment layout_element(Engine& engine, const Content& element, Locator locator,
                        const StyleChain& styles, const Regions& regions) {
  CellGrid cells = resolve_grid(engine, element, styles);
  return layout_cells(engine, cells, locator, styles, regions);
}

Content show_grid(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return block::of(element, layout_element);
}

class BareGrids final : public GridLayouter {
public:
  Fragment layout(Engine& engine, std::span<const Sizing> columns, Length row_gutter,
                  std::span<const Content> cells, Span span, Locator locator,
                  const StyleChain& styles, const Regions& regions) override {
    CellGrid grid = bare_grid(columns, row_gutter, cells, span);
    return layout_cells(engine, grid, locator, styles, regions);
  }
};

void declare(Registry& registry) {
  declare_grids(registry, show_grid);
  registry.service<GridLayouter, BareGrids>("standard");
  registry.service<CellPlacer>("standard", make_cell_placer);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
