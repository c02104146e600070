#pragma once

#include "flow/filled_column.h"
#include "flow/insertions.h"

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
  /// Where the column's text starts, below the floats.
  Abs text_top() const { return region_insertions_.top_height() + column_insertions_.top_height(); }
  /// The most that the column's text may take, whatever room there is.
  Abs text_limit() const { return limits_.text; }
  /// Whether the column has footnotes that must begin where their marks are.
  bool watches_notes() const { return keeps_notes() && !met_notes_.empty(); }

  const Flow& flow;
  Progress& progress;
  const Filling filling;

private:
  /// What keeps a column's footnotes and their marks together.
  struct Limits {
    Abs text = Abs::infinity();
    Abs notes = Abs::infinity();
    /// The floats that must wait.
    std::vector<const Placed*> floats;
    /// The footnote that `text` was lowered for.
    std::optional<Location> cause;
    /// Set once a lower `text` has proved to leave the column empty.
    bool is_text_final = false;
  };

  /// Each gives nothing if the region must be redone.
  std::optional<Frame> compose_columns(const Regions& regions, Locator locator);
  std::optional<Frame> compose_column(const Regions& regions, Locator locator);
  FilledColumn fill_around_insertions(const Regions& regions);

  // kept_notes.cpp
  bool keeps_notes() const { return flow.keeps_notes || !filling.reserve.is_zero(); }
  FilledColumn fill_keeping_notes(const Regions& regions);
  /// Gives whether the column is worth filling again. `start` is the progress at its top.
  bool tighten_limits(const FilledColumn& column, const Progress& start);
  bool hold_floats_back(const Progress& start);
  bool is_postponed(Location note) const;
  bool is_marked(Location note, const FilledColumn& column) const;
  /// Gives whether the region is worth setting again, for the footnotes of floats across all
  /// columns.
  bool favour_wide_notes(const Progress& start);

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
  /// Those whose marks were reached in this column, even if the text was then set anew without
  /// them.
  std::vector<Location> met_notes_;
  Limits limits_;
  /// Whether the footnotes of the floats across all columns go before all others.
  bool wide_notes_first_ = false;
  /// Those of them that must wait, as even so their notes found no room.
  std::vector<const Placed*> held_wide_floats_;
};

} // namespace quoin::plugins
