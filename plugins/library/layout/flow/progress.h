#pragma once

#include "flow/known_layouts.h"

namespace quoin::plugins {

struct ColumnPlan {
  std::size_t count = 1;
  Abs width;
  Abs gutter;
  bool is_balanced = false;
};

/// Evenly spaced baselines, down from the top of each region.
struct BaselineGrid {
  Abs first;
  Abs step;

  /// How far to move a baseline at `y` onto the grid: down, or up by no more than `give`.
  Abs shift(Abs y, Abs give) const {
    constexpr double rounding = 1e-6;
    return first + step * std::max(std::ceil((y - give - first) / step - rounding), 0.0) - y;
  }
};

/// What stays the same throughout a flow.
struct Flow {
  Engine& engine;
  const StyleChain& styles;
  Locator locator;
  Span span;
  ColumnPlan columns;
  /// Only the flow of a page's body has footnotes and line numbers.
  bool is_page_body = false;
  /// The least width of the regions ahead, where that can differ. A block that breaks takes it.
  Abs narrowest_ahead = Abs::infinity();

  /// Whether each footnote must begin in the column of its mark.
  bool keeps_notes = false;
  std::optional<BaselineGrid> grid;

  /// Set once several breaks are tried.
  mutable std::optional<KnownLayouts> known;

  template <class F> SharedFragment reuse(Hash subject, const Regions& regions, F layout) const {
    return known ? known->get(subject, regions, layout) : layout();
  }
};

/// How to fill the columns of one region.
struct Filling {
  /// Kept free in each column; if negative, what spacing may shrink by to hold more.
  Abs reserve;
  /// Whether spacing grows to fill the columns that ended for want of room.
  bool is_flush = false;
  /// Whether only the progress and the fit are wanted, and no frame.
  bool is_trial = false;
};

/// A block of which some parts are placed and others are still to come.
///
/// Floats and footnotes may make later regions shorter than they were taken to be. So each part
/// comes from a layout of the whole block in the regions as they turned out, which the cache
/// supplies unless they did change. A layout whose first parts hold other content than was placed
/// is of no use, since words would be lost or doubled.
struct BrokenBlock {
  const Block* block = nullptr;
  /// The last layout that was of use.
  SharedFragment parts;
  Size first_size;
  Abs first_full;
  /// The height of the parts that are placed.
  Abs placed_height;
  /// The heights that the parts after the first were given.
  std::vector<Abs> later_heights;
  /// The least that has been left to draw after a part with footnotes, and how many such parts
  /// have since failed to lessen it. A table's repeated rows can bring notes that leave no room
  /// for any other row, on every page.
  std::size_t least_left = SIZE_MAX;
  int stalls = 0;

  bool is_stuck() const { return stalls >= 2; }
};

/// The frames of a footnote that did not fit where it started.
struct BrokenNote {
  SharedFragment parts;
  std::size_t next = 0;
};

/// How far a flow has come. A copy is a point to return to.
struct Progress {
  std::span<const Piece> pieces;
  std::optional<BrokenBlock> broken_block;
  std::optional<BrokenNote> broken_note;
  std::vector<const Placed*> waiting_floats;
  std::vector<Content> waiting_notes;
  /// Tags that go with the next frame, whichever region that gets into.
  std::vector<const Tag*> waiting_tags;
  /// The floats and footnotes of earlier regions, by location; copied on write.
  Ref<Shared<HashMap<bool>>> inserted;
  /// The footnote for whose sake the last column ended early.
  std::optional<Location> held_back;

  bool is_done() const {
    return pieces.empty() && !broken_block && !broken_note && waiting_floats.empty() &&
           waiting_notes.empty();
  }
};

/// What the flow does after a step.
enum class Next : std::uint8_t {
  Continue,
  /// The column has no room for the step.
  EndColumn,
  /// The document asked for the column to end.
  BreakColumn,
  /// Something was inserted that shortens the column.
  RedoColumn,
  /// Something was inserted that shortens all columns.
  RedoRegion,
};

/// Gives `outer` the baseline, if any, of a frame that starts at `top` in it.
inline void take_baseline(Frame& outer, const Frame& inner, Abs top) {
  if (inner.has_baseline()) {
    outer.set_baseline(top + inner.baseline());
  }
}

/// Calls `visit(y, element)` for each element of one kind that starts in `frame`.
template <class F> void for_each_start(const Frame& frame, Id kind, const F& visit, Abs top = {}) {
  for (const Item& item : frame.items()) {
    if (const Group* group = item.group()) {
      for_each_start(group->frame, kind, visit, top + item.position.y);
    } else if (const Tag* tag = item.tag();
               tag != nullptr && tag->is_start() && tag->element->is(kind)) {
      visit(top + item.position.y, *tag->element);
    }
  }
}

} // namespace quoin::plugins
