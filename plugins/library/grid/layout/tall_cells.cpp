// A cell over several rows gets the heights of them all, and the last `auto` one makes up what is
// missing. The rule is that the rows below that one end where the cell's content does. So they are
// laid from that end upwards, and what they leave of the content is the `auto` row's. A gutter
// gives nothing where it meets the edge of a region, since none is set there.

#include "layout/paginator.h"

namespace quoin::plugins {
namespace {

/// Takes `amount` from the last of `heights`, and what that lacks from those before. Tells whether
/// that used up one of them.
bool take_from_end(std::vector<Abs>& heights, Abs amount) {
  const std::size_t count = heights.size();
  while (amount > Abs() && !heights.empty() && heights.back() <= amount) {
    amount -= heights.back();
    heights.pop_back();
  }
  if (amount > Abs() && !heights.empty()) {
    heights.back() -= amount;
  }
  return heights.size() < count;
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

void Paginator::deduct_other_rows(Heights& heights, const Cell& cell, const RowQuery& query,
                                  Abs covered) const {
  if (heights.empty() || (heights.size() == 1 && heights.front() <= covered)) {
    heights.clear();
    return;
  }
  heights.front() = (heights.front() - covered).max({});
  // A row that must not break is measured in one piece, and the region then ends just below it.
  const bool overflows = query.bound_rows > 0 && cell.is_breakable &&
                         query.y + query.bound_rows < cell.end_y() &&
                         !regions_.size.y.fits(heights.front());
  bool row_starts_region = false;
  for (std::size_t y = cell.end_y() - 1; y > query.y && !heights.empty(); --y) {
    const Abs height = fixed_height(y, regions_);
    if (!grid_.is_gutter(y)) {
      row_starts_region = take_from_end(heights, height);
      continue;
    }
    const bool starts_region = heights.size() > 1 && height.fits(heights.back());
    const bool ends_region = row_starts_region || (overflows && y == query.y + query.bound_rows);
    if (!starts_region && !ends_region) {
      take_from_end(heights, height);
    }
  }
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
