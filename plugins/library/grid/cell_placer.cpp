#include "cell_placer.h"

#include "resolve/resolver.h"

#include <quoin/library/grid.h>

namespace quoin::plugins {
namespace {

class ResolvingPlacer final : public CellPlacer {
public:
  Cells place(Engine& engine, const Content& element, const StyleChain& styles) override {
    const CellGrid grid = resolve_grid(engine, element, styles);
    const auto without_gutters = [&](std::size_t tracks) {
      return static_cast<std::uint32_t>((tracks + grid.pitch() - 1) / grid.pitch());
    };
    Cells placed{{}, without_gutters(grid.rows.size())};
    for (std::size_t track = 0; track < grid.columns.size(); track += grid.pitch()) {
      placed.columns.push_back(grid.columns[track]);
    }
    for (const plugins::Cell& cell : grid.cells) {
      const CellLook& look = grid.looks[cell.look];
      const std::uint32_t column = without_gutters(cell.x);
      const std::uint32_t row = without_gutters(cell.y);
      Content decided = cell.source;
      decided.set(grid_cell::x, Natural(column))
          .set(grid_cell::y, Natural(row))
          .set(grid_cell::inset, look.inset)
          .set(grid_cell::align, look.alignment)
          .set(grid_cell::fill, Smart<std::optional<Paint>>(std::in_place, look.fill));
      placed.cells.push_back(
          {std::move(decided),
           column,
           row,
           {without_gutters(cell.columns), without_gutters(cell.rows), cell.section}});
    }
    std::ranges::sort(placed.cells, {},
                      [](const Cell& cell) { return std::pair(cell.row, cell.column); });
    return placed;
  }
};

} // namespace

std::unique_ptr<CellPlacer> make_cell_placer(const Library& /*library*/) {
  return std::make_unique<ResolvingPlacer>();
}

} // namespace quoin::plugins
