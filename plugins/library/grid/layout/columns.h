#pragma once

#include "layout/cell_setter.h"

namespace quoin::plugins {

/// The widths of a grid's column tracks, and where they lie.
class Columns {
public:
  /// `base` is the whole of the first region.
  Columns(const CellGrid& grid, CellSetter& setter, const StyleChain& styles, Size base);

  Abs width() const { return offsets_.back(); }
  Abs width_between(std::size_t start, std::size_t end) const;
  Abs width_of(const Cell& cell) const { return width_between(cell.x, cell.end_x()); }
  /// The left edge of the tracks from `start` up to `end`, which run from the right in such text.
  Abs left_of(std::size_t start, std::size_t end) const {
    return is_mirrored_ ? width() - offsets_[end] : offsets_[start];
  }
  Abs left_of(const Cell& cell) const { return left_of(cell.x, cell.end_x()); }

private:
  Abs measure(const CellGrid& grid, CellSetter& setter, const StyleChain& styles, std::size_t x,
              Size room) const;
  void share_out(const CellGrid& grid, Abs leftover);
  void shrink_to(const CellGrid& grid, Abs available);

  bool is_mirrored_;
  std::vector<Abs> widths_;
  std::vector<Abs> offsets_;
};

} // namespace quoin::plugins
