// The last `auto` row under a tall cell grows by what the cell's other rows do not give it. Those
// below are fixed, but a gutter among them vanishes where a region ends, and where that happens
// depends on the growth. So the growth is found by trying: a few rounds, each growing the row by
// what was still missing in the one before.

#include "layout/paginator.h"

#include <numeric>

namespace quoin::plugins {
namespace {

constexpr int growth_rounds = 5;

void trim_from_end(std::vector<Abs>& heights, Abs amount) {
  while (amount > Abs() && !heights.empty() && heights.back() <= amount) {
    amount -= heights.back();
    heights.pop_back();
  }
  if (amount > Abs() && !heights.empty()) {
    heights.back() -= amount;
  }
}

/// Moves to the next region, of which headers and footer take `repeated`.
void turn_over(Regions& regions, Abs repeated) {
  regions.next();
  regions.size.y -= repeated;
}

} // namespace

void Paginator::open_tall_cells(std::size_t y, Occasion occasion) {
  grid_.for_each_across(y, [&](const Cell& cell) {
    if (cell.y == y && cell.rows > 1) {
      tall_cells_.push_back({&cell, occasion, !cell.is_breakable});
    }
  });
}

/// Puts what the cell has of earlier rows and regions before the room that is left.
void Paginator::extend_room(CellRoom& room, const Cell& cell, const RowQuery& query) const {
  const auto is_spanned = [&](std::size_t y) { return cell.y <= y && y < cell.end_y(); };
  for (const OpenRow& row : open_.rows) {
    room.covered += is_spanned(row.y) ? row.frame.height() : Abs();
  }
  for (const RowPiece& row :
       query.tried != nullptr ? std::span(query.tried->rows) : std::span<const RowPiece>()) {
    room.covered += is_spanned(row.y) ? row.height : Abs();
  }
  const auto tall = std::ranges::find(tall_cells_, &cell, &TallCell::cell);
  if (tall == tall_cells_.end() || tall->heights.empty()) {
    room.regions.size.y += room.covered;
    return;
  }
  room.backlog.insert(room.backlog.begin(),
                      query.bound_rows > 0 ? Abs::infinity() : open_.fresh_height);
  room.backlog.insert(room.backlog.begin(), tall->heights.begin() + 1, tall->heights.end());
  room.regions.size.y = tall->heights.front();
  room.regions.full = tall->full;
  room.earlier_parts = tall->heights.size();
}

bool Paginator::deduct_other_rows(Heights& heights, const Cell& cell, const RowQuery& query,
                                  Abs covered) const {
  if (heights.empty() || (heights.size() == 1 && heights.front() <= covered)) {
    heights.clear();
    return true;
  }
  heights.front() = (heights.front() - covered).max({});
  const bool stays_whole = !cell.is_breakable || query.y + query.bound_rows >= cell.end_y();
  if (grid_.has_gutter && query.y + 1 < cell.end_y() && !stays_whole) {
    return false;
  }
  Abs below;
  for (std::size_t y = query.y + 1; y < cell.end_y(); ++y) {
    below += fixed_height(y, regions_);
  }
  trim_from_end(heights, below);
  return true;
}

void Paginator::settle_uncertain(Heights& heights, std::span<const UncertainNeed> needs,
                                 const RowQuery& query) {
  const Heights certain = heights;
  std::size_t end = query.y + 1;
  for (const UncertainNeed& need : needs) {
    raise_heights(heights, need.heights);
    end = std::max(end, need.end);
  }
  if (heights.size() == certain.size() && heights.back() == certain.back()) {
    return;
  }
  // Only the last part that is certain, and those after it, can still change.
  const std::size_t settled = certain.empty() ? 0 : certain.size() - 1;
  const Abs least = certain.empty() ? Abs() : certain.back();
  Heights open(heights.begin() + static_cast<std::ptrdiff_t>(settled), heights.end());
  Regions regions = regions_;
  regions.size.y -= query.tried != nullptr ? query.tried->height : Abs();
  for (std::size_t part = 0; part < settled; ++part) {
    turn_over(regions, repeated_height());
  }
  regions.size.y -= least;
  const Abs wanted = std::accumulate(open.begin(), open.end(), Abs()) - least;
  Abs growth;
  int round = 0;
  for (; round < growth_rounds; ++round) {
    const Abs cover = predict_cover(query, end, regions, wanted - growth);
    if ((cover + growth).fits(wanted)) {
      break;
    }
    Abs more = wanted - cover - std::exchange(growth, wanted - cover);
    for (; more > Abs() && regions.size.y < more && regions.may_break();
         turn_over(regions, repeated_height())) {
      engine_.check_budget();
      more -= regions.size.y.max(regions.backlog.empty() ? Abs::pt(1) : Abs());
    }
    regions.size.y -= more;
  }
  // If the rounds do not settle, no gutter is counted on.
  Abs given = round < growth_rounds ? wanted - growth : Abs();
  for (std::size_t y = query.y + 2; round == growth_rounds && y < end; y += 2) {
    given += fixed_height(y, regions_);
  }
  trim_from_end(open, given);
  raise_heights(open, std::span(certain).subspan(settled));
  heights.resize(settled);
  heights.insert(heights.end(), open.begin(), open.end());
}

/// How much of the `wanted` height the rows below the query's, up to `end`, would give.
Abs Paginator::predict_cover(const RowQuery& query, std::size_t end, Regions regions, Abs wanted) {
  const Abs repeated = repeated_height();
  Abs cover;
  Abs last_gutter;
  const auto move_on_until_fits = [&](Abs height) {
    bool has_moved = false;
    while (!regions.size.y.fits(height) &&
           (!regions.backlog.empty() ||
            (regions.last && !(regions.size.y + repeated).is_near(*regions.last)))) {
      cover -= std::exchange(last_gutter, {});
      turn_over(regions, repeated);
      has_moved = true;
    }
    return has_moved;
  };
  std::size_t bound_rows = query.bound_rows;
  for (std::size_t y = query.y + 1; y < end && !cover.fits(wanted); ++y) {
    if (bound_rows == 0) {
      const BoundRows bound = try_bound_rows(y, std::nullopt, {}, regions);
      move_on_until_fits(bound.height);
      bound_rows = bound.rows.size();
    }
    const Abs height = fixed_height(y, regions);
    cover += height;
    last_gutter = grid_.is_gutter(y) ? height : last_gutter;
    const bool has_moved =
        bound_rows == 0 && fixed_size(grid_.rows[y]) != nullptr && move_on_until_fits(height);
    regions.size.y -= has_moved && grid_.is_gutter(y) ? Abs() : height;
    bound_rows -= bound_rows > 0 ? 1 : 0;
  }
  return cover;
}

void Paginator::count_row_in(const OpenRow& row, Abs top) {
  for (TallCell& tall : tall_cells_) {
    if (row.y < tall.cell->y || row.y >= tall.cell->end_y() || row.y < tall.counted_end) {
      continue;
    }
    if (tall.heights.empty()) {
      tall.first_sheet = sheets_.size();
      tall.top = top;
      tall.full = regions_.full;
    }
    tall.heights.resize(sheets_.size() - tall.first_sheet + 1);
    tall.heights.back() += row.frame.height();
    tall.counted_end = row.is_complete ? row.y + 1 : tall.counted_end;
  }
}

/// Sets the cells that end with `row` or before. A footer's rows say nothing about those above it.
void Paginator::set_finished_tall_cells(const OpenRow& row, std::optional<std::size_t> footer_start,
                                        Sheet& open) {
  std::erase_if(tall_cells_, [&](const TallCell& tall) {
    const bool is_above_footer =
        footer_start && row.y >= *footer_start && tall.cell->y < *footer_start;
    const bool is_finished =
        !is_above_footer && tall.cell->end_y() <= row.y + (row.is_complete ? 1 : 0);
    if (is_finished) {
      set_tall_cell(tall, &open);
    }
    return is_finished;
  });
}

/// `open` is the sheet that is being assembled, if any.
void Paginator::set_tall_cell(const TallCell& tall, Sheet* open) {
  if (tall.heights.empty()) {
    return;
  }
  const Cell& cell = *tall.cell;
  Regions room(Region{{columns_.width_of(cell), tall.heights.front()}, {true, true}});
  room.backlog = std::span(tall.heights).subspan(1);
  if (!tall.stays_whole && last_auto(grid_.rows, cell.y, cell.end_y()) != cell.end_y()) {
    room.full = tall.full;
  }
  Fragment parts = setter_.layout_parts(cell, tall.occasion, room);
  for (std::size_t part = 0; part < std::min(parts.size(), tall.heights.size()); ++part) {
    const std::size_t index = tall.first_sheet + part;
    Sheet& sheet = index < sheets_.size() ? sheets_[index] : *open;
    sheet.frame.push_frame({columns_.left_of(cell), part == 0 ? tall.top : sheet.repeated_height},
                           std::move(parts[part]));
  }
}

} // namespace quoin::plugins
