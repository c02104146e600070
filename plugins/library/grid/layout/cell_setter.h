#pragma once

#include "cell_grid.h"

#include <quoin/helpers/padding.h>

namespace quoin::plugins {

/// Which time a cell is being set. Headers and footers are set once for each region.
struct Occasion {
  /// Gives the cell's content other locations each time.
  std::uint32_t number = 0;
  /// Whether readers have met, or will meet, the same cell elsewhere.
  bool is_repetition = false;
};

/// Lays out the content of cells.
///
/// A cell is laid out up to three times: for its column's width, for its row's height, and into its
/// place. Most cells hold only text that no rule on cells touches. Their lines are set once and
/// kept until the cell is placed, and the rest is arithmetic.
class CellSetter {
public:
  CellSetter(Engine& engine, const CellGrid& grid, Locator locator, const StyleChain& styles);

  /// The width that the cell takes of `room`.
  Abs measure_width(const Cell& cell, Size room);
  /// The cell's height, if it is only lines that fit the first of `regions`.
  std::optional<Abs> measure_lines(const Cell& cell, Occasion occasion, const Regions& regions);
  /// One frame for each region that the cell takes, without the tags that mark it as a cell.
  Fragment layout(const Cell& cell, Occasion occasion, const Regions& regions);
  /// Puts the cell, which fills the only region of `regions`, into `target`.
  void place_whole(Frame& target, Point at, const Cell& cell, Occasion occasion,
                   const Regions& regions);
  /// The finished frames of a cell that fills `regions`.
  Fragment layout_parts(const Cell& cell, Occasion occasion, const Regions& regions);

private:
  /// What follows from a look under the grid's styles.
  struct Setting {
    StyleChain styles;
    Padding padding;
    bool allows_lines = false;
  };
  struct Lines {
    enum class State : std::uint8_t {
      Unknown,
      /// The cell is not just lines.
      Blocks,
      /// One line of plain text at its natural width, which serves any room that it fits.
      Natural,
      /// Set to the width of `frame` and for `full`.
      Filled,
    };

    Frame frame;
    Abs full;
    std::uint32_t occasion = 0;
    /// The items that stay at the top when the lines are aligned lower.
    std::uint16_t leading_tags = 0;
    Axes<FixedAlign> alignment;
    State state = State::Unknown;
  };

  const Setting& setting_of(const Cell& cell);
  Locator locator_of(const Cell& cell, Occasion occasion) const;
  Content body_of(const Cell& cell) const;
  Content resolved_element(const Cell& cell) const;
  bool needs_element(const Cell& cell) const;
  /// Null unless the cell is just lines. `room` is inside the padding, and as high as the region.
  Lines* lines_of(const Cell& cell, Occasion occasion, Size room, bool fills_width);
  void set_lines(Lines& lines, const Cell& cell, Occasion occasion, Region room);
  Tag start_tag(const Cell& cell);

  Engine& engine_;
  const CellGrid& grid_;
  Locator locator_;
  const StyleChain& styles_;
  bool has_cell_rules_;
  bool has_pad_rules_;
  std::vector<std::optional<Setting>> settings_;
  std::vector<Lines> lines_;
  HashMap<std::optional<Content>> marks_;
  /// Closes any cell that is in one piece.
  Item end_item_;
};

} // namespace quoin::plugins
