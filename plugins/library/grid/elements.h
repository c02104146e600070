#pragma once

#include <quoin/library/grid.h>

namespace quoin::plugins {

/// The elements of `grid`, or their twins of `table`.
struct Family {
  Name whole;
  Name cell;
  Name header;
  Name footer;
  Name hline;
  Name vline;
};

inline constexpr Family grid_family{grid::element,       grid_cell::element, Name("grid.header"),
                                    Name("grid.footer"), Name("grid.hline"), Name("grid.vline")};
inline constexpr Family table_family{table::element,       table_cell::element,
                                     Name("table.header"), Name("table.footer"),
                                     Name("table.hline"),  Name("table.vline")};

/// A setting for all cells: one value, values for the columns in turn, or a function of a cell's
/// column and row.
template <class T> struct PerCell {
  std::variant<T, std::vector<T>, Func> source;

  PerCell fold(const PerCell& outer) const {
    const T* own = std::get_if<T>(&source);
    const T* other = std::get_if<T>(&outer.source);
    return own != nullptr && other != nullptr ? PerCell{quoin::fold(*own, *other)} : *this;
  }

  static void describe(Expected& expected) {
    Cast<std::variant<T, Array, Func>>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<std::variant<T, Array, Func>>::accepts(value);
  }
  static PerCell from_value(const Value& value) {
    if (Cast<Func>::accepts(value)) {
      return {cast<Func>(value)};
    }
    return value.is(Kind::Array) ? PerCell{cast<std::vector<T>>(value)} : PerCell{cast<T>(value)};
  }
  Value to_value() const { return quoin::to_value(source); }
};

/// These serve both families, since a field is looked up on the element that it is read from.
namespace grid_field {
inline constexpr Field<PerCell<PartialSides<Rel>>> inset{grid::element, "inset"};
inline constexpr Field<PerCell<Smart<Alignment>>> align{grid::element, "align"};
inline constexpr Field<PerCell<std::optional<Paint>>> fill{grid::element, "fill"};
inline constexpr Field<PerCell<SideStrokes>> stroke{grid::element, "stroke"};

inline constexpr Field<bool> repeat{grid_family.header, "repeat"};
inline constexpr Field<Positive> level{grid_family.header, "level"};

inline constexpr Field<Smart<Natural>> line_y{grid_family.hline, "y"};
inline constexpr Field<Smart<Natural>> line_x{grid_family.vline, "x"};
inline constexpr Field<Natural> line_start{grid_family.hline, "start"};
inline constexpr Field<std::optional<Positive>> line_end{grid_family.hline, "end"};
inline constexpr Field<std::optional<Stroke>> line_stroke{grid_family.hline, "stroke"};
inline constexpr Field<Alignment> line_position{grid_family.hline, "position"};
} // namespace grid_field

/// Declares `grid` and `table`, which `rule` shows.
void declare_grids(Registry& registry, ShowRule rule);

} // namespace quoin::plugins
