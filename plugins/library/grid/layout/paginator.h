#pragma once

#include "layout/painter.h"

namespace quoin::plugins {

Fragment layout_cells(Engine& engine, CellGrid& grid, Locator locator, const StyleChain& styles,
                      const Regions& regions);

/// Distributes a grid's rows over regions.
///
/// Rows are taken from top to bottom (paginator.cpp). An `auto` row is measured first, and may
/// break (row_heights.cpp). A cell over several rows is set once they all have their heights; the
/// last `auto` one among them grows for it (tall_cells.cpp). Each new region starts with the
/// headers that are in force and keeps room for the footer (sections.cpp).
class Paginator {
public:
  Paginator(Engine& engine, const CellGrid& grid, CellSetter& setter, const Columns& columns,
            const StyleChain& styles, const Regions& regions);

  std::vector<Sheet> run() &&;

private:
  using Heights = std::vector<Abs>;

  /// How a row is being set.
  struct RowRole {
    Occasion occasion;
    /// Whether it belongs to a header or footer, and so gives new headers nothing to head.
    bool is_section = false;
  };
  /// A row, or a part of one, in the open region.
  struct OpenRow {
    std::size_t y = 0;
    Frame frame;
    /// For a row that takes a share of the leftover height, and gets its frame last.
    const Fr* share = nullptr;
    Occasion occasion;
    bool is_complete = true;
  };
  struct OpenRegion {
    Size size;
    /// The height below the repeated headers.
    Abs fresh_height;
    bool could_progress = false;
    std::vector<OpenRow> rows;
    std::size_t repeated_rows = 0;
    std::size_t repeated_end = 0;
    /// Where headers start that no row follows yet, which move on if none does.
    std::optional<std::size_t> orphans_start;
    /// Of each header that later regions will repeat.
    Heights header_heights;
  };
  /// A cell over several rows that is not set yet.
  struct TallCell {
    const Cell* cell = nullptr;
    Occasion occasion;
    bool stays_whole = false;
    std::size_t first_sheet = 0;
    Abs top;
    /// The whole height of its first region.
    Abs full;
    /// What it has of each region so far.
    Heights heights;
    /// The rows before this track are counted in.
    std::size_t counted_end = 0;
  };
  /// Rows that must stay in one region.
  struct BoundRows {
    std::vector<RowPiece> rows;
    Abs height;
  };
  struct RowQuery {
    std::size_t y = 0;
    Occasion occasion;
    /// How many rows from this one on are bound together.
    std::size_t bound_rows = 0;
    /// The rows before it, if a bound group is only being tried.
    const BoundRows* tried = nullptr;
    /// Whether to give up if a cell would have nothing in the open region.
    bool may_give_up = false;
  };
  /// The regions in which to measure a cell.
  struct CellRoom {
    Regions regions;
    Heights backlog;
    /// What a tall cell has already: parts in earlier regions, and height in the open one.
    std::size_t earlier_parts = 0;
    Abs covered;
  };

  // paginator.cpp
  Abs fixed_height(std::size_t y, const Regions& regions) const;
  bool could_gain_room() const;
  void move_on_until_fits(Abs height);
  /// Gives the height that the row takes, if it is in one piece.
  Abs add_row(std::size_t y, RowRole role);
  Abs add_fixed_row(std::size_t y, RowRole role);
  Abs add_auto_row(std::size_t y, RowRole role);
  void push_row(OpenRow row, RowRole role);
  Frame layout_row(std::size_t y, Abs height, Occasion occasion);
  Fragment layout_broken_row(std::size_t y, const Heights& heights, Occasion occasion);
  void finish_region(bool is_last);
  Sheet assemble(std::optional<std::size_t> footer_start);
  void open_next_region(Sheet finished);

  // row_heights.cpp
  void bind_rows(std::size_t y);
  /// Without a `count`, the rows are those that unbreakable cells tie together.
  BoundRows try_bound_rows(std::size_t first, std::optional<std::size_t> count, Occasion occasion,
                           const Regions& regions);
  /// The row's height in each region that it takes; nothing if it gave up.
  std::optional<Heights> measure_row(const RowQuery& query);
  std::optional<Heights> measure_cell(const Cell& cell, const RowQuery& query, CellRoom& room);
  CellRoom room_for(const Cell& cell, const RowQuery& query) const;

  // tall_cells.cpp
  void open_tall_cells(std::size_t y, Occasion occasion);
  void extend_room(CellRoom& room, const Cell& cell, const RowQuery& query) const;
  /// Takes from `heights` what the cell's other rows give it.
  void deduct_other_rows(Heights& heights, const Cell& cell, const RowQuery& query,
                         Abs covered) const;
  void count_row_in(const OpenRow& row, Abs top);
  void set_finished_tall_cells(const OpenRow& row, std::optional<std::size_t> footer_start,
                               Sheet& open);
  void set_tall_cell(const TallCell& tall, Sheet* open);

  // sections.cpp
  Abs repeated_height() const;
  Occasion occasion_here(bool is_repetition) const;
  Abs height_of(const Section& section, Occasion occasion);
  Abs add_section_rows(const Section& section, RowRole role);
  /// Adds the next headers that belong together, and gives the track after them.
  std::size_t add_upcoming_headers();
  bool add_new_headers(std::span<const Section> headers);
  void confirm_headers();
  void repeat_headers();
  void reserve_footer();
  void add_footer(bool is_repetition);

  Engine& engine_;
  const CellGrid& grid_;
  CellSetter& setter_;
  const Columns& columns_;
  const StyleChain& styles_;
  /// What is left of the open region, less the room for the footer.
  Regions regions_;
  OpenRegion open_;
  std::vector<Sheet> sheets_;
  /// How many of the next rows must not be parted.
  std::size_t bound_rows_ = 0;
  std::vector<TallCell> tall_cells_;
  std::span<const Section> upcoming_headers_;
  /// Placed, but not followed by a row yet.
  std::span<const Section> unconfirmed_headers_;
  std::vector<const Section*> repeating_headers_;
  Abs footer_height_;
};

} // namespace quoin::plugins
