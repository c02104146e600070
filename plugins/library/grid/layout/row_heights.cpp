#include "layout/paginator.h"

namespace quoin::plugins {
namespace {

bool has_only_tags(const Frame& frame) {
  return std::ranges::all_of(frame.items(), [](const Item& item) { return item.tag() != nullptr; });
}

/// Raises each of `heights` to the one that is needed in the same region.
void raise_heights(std::vector<Abs>& heights, std::span<const Abs> needed) {
  for (std::size_t index = 0; index < needed.size(); ++index) {
    if (index < heights.size()) {
      heights[index].raise_to(needed[index]);
    } else {
      heights.push_back(needed[index]);
    }
  }
}

} // namespace

/// Moves on to a region that holds all rows that are bound to this one.
void Paginator::bind_rows(std::size_t y) {
  if (bound_rows_ == 0) {
    const std::optional<Section>& footer = grid_.footer;
    const bool is_footer = footer && !footer->repeats && y >= footer->start;
    const BoundRows bound =
        try_bound_rows(y, is_footer ? std::optional(footer->size()) : std::nullopt, {}, regions_);
    move_on_until_fits(bound.height);
    bound_rows_ = bound.rows.size();
  }
  for (auto tall = tall_cells_.rbegin(); tall != tall_cells_.rend() && bound_rows_ > 1; ++tall) {
    tall->stays_whole |= tall->cell->y == y && bound_rows_ >= tall->cell->rows;
  }
}

Paginator::BoundRows Paginator::try_bound_rows(std::size_t first, std::optional<std::size_t> count,
                                               Occasion occasion, const Regions& regions) {
  BoundRows bound;
  std::size_t end = first + count.value_or(0);
  for (std::size_t y = first; y < grid_.rows.size() && (y == first || y < end); ++y) {
    grid_.for_each_across(y, [&](const Cell& cell) {
      end = !count && cell.y == y && !cell.is_breakable ? std::max(end, cell.end_y()) : end;
    });
    if (y >= end) {
      break;
    }
    Abs height = fixed_height(y, regions);
    if (grid_.rows[y].is_auto()) {
      const Heights heights = *measure_row({y, occasion, end - y, &bound});
      height = heights.empty() ? Abs() : heights.front();
    }
    bound.rows.push_back({y, height});
    bound.height += height;
  }
  return bound;
}

std::optional<Paginator::Heights> Paginator::measure_row(const RowQuery& query) {
  Heights heights;
  bool gave_up = false;
  grid_.for_each_across(query.y, [&](const Cell& cell) {
    if (gave_up || (cell.rows > 1 && last_auto(grid_.rows, query.y, cell.end_y()) != query.y)) {
      return;
    }
    CellRoom room = room_for(cell, query);
    if (const auto height = cell.rows == 1
                                ? setter_.measure_lines(cell, query.occasion, room.regions)
                                : std::nullopt) {
      raise_heights(heights, std::array{*height});
      return;
    }
    std::optional<Heights> needed = measure_cell(cell, query, room);
    if (!needed) {
      gave_up = true;
      return;
    }
    if (cell.rows > 1) {
      deduct_other_rows(*needed, cell, query, room.covered);
    }
    raise_heights(heights, *needed);
  });
  return gave_up ? std::nullopt : std::optional(std::move(heights));
}

Paginator::CellRoom Paginator::room_for(const Cell& cell, const RowQuery& query) const {
  CellRoom room{regions_};
  room.regions.size.x = columns_.width_of(cell);
  if (query.bound_rows > 0) {
    room.regions.size.y = room.regions.full = Abs::infinity();
    room.regions.backlog = {};
    room.regions.last.reset();
  } else if (room.regions.last) {
    *room.regions.last -= repeated_height();
  }
  return room;
}

std::optional<Paginator::Heights> Paginator::measure_cell(const Cell& cell, const RowQuery& query,
                                                          CellRoom& room) {
  for (const Abs height : room.regions.backlog) {
    room.backlog.push_back(height - repeated_height());
  }
  if (cell.rows > 1) {
    extend_room(room, cell, query);
  }
  room.regions.backlog = room.backlog;
  const Fragment all_parts = setter_.layout(cell, query.occasion, room.regions);
  const std::span<const Frame> parts =
      std::span(all_parts).subspan(std::min(room.earlier_parts, all_parts.size()));
  // As in Typst, an invisible line is enough to begin a table's cell, but not a list's item.
  const auto is_blank = [&](const Frame& part) {
    return grid_.has_elements ? part.empty() : has_only_tags(part);
  };
  if (query.may_give_up && query.bound_rows == 0 && !parts.empty() && is_blank(parts.front()) &&
      !std::ranges::all_of(parts, is_blank)) {
    return std::nullopt;
  }
  Heights heights;
  for (const Frame& part : parts) {
    heights.push_back(part.height());
  }
  return heights;
}

} // namespace quoin::plugins
