#include "layout/formula.h"

namespace quoin::plugins {
namespace {

constexpr Em augment_thickness{0.05};
/// How much higher than the cells their delimiters are.
constexpr double delimiter_excess = 1.1;

struct Grid {
  /// All of one length.
  std::vector<std::vector<Content>> rows;
  FixedAlign align = FixedAlign::Start;
  ColumnPairing pairing = ColumnPairing::Alternating;
  Axes<Rel> gap;
  Augmentation lines;

  std::size_t column_count() const { return rows.empty() ? 0 : rows.front().size(); }
};

/// For each border of `count` rows or columns, the outer ones too, whether a line is drawn there.
std::vector<bool> ruled_borders(std::span<const std::int64_t> offsets, std::size_t count,
                                const char* tracks) {
  const auto last = static_cast<std::int64_t>(count);
  std::vector<bool> is_ruled(count + 1);
  for (const std::int64_t offset : offsets) {
    if (offset > last || offset < -last) {
      throw Error(concat("the matrix has ", count, ' ', tracks,
                         ", so it can have no line at offset ", offset));
    }
    is_ruled[static_cast<std::size_t>(offset < 0 ? offset + last : offset)] = true;
  }
  return is_ruled;
}

/// Where rows or columns start, and where the lines between them run.
struct Tracks {
  std::vector<Abs> starts;
  std::vector<Abs> lines;
  Abs length;

  /// An outer border only takes room if it has a line.
  Tracks(std::span<const Abs> sizes, Abs gap, const std::vector<bool>& is_ruled) {
    for (std::size_t border = 0; border <= sizes.size(); ++border) {
      if (is_ruled[border]) {
        lines.push_back(length + gap / 2);
      }
      length += is_ruled[border] || (border > 0 && border < sizes.size()) ? gap : Abs();
      if (border < sizes.size()) {
        starts.push_back(std::exchange(length, length + sizes[border]));
      }
    }
  }
};

class GridLayout {
public:
  GridLayout(const Job& job, const Grid& grid)
      : job_(job), grid_(grid), styles_(styles_for(Role::Denominator, job.styles)) {
    // Rows are at least as high as a parenthesis, so that matrices of plain entries line up.
    const Atom strut = job.formula.glyph("(", {}, styles_).value_or(Atom());
    ascents_.assign(grid.rows.size(), strut.ascent);
    descents_.assign(grid.rows.size(), strut.descent());
    for (std::size_t column = 0; column < grid.column_count(); ++column) {
      lay_out_column(column);
    }
  }

  Frame into_frame(const std::vector<bool>& ruled_rows, const std::vector<bool>& ruled_columns) {
    const auto resolve_gap = [this](Axis axis) {
      return job_.styles.resolve(grid_.gap[axis]).relative_to(job_.formula.region[axis]);
    };
    std::vector<Abs> heights;
    std::ranges::transform(ascents_, descents_, std::back_inserter(heights), std::plus());
    const Tracks columns(widths_, resolve_gap(Axis::X), ruled_columns);
    Tracks rows(heights, resolve_gap(Axis::Y), ruled_rows);
    if (ruled_rows.front()) {
      // As in Typst, the room for a line on top moves the rows down, but not the other lines.
      for (Abs& y : rows.lines) {
        y -= rows.starts.front();
      }
      rows.lines.front() = rows.starts.front();
    }
    Frame frame = Frame::soft({columns.length, rows.length});
    for (Cell& cell : cells_) {
      const Point position{columns.starts[cell.column] + cell.indent,
                           rows.starts[cell.row] + ascents_[cell.row] - cell.frame.ascent()};
      frame.push_frame(position, std::move(cell.frame));
    }
    const FixedStroke usual{job_.style.fill, augment_thickness.at(job_.style.size),
                            LineCap::Square};
    const FixedStroke stroke =
        grid_.lines.stroke ? grid_.lines.stroke->fixed(job_.styles, usual) : usual;
    for (const Abs x : columns.lines) {
      frame.push({x, Abs()}, rule_shape({Abs(), rows.length}, stroke, job_.span()));
    }
    for (const Abs y : rows.lines) {
      frame.push({Abs(), y}, rule_shape({columns.length, Abs()}, stroke, job_.span()));
    }
    return frame;
  }

private:
  struct Cell {
    Frame frame;
    std::size_t row;
    std::size_t column;
    Abs indent;
  };

  void lay_out_column(std::size_t column) {
    std::vector<Atoms> contents;
    for (const std::vector<Content>& row : grid_.rows) {
      contents.push_back(job_.formula.spaced(row[column], styles_));
      if (has_linebreak(contents.back())) {
        job_.formula.engine.warn(
            row[column].span(),
            "a line break has no effect inside an entry of a matrix, vector or case list",
            {"make each line an entry of its own"});
      }
    }
    const std::vector<std::span<Atom>> lines(contents.begin(), contents.end());
    const AlignedColumns parts(lines, styles_);
    widths_.push_back(parts.width);
    for (std::size_t row = 0; row < lines.size(); ++row) {
      Frame frame = frame_row(lines[row], parts, grid_.pairing);
      ascents_[row].raise_to(frame.ascent());
      descents_[row].raise_to(frame.descent());
      const Abs indent =
          parts.ends.empty() ? position(grid_.align, parts.width - frame.width()) : Abs();
      cells_.push_back({std::move(frame), row, column, indent});
    }
  }

  const Job& job_;
  const Grid& grid_;
  StyleChain styles_;
  std::vector<Cell> cells_;
  std::vector<Abs> widths_;
  std::vector<Abs> ascents_;
  std::vector<Abs> descents_;
};

void add_grid(const Job& job, const Grid& grid, const Delimiters& delimiters) {
  const std::vector<bool> ruled_rows =
      ruled_borders(grid.lines.horizontal, grid.rows.size(), "rows");
  const std::vector<bool> ruled_columns =
      ruled_borders(grid.lines.vertical, grid.column_count(), "columns");
  Frame frame = grid.column_count() == 0
                    ? Frame::soft({})
                    : GridLayout(job, grid).into_frame(ruled_rows, ruled_columns);
  const Abs height = frame.height();
  frame.set_baseline(height / 2 +
                     job.formula.constants(job.styles)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT]);
  if (delimiters.open) {
    add_delimiter(job, *delimiters.open, MathClass::Opening, height * delimiter_excess);
  }
  job.push(std::move(frame));
  if (delimiters.close) {
    add_delimiter(job, *delimiters.close, MathClass::Closing, height * delimiter_excess);
  }
}

} // namespace

void layout_column(const Job& job) {
  Grid grid{.gap = {Rel(), job.get(math_fields::gap)}};
  for (const Value& entry : job.element.get(math_fields::children)) {
    grid.rows.push_back({entry.as<Content>()});
  }
  Delimiters delimiters = job.get(math_fields::delim);
  if (job.element.is(math_fields::cases)) {
    grid.pairing = ColumnPairing::AllLeft;
    (job.get(math_fields::reverse) ? delimiters.open : delimiters.close).reset();
  } else {
    grid.align = job.styles.resolve(job.get(math_fields::cell_align)).x;
  }
  add_grid(job, grid, delimiters);
}

void layout_matrix(const Job& job) {
  const Grid grid{.rows =
                      cast<std::vector<std::vector<Content>>>(job.element.get(math_fields::rows)),
                  .align = job.styles.resolve(job.get(math_fields::cell_align)).x,
                  .gap = {job.get(math_fields::column_gap), job.get(math_fields::row_gap)},
                  .lines = job.get(math_fields::augment).value_or(Augmentation())};
  add_grid(job, grid, job.get(math_fields::delim));
}

} // namespace quoin::plugins
