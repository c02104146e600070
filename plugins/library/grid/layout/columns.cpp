// Fixed columns come first. Each `auto` column then takes what its widest cell needs. What is left
// goes to the fractions; if too little is, the widest `auto` columns shrink to equal shares.

#include "layout/columns.h"

#include <numeric>

namespace quoin::plugins {
namespace {

/// The height of the cell's rows if all are fixed, or else the region's.
Abs likely_height(const CellGrid& grid, const Cell& cell, const StyleChain& styles, Abs full) {
  Abs height;
  for (const Sizing& row : std::span(grid.rows).subspan(cell.y, cell.rows)) {
    if (fixed_size(row) == nullptr) {
      return full;
    }
    height += styles.resolve(*fixed_size(row)).relative_to(full);
  }
  return height;
}

bool spans_all_fractions(const CellGrid& grid, const Cell& cell) {
  const auto is_fraction = [](const Sizing& column) { return share_of(column) != nullptr; };
  const auto spanned =
      std::ranges::count_if(std::span(grid.columns).subspan(cell.x, cell.columns), is_fraction);
  return spanned > 0 && spanned == std::ranges::count_if(grid.columns, is_fraction);
}

} // namespace

Columns::Columns(const CellGrid& grid, CellSetter& setter, const StyleChain& styles, Size base)
    : is_mirrored_(styles.text_dir() == Dir::Rtl), widths_(grid.columns.size()), offsets_(1) {
  for (std::size_t x = 0; x < widths_.size(); ++x) {
    if (const Rel* fixed = fixed_size(grid.columns[x])) {
      widths_[x] = styles.resolve(*fixed).relative_to(base.x);
    }
  }
  if (const Abs available = base.x - width_between(0, widths_.size()); available >= Abs()) {
    Abs taken;
    for (std::size_t x = 0; x < widths_.size(); ++x) {
      if (grid.columns[x].is_auto()) {
        widths_[x] = measure(grid, setter, styles, x, {available, base.y});
        taken += widths_[x];
      }
    }
    if (taken <= available) {
      share_out(grid, available - taken);
    } else {
      shrink_to(grid, available);
    }
  }
  for (const Abs width : widths_) {
    offsets_.push_back(offsets_.back() + width);
  }
}

Abs Columns::width_between(std::size_t start, std::size_t end) const {
  return std::accumulate(widths_.data() + start, widths_.data() + end, Abs());
}

/// A cell over several columns widens only the last `auto` one, and none if the fractions that it
/// spans give it all the room there is anyway.
Abs Columns::measure(const CellGrid& grid, CellSetter& setter, const StyleChain& styles,
                     std::size_t x, Size room) const {
  Abs width;
  for (std::size_t y = 0; y < grid.rows.size() && !grid.is_gutter(x); y += grid.pitch()) {
    const Cell& cell = *grid.cell_over(x, y);
    const bool is_elsewhere =
        cell.columns > 1 && (last_auto(grid.columns, cell.x, cell.end_x()) != x ||
                             (room.x.is_finite() && spans_all_fractions(grid, cell)));
    if (cell.y == y && !is_elsewhere) {
      width.raise_to(
          setter.measure_width(cell, {room.x, likely_height(grid, cell, styles, room.y)}) -
          width_of(cell));
    }
  }
  return width;
}

void Columns::share_out(const CellGrid& grid, Abs leftover) {
  Fr total;
  for (const Sizing& column : grid.columns) {
    total += share_of(column) != nullptr ? *share_of(column) : Fr();
  }
  for (std::size_t x = 0; x < widths_.size() && !total.is_zero(); ++x) {
    if (const Fr* share = share_of(grid.columns[x])) {
      widths_[x] = share->share(total, leftover);
    }
  }
}

void Columns::shrink_to(const CellGrid& grid, Abs available) {
  std::vector<Abs*> flexible;
  for (std::size_t x = 0; x < widths_.size(); ++x) {
    if (grid.columns[x].is_auto()) {
      flexible.push_back(&widths_[x]);
    }
  }
  // From the narrowest on, each keeps its width unless that is more than its share of the rest.
  std::ranges::stable_sort(flexible, {}, [](const Abs* width) { return *width; });
  auto sharing = static_cast<double>(flexible.size());
  for (Abs* width : flexible) {
    width->lower_to(available / sharing);
    available -= *width;
    sharing -= 1;
  }
}

} // namespace quoin::plugins
