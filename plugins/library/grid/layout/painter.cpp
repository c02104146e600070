// Between any two neighbouring tracks, three strokes compete: those of the cells on either side and
// that of any explicit line. They are merged property by property. Pieces with the same result are
// joined into one line, and thicker lines are drawn later, so that they cover the crossings.

#include "layout/painter.h"

namespace quoin::plugins {
namespace {

/// Of equally thick lines, those from a more specific source lie on top.
enum class Origin : std::uint8_t { Grid, Cell, Line };

struct Edge {
  StrokeId stroke = StrokeId::None;
  Origin origin = Origin::Grid;
  bool operator==(const Edge&) const = default;
};

/// A side of a cell.
struct Border {
  StrokeId stroke = StrokeId::None;
  bool is_own = false;
};

struct Segment {
  Edge edge;
  Abs thickness;
  Point start;
  Axis axis = Axis::X;
  Abs length;
};

/// A horizontal boundary in a sheet, where rows may be missing or repeated.
struct Boundary {
  /// The track above; none at the top.
  std::optional<std::size_t> above;
  /// The track below; past the last one at the bottom.
  std::size_t below = 0;
  /// Just under repeated headers: the track that follows them in the grid.
  std::optional<std::size_t> header_end;
};

class SheetPainter {
public:
  SheetPainter(CellGrid& grid, const Columns& columns, const StyleChain& styles)
      : grid_(grid), columns_(columns), styles_(styles),
        has_fills_(std::ranges::any_of(grid.looks,
                                       [](const CellLook& look) { return look.fill.has_value(); })),
        has_lines_(grid.horizontal_lines.size() + grid.vertical_lines.size() > 0 ||
                   std::ranges::any_of(grid.looks, [](const CellLook& look) {
                     return look.stroke != Sides<StrokeId>();
                   })) {}

  void paint(Sheet& sheet, bool is_last) {
    rows_ = sheet.rows;
    is_last_sheet_ = is_last;
    items_.clear();
    segments_.clear();
    for (std::size_t x = 0; has_fills_ && x < grid_.columns.size(); ++x) {
      add_fills(x);
    }
    if (has_lines_ && !rows_.empty()) {
      add_lines(sheet);
    }
    sheet.frame.prepend(items_);
  }

private:
  /// Shapes that look alike share their memory.
  template <class F> void add_shape(Hash key, Point at, const F& make) {
    std::optional<Item>& known = shapes_[key];
    if (!known) {
      known.emplace(at, ShapeItem{make(), grid_.span});
    }
    items_.emplace_back(*known).position = at;
  }

  /// The first of the sheet's rows that the cell could cover.
  std::size_t first_row_of(const Cell& cell) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(rows_, cell.y, {}, &RowPiece::y) -
                                    rows_.begin());
  }

  void add_fills(std::size_t x) {
    Abs top;
    for (std::size_t row = 0; row < rows_.size(); top += rows_[row].height, ++row) {
      const Cell* cell = grid_.cell_over(x, rows_[row].y);
      if (cell == nullptr || cell->x != x || !grid_.looks[cell->look].fill ||
          (cell->y != rows_[row].y && first_row_of(*cell) != row)) {
        continue;
      }
      Size size{columns_.width_of(*cell), rows_[row].height};
      for (std::size_t next = row + 1; next < rows_.size() && rows_[next].y < cell->end_y();
           ++next) {
        size.y += rows_[next].height;
      }
      add_shape(hash_all(cell->look, size), {columns_.left_of(*cell), top}, [&] {
        return Shape{.geometry = Shape::Rectangle{size}, .fill = grid_.looks[cell->look].fill};
      });
    }
  }

  void add_lines(const Sheet& sheet) {
    for (std::size_t x = 0; x <= grid_.columns.size(); ++x) {
      add_vertical(x);
    }
    Abs top;
    for (std::size_t row = 0; row <= rows_.size(); ++row) {
      Boundary boundary{.below = row < rows_.size() ? rows_[row].y : grid_.rows.size()};
      if (row > 0) {
        top += rows_[row - 1].height;
        boundary.above = rows_[row - 1].y;
        boundary.header_end =
            row == sheet.repeated_rows ? std::optional(sheet.repeated_end) : std::nullopt;
      }
      add_horizontal(boundary, top);
    }
    std::ranges::stable_sort(segments_, {}, [](const Segment& segment) {
      return std::pair(segment.thickness.raw(), segment.edge.origin);
    });
    for (const Segment& segment : segments_) {
      draw(segment);
    }
  }

  void draw(const Segment& segment) {
    Point at = segment.start;
    Point end;
    at[segment.axis] -= segment.thickness / 2;
    end[segment.axis] = segment.length + segment.thickness;
    add_shape(hash_all(Origin::Line, segment.edge.stroke, end), at, [&] {
      return Shape{.geometry = Shape::Line{end},
                   .stroke = grid_.strokes[segment.edge.stroke].fixed(styles_)};
    });
  }

  /// Calls `add(edge, start, end)` for each longest run of the `count` pieces with one visible
  /// edge.
  template <class EdgeAt, class Add>
  static void for_each_run(std::size_t count, const EdgeAt& edge_at, const Add& add) {
    Edge current;
    std::size_t start = 0;
    for (std::size_t piece = 0; piece <= count; ++piece) {
      const Edge edge = piece < count ? edge_at(piece) : Edge();
      if (edge == current) {
        continue;
      }
      if (current.stroke != StrokeId::None) {
        add(current, start, piece);
      }
      current = edge;
      start = piece;
    }
  }

  void add_segment(Edge edge, Point start, Axis axis, Abs length) {
    const Abs thickness = grid_.strokes[edge.stroke].thickness.value_or(Abs::pt(1)).abs;
    segments_.push_back({edge, thickness, start, axis, length});
  }

  Border border_of(std::size_t x, std::size_t y, Side side) const {
    const Cell* cell =
        x < grid_.columns.size() && y < grid_.rows.size() ? grid_.cell_over(x, y) : nullptr;
    return cell != nullptr ? Border{grid_.looks[cell->look].stroke[side],
                                    grid_.looks[cell->look].is_own_stroke[side]}
                           : Border();
  }

  /// Later lines win over earlier ones, and any over the cells.
  Edge merge(std::span<const GridLine> lines, std::size_t track, Border strong, Border weak) {
    std::optional<StrokeId> explicit_stroke;
    for (const GridLine& line : lines) {
      if (line.start <= track && track < line.end) {
        const StrokeId earlier = explicit_stroke.value_or(StrokeId::None);
        explicit_stroke =
            line.stroke == StrokeId::None ? line.stroke : grid_.strokes.merge(line.stroke, earlier);
      }
    }
    const StrokeId of_cells = grid_.strokes.merge(strong.stroke, weak.stroke);
    if (!explicit_stroke) {
      return {of_cells, strong.is_own || weak.is_own ? Origin::Cell : Origin::Grid};
    }
    return *explicit_stroke == StrokeId::None
               ? Edge()
               : Edge{grid_.strokes.merge(*explicit_stroke, of_cells), Origin::Line};
  }

  static std::span<const GridLine> lines_at(const HashMap<std::vector<GridLine>>& lines,
                                            std::size_t track) {
    const std::vector<GridLine>* found = lines.find(track);
    return found != nullptr ? std::span(*found) : std::span<const GridLine>();
  }

  void add_vertical(std::size_t x) {
    const std::span<const GridLine> lines = lines_at(grid_.vertical_lines, x);
    const auto edge_at = [&](std::size_t row) {
      const std::size_t y = rows_[row].y;
      if (const Cell* cell = x < grid_.columns.size() ? grid_.cell_over(x, y) : nullptr;
          cell != nullptr && cell->x < x) {
        return Edge();
      }
      const Border before = x > 0 ? border_of(x - 1, y, Side::Right) : Border();
      const Border after = border_of(x, y, Side::Left);
      return before.is_own && !after.is_own ? merge(lines, y, before, after)
                                            : merge(lines, y, after, before);
    };
    Abs top;
    std::size_t reached = 0;
    const auto advance_to = [&](std::size_t row) {
      for (; reached < row; ++reached) {
        top += rows_[reached].height;
      }
      return top;
    };
    for_each_run(rows_.size(), edge_at, [&](Edge edge, std::size_t start, std::size_t end) {
      const Abs from = advance_to(start);
      add_segment(edge, {columns_.left_of(x, x), from}, Axis::Y, advance_to(end) - from);
    });
  }

  /// The explicit lines that meet at a boundary, the weakest first. A sheet keeps the grid's top
  /// line and the lines under the rows above, though other rows follow them here.
  std::vector<GridLine> lines_at(const Boundary& boundary) const {
    std::vector<GridLine> lines;
    const auto add = [&](std::size_t track) {
      const std::span<const GridLine> more = lines_at(grid_.horizontal_lines, track);
      lines.insert(lines.end(), more.begin(), more.end());
    };
    if (const std::size_t next = boundary.above.value_or(0) + 1;
        boundary.above && next != boundary.below && next != boundary.header_end) {
      add(next);
    }
    add(boundary.below);
    if (!boundary.above && boundary.below != 0) {
      add(0);
    }
    if (boundary.header_end && !grid_.has_gutter) {
      add(*boundary.header_end);
    }
    return lines;
  }

  Edge horizontal_edge(const Boundary& boundary, std::span<const GridLine> lines, std::size_t x) {
    const std::size_t count = grid_.rows.size();
    const std::size_t y = boundary.below;
    if (const Cell* cell = y < count ? grid_.cell_over(x, y) : nullptr;
        cell != nullptr && cell->y < y && rows_[first_row_of(*cell)].y < y) {
      return {};
    }
    // Where a sheet cuts the grid, it is closed with the grid's own top and bottom borders.
    const bool borrows_top = !boundary.above && y != 0;
    const bool borrows_bottom = !is_last_sheet_ && y == count && boundary.above != count - 1;
    const Border above = borrows_top ? border_of(x, 0, Side::Top)
                                     : border_of(x, boundary.above.value_or(count), Side::Bottom);
    const Border below =
        borrows_bottom ? border_of(x, count - 1, Side::Bottom) : border_of(x, y, Side::Top);
    const Section* footer = grid_.repeated_footer();
    const bool is_under_header =
        boundary.header_end && *boundary.above < *boundary.header_end && y > *boundary.header_end;
    const bool is_over_footer =
        footer != nullptr && boundary.above.value_or(0) + 1 < footer->start && y >= footer->start;
    const bool favours_above = !borrows_bottom && !is_over_footer &&
                               (borrows_top || is_under_header || (above.is_own && !below.is_own));
    return favours_above ? merge(lines, x, above, below) : merge(lines, x, below, above);
  }

  void add_horizontal(const Boundary& boundary, Abs top) {
    const std::vector<GridLine> lines = lines_at(boundary);
    for_each_run(
        grid_.columns.size(), [&](std::size_t x) { return horizontal_edge(boundary, lines, x); },
        [&](Edge edge, std::size_t start, std::size_t end) {
          add_segment(edge, {columns_.left_of(start, end), top}, Axis::X,
                      columns_.width_between(start, end));
        });
  }

  CellGrid& grid_;
  const Columns& columns_;
  const StyleChain& styles_;
  bool has_fills_;
  bool has_lines_;
  HashMap<std::optional<Item>> shapes_;
  // Of the sheet that is being painted.
  std::span<const RowPiece> rows_;
  bool is_last_sheet_ = false;
  std::vector<Item> items_;
  std::vector<Segment> segments_;
};

} // namespace

void paint_sheets(CellGrid& grid, const Columns& columns, const StyleChain& styles,
                  std::span<Sheet> sheets) {
  SheetPainter painter(grid, columns, styles);
  for (Sheet& sheet : sheets) {
    painter.paint(sheet, &sheet == &sheets.back());
  }
}

} // namespace quoin::plugins
