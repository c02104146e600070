// Keeps each footnote in the column of its mark. The composer's usual rules can part the two: a
// note can push its own mark out of the column, or find no room below it. So the filled column is
// checked, and filled again with its text ending above the mark. Where that would leave the column
// empty, the notes get less room and break instead.

#include "flow/composer.h"

#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

constexpr int most_fillings = 16;
/// Between a mark's baseline and a limit that keeps its line out.
constexpr Abs above_mark = Abs::pt(0.01);

template <class F> bool has_note(const Frame& frame, const F& is_wanted) {
  bool is_found = false;
  for_each_start(frame, footnote::element, [&](Abs /*y*/, const Content& note) {
    is_found = is_found || (std::holds_alternative<Content>(note.get(footnote::body)) &&
                            is_wanted(*note.location()));
  });
  return is_found;
}

} // namespace

FilledColumn Composer::fill_keeping_notes(const Regions& regions) {
  const Progress start = progress;
  const std::size_t inserted_before = inserted_in_columns_.size();
  limits_ = {};
  for (int filling_count = 1;; ++filling_count) {
    FilledColumn column = fill_around_insertions(regions);
    if (column.next == Next::RedoRegion || filling_count > most_fillings ||
        !tighten_limits(column, start)) {
      progress.held_back = limits_.cause;
      return column;
    }
    if (filling_count == most_fillings) {
      limits_ = {};
    }
    progress = start;
    inserted_in_columns_.erase(inserted_in_columns_.begin() +
                                   static_cast<std::ptrdiff_t>(inserted_before),
                               inserted_in_columns_.end());
    postponed_notes_.clear();
    broken_note_.reset();
  }
}

bool Composer::tighten_limits(const FilledColumn& column, const Progress& start) {
  const bool has_other_content = start.broken_note || !start.waiting_notes.empty() ||
                                 column_insertions_.has_floats() || region_insertions_.has_floats();
  const bool may_be_blank = has_other_content || filling.reserve > Abs();
  if (limits_.text.is_finite() && column.is_blank && !may_be_blank) {
    limits_ = {.floats = std::move(limits_.floats), .is_text_final = true};
    return true;
  }
  if (!watches_notes()) {
    return false;
  }
  if (hold_floats_back(start)) {
    return true;
  }

  const auto late = std::ranges::find_if(
      column.marks, [&](const NoteMark& mark) { return is_postponed(mark.note); });
  const auto early = std::ranges::find_if(met_notes_, [&](Location note) {
    return !is_marked(note, column) && (is_inserted(note) || is_postponed(note));
  });
  if (late == column.marks.end() && early == met_notes_.end()) {
    return false;
  }
  const NoteMark stray = late != column.marks.end() ? NoteMark{late->y - above_mark, late->note}
                                                    : NoteMark{column.height, *early};
  // A block that goes on with a mark that was held back would gain nothing from another column.
  if (!limits_.is_text_final && stray.y < limits_.text &&
      (may_be_blank || !start.broken_block || start.held_back != stray.note)) {
    limits_.text = stray.y;
    limits_.cause = stray.note;
    return true;
  }
  const Abs half = column_insertions_.notes_height() / 2;
  return late == column.marks.end() && half < std::exchange(limits_.notes, half);
}

/// Makes a float wait whose footnote came without it, or found no room below it.
bool Composer::hold_floats_back(const Progress& start) {
  const std::size_t held = limits_.floats.size();
  const auto hold = [&](const Placed& placed) {
    // One that had the whole column to itself would gain nothing.
    const bool was_first = !start.waiting_floats.empty() &&
                           start.waiting_floats.front() == &placed && !start.broken_note &&
                           !region_insertions_.has_floats();
    if (!was_first && std::ranges::count(limits_.floats, &placed) == 0) {
      limits_.floats.push_back(&placed);
    }
  };
  column_insertions_.for_each_float([&](const Placed& placed, const Frame& frame) {
    if (has_note(frame, [&](Location note) { return is_postponed(note); })) {
      hold(placed);
    }
  });
  for (const Placed* placed : progress.waiting_floats) {
    const auto is_begun = [&](Location note) {
      return std::ranges::count(met_notes_, note) > 0 && (is_inserted(note) || is_postponed(note));
    };
    if (placed->known && has_note(placed->known->second, is_begun)) {
      hold(*placed);
    }
  }
  return limits_.floats.size() > held;
}

bool Composer::is_postponed(Location note) const {
  return !is_inserted(note) && std::ranges::count(postponed_notes_, note, &Content::location) > 0;
}

bool Composer::is_marked(Location note, const FilledColumn& column) const {
  bool is_found = std::ranges::count(column.marks, note, &NoteMark::note) > 0;
  for (const Insertions* insertions : {&column_insertions_, &region_insertions_}) {
    insertions->for_each_float([&](const Placed& /*placed*/, const Frame& frame) {
      is_found = is_found || has_note(frame, [&](Location other) { return other == note; });
    });
  }
  return is_found;
}

bool Composer::favour_wide_notes(const Progress& start) {
  const Placed* lacking = nullptr;
  region_insertions_.for_each_float([&](const Placed& placed, const Frame& frame) {
    lacking =
        has_note(frame, [&](Location note) { return !is_inserted(note); }) ? &placed : lacking;
  });
  if (lacking == nullptr || !std::exchange(wide_notes_first_, true)) {
    return lacking != nullptr;
  }
  if (!start.waiting_floats.empty() && start.waiting_floats.front() == lacking &&
      !start.broken_note) {
    return false;
  }
  held_wide_floats_.push_back(lacking);
  wide_notes_first_ = false;
  region_insertions_ = {};
  inserted_in_region_.clear();
  return true;
}

} // namespace quoin::plugins
