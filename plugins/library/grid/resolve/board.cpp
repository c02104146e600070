#include "resolve/board.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

[[noreturn]] void fail_size() {
  throw Error(concat("this would give the grid more than ", limits::grid_slots, " cells"));
}

} // namespace

void Board::grow_to(std::size_t row_count) {
  if (row_count > limits::grid_slots / columns_) {
    fail_size();
  }
  if (row_count > has_start_.size()) {
    slots.resize(row_count * columns_, vacant);
    reserved_.resize(row_count);
    has_start_.resize(row_count);
  }
}

std::size_t Board::first_free(std::size_t slot, std::size_t step) const {
  while (is_taken(slot) || is_reserved(slot / columns_)) {
    slot += step;
  }
  return slot;
}

std::size_t Board::find_slot(const Request& request, Cursor& cursor) const {
  if (request.x && *request.x >= columns_) {
    throw Error(concat("there is no column ", *request.x, ": they count from 0 to ", columns_ - 1));
  }
  if (request.y.value_or(0) > limits::grid_slots || request.rowspan > limits::grid_slots) {
    fail_size();
  }
  if (request.y) {
    return find_in_row(request, cursor);
  }
  if (request.x) {
    return first_free(cursor.section_row.value_or(0) * columns_ + *request.x, columns_);
  }
  const std::size_t slot = first_free(cursor.slot, 1);
  cursor.slot = slot + std::min(request.colspan, columns_);
  return slot;
}

std::size_t Board::find_in_row(const Request& request, const Cursor& cursor) const {
  const std::size_t row = *request.y;
  for (std::size_t covered = row;
       !cursor.section_row && covered < std::min(row + request.rowspan, rows()); ++covered) {
    if (is_reserved(covered)) {
      throw Error(concat("this cell would lie in row ", covered,
                         ", which belongs to a header or the footer"))
          .hint("move the cell, or put it inside that header or footer");
    }
  }
  if (request.x) {
    return row * columns_ + *request.x;
  }
  for (std::size_t slot = row * columns_; slot < (row + 1) * columns_; ++slot) {
    if (!is_taken(slot)) {
      return slot;
    }
  }
  throw Error(concat("row ", row, " has no room left for this cell"))
      .hint("give the cells in another order");
}

void Board::occupy(std::size_t slot, const Request& request, std::uint32_t cell) {
  const std::size_t x = slot % columns_;
  const std::size_t y = slot / columns_;
  if (request.colspan > columns_ - x) {
    throw Error(concat("this cell spans ", request.colspan, " columns, but only ", columns_ - x,
                       " are left in its row"))
        .hint("move it, or lower its `colspan`");
  }
  grow_to(y + request.rowspan);
  has_start_[y] = true;
  for (std::size_t row = y; row < y + request.rowspan; ++row) {
    for (std::size_t column = x; column < x + request.colspan; ++column) {
      if (std::exchange(slots[row * columns_ + column], cell) != vacant) {
        throw Error(concat("another cell is in column ", column, " of row ", row, " already"))
            .hint("give the cells in another order, or make this one smaller");
      }
    }
  }
}

bool Board::is_row_empty(std::size_t row) const {
  return row >= rows() || std::ranges::all_of(std::span(slots).subspan(row * columns_, columns_),
                                              [](std::uint32_t cell) { return cell == vacant; });
}

std::size_t Board::next_empty_row(const Cursor& cursor) const {
  std::size_t row = (cursor.slot + columns_ - 1) / columns_;
  while (!is_row_empty(row)) {
    ++row;
  }
  return row;
}

std::size_t Board::row_after(Cursor& cursor) const {
  const auto is_covered = [&](std::size_t row) {
    return row < rows() && !has_start_[row] &&
           std::ranges::count(std::span(slots).subspan(row * columns_, columns_), vacant) == 0;
  };
  while (cursor.slot % columns_ == 0 && is_covered(cursor.slot / columns_)) {
    cursor.slot += columns_;
  }
  return (cursor.slot + columns_ - 1) / columns_;
}

void Board::reserve_rows(std::size_t start, std::size_t end) {
  grow_to(end);
  for (std::size_t row = start; row < end; ++row) {
    reserved_[row] = true;
  }
}

} // namespace quoin::plugins
