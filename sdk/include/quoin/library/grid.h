#pragma once

#include <quoin/library/layout.h>
#include <quoin/limits.h>

/// The elements of the `grid` plugin that other plugins use. `table` and its sub-elements have the
/// same fields: name them with `Field::of`.
namespace quoin {

/// The sizes of a grid's columns, rows or gutters: one size, an array, or a count of `auto` ones.
struct TrackSizes {
  std::vector<Sizing> sizes;

  static void describe(Expected& expected) {
    Cast<Sizing>::describe(expected);
    Cast<Positive>::describe(expected);
    Cast<Array>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<Sizing>::accepts(value) || value.is(Kind::Int) || value.is(Kind::Array);
  }
  static TrackSizes from_value(const Value& value) {
    if (value.is(Kind::Int)) {
      const auto count = static_cast<std::size_t>(cast<Positive>(value).number);
      if (count > limits::grid_slots) {
        throw Error(concat("expected at most ", limits::grid_slots, " tracks, found ", count));
      }
      return {std::vector<Sizing>(count)};
    }
    return {cast<OneOrMany<Sizing>>(value)};
  }
  Value to_value() const { return quoin::to_value(sizes); }
  Hash hash() const { return hash_of(sizes); }
};

namespace grid {
inline constexpr Name element{"grid"};
inline constexpr Field<TrackSizes> columns{element, "columns"};
inline constexpr Field<TrackSizes> rows{element, "rows"};
inline constexpr Field<TrackSizes> column_gutter{element, "column-gutter"};
inline constexpr Field<TrackSizes> row_gutter{element, "row-gutter"};
/// Cells, lines, headers and footers. Any other content stands for a cell with that body.
inline constexpr Field<Array> children{element, "children"};
} // namespace grid

namespace grid_cell {
inline constexpr Name element{"grid.cell"};
inline constexpr Field<Content> body{element, "body"};
inline constexpr Field<Smart<Natural>> x{element, "x"};
inline constexpr Field<Smart<Natural>> y{element, "y"};
inline constexpr Field<Positive> colspan{element, "colspan"};
inline constexpr Field<Positive> rowspan{element, "rowspan"};
inline constexpr Field<Smart<PartialSides<Rel>>> inset{element, "inset"};
inline constexpr Field<Smart<Alignment>> align{element, "align"};
inline constexpr Field<Smart<std::optional<Paint>>> fill{element, "fill"};
inline constexpr Field<SideStrokes> stroke{element, "stroke"};
inline constexpr Field<Smart<bool>> breakable{element, "breakable"};
} // namespace grid_cell

namespace table {
inline constexpr Name element{"table"};
} // namespace table

namespace table_cell {
inline constexpr Name element{"table.cell"};
} // namespace table_cell

/// The service that lays out bare content in columns and rows, as lists do. No rule on `grid` or
/// `grid.cell` reaches such cells.
class QUOIN_API GridLayouter {
public:
  static constexpr Name service{"quoin.grid-layouter/1"};

  virtual ~GridLayouter() = default;
  /// `cells` fill the rows in order; rows are as high as their content and `row_gutter` apart.
  virtual Fragment layout(Engine& engine, std::span<const Sizing> columns, Length row_gutter,
                          std::span<const Content> cells, Span span, Locator locator,
                          const StyleChain& styles, const Regions& regions) = 0;
};

} // namespace quoin
