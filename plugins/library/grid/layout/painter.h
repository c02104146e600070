#pragma once

#include "layout/columns.h"

namespace quoin::plugins {

/// The part of a row track that lies in one region.
struct RowPiece {
  std::size_t y = 0;
  Abs height;
};

/// What a grid has in one region.
struct Sheet {
  Frame frame;
  std::vector<RowPiece> rows;
  /// How many of the rows repeat headers from earlier regions, and how high those are.
  std::size_t repeated_rows = 0;
  Abs repeated_height;
  /// The track after the last of those headers.
  std::size_t repeated_end = 0;
};

/// Draws the cells' fills and the lines beneath the content of each sheet.
void paint_sheets(CellGrid& grid, const Columns& columns, const StyleChain& styles,
                  std::span<Sheet> sheets);

} // namespace quoin::plugins
