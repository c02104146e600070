#pragma once

#include <quoin/cast.h>

namespace quoin::plugins {

/// A cell's wish for its place, in columns and rows.
struct Request {
  std::optional<std::size_t> x;
  std::optional<std::size_t> y;
  std::size_t colspan = 1;
  std::size_t rowspan = 1;
};

/// Where the next cell without a wish goes.
struct Cursor {
  std::size_t slot = 0;
  /// The first row of the header or footer that is being filled.
  std::optional<std::size_t> section_row;
};

/// The slots of a grid while its cells take them, row by row. Errors have no span.
class Board {
public:
  static constexpr std::uint32_t vacant = ~std::uint32_t{0};

  explicit Board(std::size_t columns) : columns_(columns) {}

  std::size_t columns() const { return columns_; }
  std::size_t rows() const { return slots.size() / columns_; }
  void grow_to(std::size_t row_count);

  /// The slot of a cell's top left corner. Only a cell without any wish moves the cursor.
  std::size_t find_slot(const Request& request, Cursor& cursor) const;
  void occupy(std::size_t slot, const Request& request, std::uint32_t cell);
  bool is_row_empty(std::size_t row) const;
  /// The first empty row that starts at or after the cursor.
  std::size_t next_empty_row(const Cursor& cursor) const;
  /// The row below the last cell, past the rows that cells above cover completely.
  std::size_t row_after(Cursor& cursor) const;
  /// Keeps other cells out of a header's or footer's rows.
  void reserve_rows(std::size_t start, std::size_t end);

  std::vector<std::uint32_t> slots;

private:
  bool is_taken(std::size_t slot) const { return slot < slots.size() && slots[slot] != vacant; }
  bool is_reserved(std::size_t row) const { return row < reserved_.size() && reserved_[row]; }
  std::size_t first_free(std::size_t slot, std::size_t step) const;
  std::size_t find_in_row(const Request& request, const Cursor& cursor) const;

  std::size_t columns_;
  std::vector<bool> reserved_;
  /// Whether any cell starts in a row.
  std::vector<bool> has_start_;
};

} // namespace quoin::plugins
