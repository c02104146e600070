#pragma once

#include "cell_grid.h"

namespace quoin::plugins {

/// Gives each child of a `grid` or `table` its place, and fills the gaps with empty cells.
CellGrid resolve_grid(Engine& engine, const Content& element, const StyleChain& styles);
/// A grid without lines whose `cells` fill its rows in order.
CellGrid bare_grid(std::span<const Sizing> columns, Length row_gutter,
                   std::span<const Content> cells, Span span);

} // namespace quoin::plugins
