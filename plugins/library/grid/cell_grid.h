#pragma once

#include <quoin/draft/structure.h>
#include <quoin/library/grid.h>
#include <quoin/library/pdf.h>

namespace quoin::plugins {

/// A stroke in a `StrokeTable`.
enum class StrokeId : std::uint32_t { None = 0 };

/// Gives equal strokes one number, so that lines are compared and merged as integers.
class StrokeTable {
public:
  /// The stroke's lengths must be absolute.
  StrokeId add(const std::optional<Stroke>& stroke) {
    if (!stroke) {
      return StrokeId::None;
    }
    StrokeId& id = ids_[stroke->hash()];
    if (id == StrokeId::None) {
      strokes_.push_back(*stroke);
      id = static_cast<StrokeId>(strokes_.size());
    }
    return id;
  }
  const Stroke& operator[](StrokeId id) const { return strokes_[static_cast<std::size_t>(id) - 1]; }
  /// `strong`, with what it leaves open taken from `weak`; either if the other is none.
  StrokeId merge(StrokeId strong, StrokeId weak) {
    if (strong == StrokeId::None || weak == StrokeId::None || strong == weak) {
      return strong == StrokeId::None ? weak : strong;
    }
    return add((*this)[strong].fold((*this)[weak]));
  }

private:
  std::vector<Stroke> strokes_;
  HashMap<StrokeId> ids_;
};

/// What a cell looks like, once the grid's settings and its own are merged. Many cells share one.
struct CellLook {
  std::optional<Paint> fill;
  PartialSides<Rel> inset;
  Smart<Alignment> alignment;
  Sides<StrokeId> stroke;
  /// The sides whose stroke the cell gives itself.
  Sides<bool> is_own_stroke;
};

/// Its place and extent count tracks.
struct Cell {
  /// The cell's element, or the bare content in a grid without elements.
  Content source;
  std::uint32_t x = 0;
  std::uint32_t y = 0;
  std::uint32_t columns = 1;
  std::uint32_t rows = 1;
  std::uint32_t look = 0;
  bool is_breakable = true;
  cell_mark::Section section = cell_mark::Section::Body;

  std::size_t end_x() const { return std::size_t{x} + columns; }
  std::size_t end_y() const { return std::size_t{y} + rows; }
};

/// An `hline` or `vline`, along the tracks from `start` up to `end`.
struct GridLine {
  std::size_t start = 0;
  std::size_t end = 0;
  StrokeId stroke = StrokeId::None;
};

/// A header or the footer, over the row tracks from `start` up to `end`.
struct Section {
  std::size_t start = 0;
  std::size_t end = 0;
  std::int64_t level = 1;
  bool repeats = false;
  /// For a header that is replaced, or ends the grid, before any row that it could head.
  bool heads_nothing = false;

  std::size_t size() const { return end - start; }
};

/// A grid in which every cell has its place.
///
/// A track is a column, a row or a gutter. If the grid has any gutter, every odd track on both axes
/// is one.
struct CellGrid {
  Span span;
  /// Whether the cells' sources are elements, which show rules can pick.
  bool has_elements = false;
  bool has_gutter = false;
  std::vector<Sizing> columns;
  std::vector<Sizing> rows;
  std::vector<Cell> cells;
  /// For each column of each row, gutters aside, the cell that covers it.
  std::vector<std::uint32_t> slots;
  std::vector<CellLook> looks;
  StrokeTable strokes;
  /// By the track that they lie before.
  HashMap<std::vector<GridLine>> horizontal_lines;
  HashMap<std::vector<GridLine>> vertical_lines;
  /// From top to bottom.
  std::vector<Section> headers;
  std::optional<Section> footer;

  /// Tracks from one column or row to the next.
  std::size_t pitch() const { return has_gutter ? 2 : 1; }
  bool is_gutter(std::size_t track) const { return has_gutter && track % 2 == 1; }

  /// The cell that covers a place; null in a gutter between cells.
  const Cell* cell_over(std::size_t x, std::size_t y) const {
    const unsigned shift = has_gutter ? 1 : 0;
    const std::size_t width = (columns.size() + shift) >> shift;
    const Cell& cell = cells[slots[((y + shift) >> shift) * width + ((x + shift) >> shift)]];
    return cell.x <= x && cell.y <= y ? &cell : nullptr;
  }

  /// Calls `visit` on each cell that covers a part of this row; on none for a gutter.
  template <class F> void for_each_across(std::size_t y, const F& visit) const {
    for (std::size_t x = 0; x < columns.size() && !is_gutter(y);) {
      const Cell& cell = *cell_over(x, y);
      visit(cell);
      x = cell.end_x() + pitch() - 1;
    }
  }

  const Section* repeated_footer() const { return footer && footer->repeats ? &*footer : nullptr; }
};

inline const Rel* fixed_size(const Sizing& track) {
  return track ? std::get_if<Rel>(&*track) : nullptr;
}
inline const Fr* share_of(const Sizing& track) {
  return track ? std::get_if<Fr>(&*track) : nullptr;
}

/// The last `auto` track from `start` up to `end`; `end` if there is none.
inline std::size_t last_auto(const std::vector<Sizing>& tracks, std::size_t start,
                             std::size_t end) {
  for (std::size_t track = end; track > start; --track) {
    if (tracks[track - 1].is_auto()) {
      return track - 1;
    }
  }
  return end;
}

} // namespace quoin::plugins
