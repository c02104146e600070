#include "layout/paginator.h"

namespace quoin::plugins {

Fragment layout_cells(Engine& engine, CellGrid& grid, Locator locator, const StyleChain& styles,
                      const Regions& regions) {
  CellSetter setter(engine, grid, locator, styles);
  const Columns columns(grid, setter, styles, regions.base());
  std::vector<Sheet> sheets = Paginator(engine, grid, setter, columns, styles, regions).run();
  paint_sheets(grid, columns, styles, sheets);
  Fragment frames;
  frames.reserve(sheets.size());
  for (Sheet& sheet : sheets) {
    frames.push_back(std::move(sheet.frame));
  }
  return frames;
}

Paginator::Paginator(Engine& engine, const CellGrid& grid, CellSetter& setter,
                     const Columns& columns, const StyleChain& styles, const Regions& regions)
    : engine_(engine), grid_(grid), setter_(setter), columns_(columns), styles_(styles),
      regions_(regions), open_{regions.size, regions.size.y, regions.may_progress()},
      upcoming_headers_(grid.headers) {
  regions_.expand = {true, false};
}

std::vector<Sheet> Paginator::run() && {
  reserve_footer();
  const Section* footer = grid_.repeated_footer();
  for (std::size_t y = 0; y < grid_.rows.size();) {
    if (!upcoming_headers_.empty() && y >= upcoming_headers_.front().start) {
      y = add_upcoming_headers();
      continue;
    }
    if (footer != nullptr && y >= footer->start) {
      add_footer(false);
      y = footer->end;
    } else {
      add_row(y++, {});
    }
    confirm_headers();
  }
  finish_region(true);
  for (const TallCell& tall : tall_cells_) {
    set_tall_cell(tall, nullptr);
  }
  return std::move(sheets_);
}

Abs Paginator::fixed_height(std::size_t y, const Regions& regions) const {
  const Rel* fixed = fixed_size(grid_.rows[y]);
  return fixed != nullptr ? styles_.resolve(*fixed).relative_to(regions.full) : Abs();
}

/// Whether the next region has more room than this one, though headers and footer repeat.
bool Paginator::could_gain_room() const {
  return open_.could_progress || (regions_.last && regions_.size.y != open_.fresh_height);
}

void Paginator::move_on_until_fits(Abs height) {
  while (bound_rows_ == 0 && !regions_.size.y.fits(height) && could_gain_room()) {
    finish_region(false);
  }
}

Abs Paginator::add_row(std::size_t y, RowRole role) {
  const bool is_gutter = grid_.is_gutter(y);
  if (!is_gutter) {
    if (bound_rows_ == 0 && regions_.is_full()) {
      finish_region(false);
    }
    open_tall_cells(y, role.occasion);
    bind_rows(y);
  }
  Abs height;
  // A region does not start with a gutter.
  if (!is_gutter || !open_.rows.empty()) {
    if (const Fr* share = share_of(grid_.rows[y])) {
      push_row({.y = y, .share = share, .occasion = role.occasion}, role);
    } else {
      height = grid_.rows[y].is_auto() ? add_auto_row(y, role) : add_fixed_row(y, role);
    }
  }
  bound_rows_ -= bound_rows_ > 0 ? 1 : 0;
  return height;
}

Abs Paginator::add_fixed_row(std::size_t y, RowRole role) {
  const Abs height = fixed_height(y, regions_);
  Frame frame = layout_row(y, height, role.occasion);
  if (grid_.is_gutter(y) && bound_rows_ == 0 && !regions_.size.y.fits(height) &&
      could_gain_room()) {
    finish_region(false);
    return height;
  }
  move_on_until_fits(height);
  push_row({y, std::move(frame)}, role);
  return height;
}

Abs Paginator::add_auto_row(std::size_t y, RowRole role) {
  std::optional<Heights> measured = measure_row({y, role.occasion, bound_rows_, nullptr, true});
  if (!measured) {
    finish_region(false);
    measured = measure_row({y, role.occasion, bound_rows_});
  }
  Heights& heights = *measured;
  if (heights.size() == 1) {
    push_row({y, layout_row(y, heights[0], role.occasion)}, role);
    return heights[0];
  }
  // A broken row reaches the foot of each region that it leaves, unless fractions claim that room.
  const bool has_fractions =
      std::ranges::any_of(open_.rows, [](const OpenRow& row) { return row.share != nullptr; });
  for (std::size_t part = has_fractions ? 1 : 0;
       part + 1 < heights.size() && regions_.height_at(part); ++part) {
    heights[part].raise_to(*regions_.height_at(part) - (part > 0 ? repeated_height() : Abs()));
  }
  Fragment parts = heights.empty() ? Fragment() : layout_broken_row(y, heights, role.occasion);
  for (Frame& part : parts) {
    const bool is_complete = &part == &parts.back();
    push_row({.y = y, .frame = std::move(part), .is_complete = is_complete}, role);
    if (!is_complete) {
      finish_region(false);
    }
  }
  return {};
}

void Paginator::push_row(OpenRow row, RowRole role) {
  if (!role.is_section) {
    confirm_headers();
  }
  regions_.size.y -= row.frame.height();
  open_.rows.push_back(std::move(row));
}

Frame Paginator::layout_row(std::size_t y, Abs height, Occasion occasion) {
  if (!columns_.width().is_finite() || !height.is_finite()) {
    throw Error(grid_.span,
                concat("a grid cannot have an infinite ", height.is_finite() ? "width" : "height"));
  }
  Frame row = Frame::soft({columns_.width(), height});
  grid_.for_each_across(y, [&](const Cell& cell) {
    if (cell.rows == 1) {
      Regions room(Region{{columns_.width_of(cell), height}, {true, true}});
      room.full = grid_.rows[y].is_auto() && bound_rows_ == 0 ? regions_.full : height;
      setter_.place_whole(row, {columns_.left_of(cell), {}}, cell, occasion, room);
    }
  });
  if (!row.empty()) {
    row.edit().shrink_to_fit();
  }
  return row;
}

Fragment Paginator::layout_broken_row(std::size_t y, const Heights& heights, Occasion occasion) {
  Fragment rows;
  for (const Abs height : heights) {
    rows.push_back(Frame::soft({columns_.width(), height}));
  }
  grid_.for_each_across(y, [&](const Cell& cell) {
    Regions room(Region{{columns_.width_of(cell), heights[0]}, {true, true}});
    room.full = regions_.full;
    room.backlog = std::span(heights).subspan(1);
    Fragment parts = cell.rows == 1 ? setter_.layout_parts(cell, occasion, room) : Fragment();
    for (std::size_t index = 0; index < std::min(parts.size(), rows.size()); ++index) {
      rows[index].push_frame({columns_.left_of(cell), {}}, std::move(parts[index]));
    }
  });
  return rows;
}

void Paginator::finish_region(bool is_last) {
  std::vector<OpenRow>& rows = open_.rows;
  if (const std::optional<std::size_t> orphans = std::exchange(open_.orphans_start, std::nullopt);
      orphans && !is_last) {
    rows.resize(*orphans);
  }
  if (!rows.empty() && grid_.is_gutter(rows.back().y)) {
    rows.pop_back();
  }
  open_.repeated_rows = std::min(open_.repeated_rows, rows.size());
  const Section* footer = grid_.repeated_footer();
  // A footer does not stand alone where a later region may do better.
  const bool needs_footer =
      footer != nullptr && (rows.empty() ? !open_.could_progress : rows.back().y < footer->start);
  if (needs_footer) {
    add_footer(!is_last);
  }
  open_next_region(assemble(needs_footer ? std::optional(footer->start) : std::nullopt));
  if (!is_last) {
    reserve_footer();
    repeat_headers();
  }
}

Sheet Paginator::assemble(std::optional<std::size_t> footer_start) {
  Abs used;
  Fr shares;
  for (const OpenRow& row : open_.rows) {
    used += row.frame.height();
    shares += row.share != nullptr ? *row.share : Fr();
  }
  const bool is_stretched = shares > Fr() && open_.size.y.is_finite();
  Sheet sheet{
      .frame = Frame::soft(min({columns_.width(), is_stretched ? open_.size.y : used}, open_.size)),
      .repeated_rows = open_.repeated_rows,
      .repeated_end = open_.repeated_end};
  Abs top;
  for (OpenRow& row : open_.rows) {
    if (row.share != nullptr) {
      row.frame = layout_row(row.y, row.share->share(shares, regions_.full - used), row.occasion);
    }
    const Abs height = row.frame.height();
    sheet.repeated_height += sheet.rows.size() < sheet.repeated_rows ? height : Abs();
    count_row_in(row, top);
    set_finished_tall_cells(row, footer_start, sheet);
    sheet.frame.push_frame({{}, top}, std::move(row.frame));
    sheet.rows.push_back({row.y, height});
    top += height;
  }
  return sheet;
}

void Paginator::open_next_region(Sheet finished) {
  engine_.check_budget();
  if (sheets_.size() >= limits::pages) {
    throw Error(grid_.span, concat("this grid takes more than ", limits::pages, " pages"));
  }
  sheets_.push_back(std::move(finished));
  regions_.next();
  open_ = {regions_.size, regions_.size.y, regions_.may_progress()};
}

} // namespace quoin::plugins
