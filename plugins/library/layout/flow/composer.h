#pragma once

#include "flow/insertions.h"
#include "flow/progress.h"

#include <quoin/draft/page_breaker.h>

namespace quoin::plugins {

/// Sets one region of a flow: its columns, with their floats and footnotes.
class Composer {
public:
  /// Where a frame that may have footnotes is about to go.
  struct Anchor {
    /// The room that the frame takes from the footnotes.
    Abs height;
    /// Whether the frame could end just after a mark, which then takes only the room above itself.
    bool is_breakable = false;
    /// Whether the frame may move on to stay with its first footnote.
    bool may_migrate = false;
  };

  Composer(const Flow& flow, Progress& progress, Filling filling)
      : flow(flow), progress(progress), filling(filling) {}

  /// Sets the first of `regions`, which is the flow's `number`th from 0.
  Frame compose(const Regions& regions, std::size_t number);
  const Galley::Fit& fit() const { return fit_; }

  // For the column filler. `regions` are what is left of the column.

  /// Inserts a float or makes it wait. With `needs_clearance`, there is content to keep away from.
  Next insert_float(const Placed& placed, const Regions& regions, bool needs_clearance,
                    bool may_migrate);
  /// Inserts the footnotes that are marked in `frame` or by waiting tags, or makes them wait.
  Next insert_notes(const Frame& frame, Regions regions, Anchor anchor);
  Abs insertion_width() const { return column_insertions_.width().max(region_insertions_.width()); }

  const Flow& flow;
  Progress& progress;
  const Filling filling;

private:
  /// Each gives nothing if the region must be redone.
  std::optional<Frame> compose_columns(const Regions& regions, Locator locator);
  std::optional<Frame> compose_column(const Regions& regions, Locator locator);

  Next insert_waiting(const Regions& regions);
  Next insert_note(const Content& note, Regions& regions, Abs flow_need, bool may_migrate);
  void continue_note(BrokenNote note, Size base);
  Frame layout_separator(Size base) const;
  SharedFragment layout_note(const Content& note, const Regions& regions) const;
  bool is_inserted(Location location) const;
  void remember_inserted();

  Galley::Fit fit_;
  Size region_base_;
  bool fills_width_ = false;
  std::size_t column_ = 0;
  Insertions region_insertions_;
  Insertions column_insertions_;
  std::vector<Location> inserted_in_region_;
  std::vector<Location> inserted_in_columns_;
  /// Footnotes for the next column. They are kept here, since redoing this one resets `progress`.
  std::vector<Content> postponed_notes_;
  std::optional<BrokenNote> broken_note_;
};

} // namespace quoin::plugins
