// The rules: a float or footnote goes into the column in which its anchor is reached, if it fits
// there, and else waits in order for the next. The text gets what they leave. How far the flow has
// come is a value, so after each insertion the text is simply filled in again from the column's
// start.

#include "flow/composer.h"

#include "flow/column_filler.h"
#include "flow/flow.h"
#include "flow/line_numbers.h"
#include "flow/overflow.h"

#include <quoin/library/model.h>

#include <algorithm>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

bool is_redo(Next next) { return next == Next::RedoColumn || next == Next::RedoRegion; }

Regions shortened(Regions regions, Abs by) {
  regions.size.y -= by;
  return regions;
}

/// The heights of all columns after the first, for the regions that are listed one by one.
std::vector<Abs> column_heights(const Regions& regions, std::size_t count) {
  std::vector<Abs> heights(count - 1, regions.size.y);
  for (const Abs height : regions.backlog) {
    heights.insert(heights.end(), count, height);
  }
  return heights;
}

Content footnote_separator(const StyleChain& styles) {
  constexpr auto field = footnote_entry::separator;
  const Content separator = styles.get(field);
  return switches::relative_footnote_rule.is_on(styles) || styles.has(field.element, field.name)
             ? separator
             : separator.with(Field<Stroke>(separator.element(), "stroke"),
                              {.thickness = Length(Abs::pt(0.5))});
}

} // namespace

Frame Composer::compose(const Regions& regions, std::size_t number) {
  region_base_ = regions.base();
  fills_width_ = regions.expand.x;
  const Locator locator{mix(flow.locator.path, number), flow.locator.measuring_at};
  std::optional<Frame> columns;
  for (const Progress start = progress; !columns;) {
    fit_ = {.least_slack = Abs::infinity()};
    columns = compose_columns(shortened(regions, region_insertions_.height()), locator);
    if (columns && flow.is_page_body && keeps_notes() && favour_wide_notes(start)) {
      columns.reset();
    }
    if (!columns) {
      progress = start;
      inserted_in_columns_.clear();
      postponed_notes_.clear();
      broken_note_.reset();
    }
  }
  remember_inserted();
  return filling.is_trial ? Frame() : std::move(region_insertions_).surround(*std::move(columns));
}

std::optional<Frame> Composer::compose_columns(const Regions& regions, Locator locator) {
  const ColumnPlan& plan = flow.columns;
  if (plan.count == 1) {
    return compose_column(regions, locator);
  }
  const std::vector<Abs> heights = column_heights(regions, plan.count);
  Regions columns = regions;
  columns.size.x = plan.width;
  columns.expand.x = true;
  columns.backlog = heights;
  Frame output = Frame::hard({regions.size.x, regions.expand.y ? regions.size.y : Abs()});
  Abs offset;
  for (column_ = 0; column_ < plan.count; ++column_, columns.next()) {
    std::optional<Frame> column =
        compose_column(columns, {mix(locator.path, column_), locator.measuring_at});
    if (!column) {
      return std::nullopt;
    }
    if (!regions.expand.y) {
      output.set_size({output.width(), output.height().max(column->height())});
    }
    if (column_ == 0) {
      take_baseline(output, *column, {});
    }
    const bool is_ltr = flow.styles.text_dir() == Dir::Ltr;
    const Abs x = is_ltr ? offset : regions.size.x - offset - column->width();
    offset += column->width() + plan.gutter;
    output.push_frame({x, {}}, *std::move(column));
  }
  return output;
}

FilledColumn Composer::fill_around_insertions(const Regions& regions) {
  column_insertions_ = {};
  met_notes_.clear();
  if (progress.broken_note) {
    continue_note(*std::exchange(progress.broken_note, std::nullopt), regions.base());
  }
  FilledColumn column;
  for (const Progress start = progress;; progress = start) {
    const Regions room = shortened(regions, column_insertions_.height());
    column.next = insert_waiting(room);
    if (!is_redo(column.next)) {
      column = fill_column(*this, room);
    }
    if (column.next != Next::RedoColumn) {
      return column;
    }
    flow.engine.check_budget();
  }
}

std::optional<Frame> Composer::compose_column(const Regions& regions, Locator locator) {
  FilledColumn column = flow.is_page_body && keeps_notes() ? fill_keeping_notes(regions)
                                                           : fill_around_insertions(regions);
  if (column.next == Next::RedoRegion) {
    return std::nullopt;
  }
  progress.waiting_notes = std::exchange(postponed_notes_, {});
  progress.broken_note = std::exchange(broken_note_, std::nullopt);
  fit_.unevenness += column.unevenness;
  fit_.least_slack.lower_to(column.slack);
  fit_.strays += progress.waiting_floats.size() + progress.waiting_notes.size() +
                 (progress.broken_note ? 1 : 0);
  if (filling.is_trial) {
    return Frame();
  }
  Frame output = std::move(column_insertions_).surround(std::move(column.frame));
  if (flow.is_page_body) {
    number_lines(flow, column_, locator, output);
  }
  return output;
}

Next Composer::insert_waiting(const Regions& regions) {
  Next for_wide_floats = Next::Continue;
  region_insertions_.for_each_float([&](const Placed& /*placed*/, const Frame& frame) {
    if (wide_notes_first_ && for_wide_floats == Next::Continue) {
      for_wide_floats = insert_notes(frame, regions, {});
    }
  });
  if (for_wide_floats != Next::Continue) {
    return for_wide_floats;
  }
  for (const Content& note : std::exchange(progress.waiting_notes, {})) {
    Regions room = regions;
    if (const Next next = insert_note(note, room, {}, false); next != Next::Continue) {
      return next;
    }
  }
  for (const Placed* placed : std::exchange(progress.waiting_floats, {})) {
    if (const Next next = insert_float(*placed, regions, false, false); next != Next::Continue) {
      return next;
    }
  }
  return Next::Continue;
}

Next Composer::insert_float(const Placed& placed, const Regions& regions, bool needs_clearance,
                            bool may_migrate) {
  const bool spans_columns = placed.scope == place::Scope::Parent;
  if (is_inserted(placed.location())) {
    // Its footnotes went into a column, which has been started anew since.
    return spans_columns ? insert_notes(placed.layout(flow.engine, region_base_), regions, {})
                         : Next::Continue;
  }
  // Floats keep their order.
  if (!progress.waiting_floats.empty() || std::ranges::count(held_wide_floats_, &placed) > 0 ||
      std::ranges::count(limits_.floats, &placed) > 0) {
    progress.waiting_floats.push_back(&placed);
    return Next::Continue;
  }
  const Size base = spans_columns ? region_base_ : regions.base();
  Frame frame = placed.layout(flow.engine, base);
  Abs room = regions.size.y;
  if (spans_columns) {
    // The float takes from all columns, so what counts is their average room.
    for (std::size_t ahead = 1; column_ + ahead < flow.columns.count; ++ahead) {
      room += regions.height_at(ahead).value_or(Abs());
    }
    room /= static_cast<double>(flow.columns.count);
  }
  const Abs need = frame.height() + (needs_clearance ? placed.clearance : Abs());
  const bool is_too_tall =
      !room.fits(need) || (!spans_columns && is_squeezed(frame, regions, placed.source->styles));
  if (is_too_tall && regions.may_progress()) {
    progress.waiting_floats.push_back(&placed);
    return Next::Continue;
  }
  if (const Next next = insert_notes(frame, regions, {need, false, may_migrate});
      next != Next::Continue) {
    return next;
  }
  const bool is_in_upper_half = (base.y - room + need / 2) / base.y <= 0.5;
  const FixedAlign edge = placed.y.value_or(is_in_upper_half ? FixedAlign::Start : FixedAlign::End);
  (spans_columns ? region_insertions_ : column_insertions_)
      .add_float(placed, std::move(frame), edge);
  (spans_columns ? inserted_in_region_ : inserted_in_columns_).push_back(placed.location());
  return spans_columns ? Next::RedoRegion : Next::RedoColumn;
}

Next Composer::insert_notes(const Frame& frame, Regions regions, Anchor anchor) {
  if (!flow.is_page_body) {
    return Next::Continue;
  }
  std::vector<std::pair<Abs, const Content*>> marks;
  for (const Tag* tag : progress.waiting_tags) {
    if (tag->is_start() && tag->element->is(footnote::element)) {
      marks.emplace_back(Abs(), &*tag->element);
    }
  }
  for_each_start(frame, footnote::element,
                 [&](Abs y, const Content& note) { marks.emplace_back(y, &note); });
  // Only the first footnote is worth moving its mark for.
  bool may_migrate = anchor.may_migrate && !anchor.is_breakable && regions.may_progress();
  Next result = Next::Continue;
  for (const auto& [y, note] : marks) {
    met_notes_.push_back(*note->location());
    const Next next = insert_note(*note, regions, anchor.is_breakable ? y : anchor.height,
                                  std::exchange(may_migrate, false));
    if (next == Next::EndColumn) {
      return next;
    }
    result = next == Next::Continue ? result : next;
  }
  return result;
}

Next Composer::insert_note(const Content& note, Regions& regions, Abs flow_need, bool may_migrate) {
  if (std::holds_alternative<Label>(note.get(footnote::body)) || is_inserted(*note.location())) {
    return Next::Continue;
  }
  if (broken_note_ || !postponed_notes_.empty()) {
    postponed_notes_.push_back(note);
    return Next::Continue;
  }
  const Abs gap = flow.styles.resolve(flow.styles.get(footnote_entry::gap));
  const Abs clearance = flow.styles.resolve(flow.styles.get(footnote_entry::clearance));
  const bool is_first = !column_insertions_.has_notes();
  Frame separator = is_first ? layout_separator(regions.base()) : Frame();
  const Abs separator_need = is_first ? clearance + separator.height() : Abs();
  Regions room = shortened(regions, flow_need + separator_need + gap);
  room.size.y.lower_to(limits_.notes - column_insertions_.notes_height() - separator_need - gap);
  room.expand.y = false;
  const SharedFragment parts = layout_note(note, room);
  const Frame& start = parts->value.front();
  if (start.empty() && !std::ranges::all_of(parts->value, &Frame::empty)) {
    if (may_migrate && regions.may_progress()) {
      return Next::EndColumn;
    }
    if (regions.may_progress() || !flow_need.is_zero()) {
      postponed_notes_.push_back(note);
      return Next::Continue;
    }
  }
  if (is_first) {
    column_insertions_.add_to_notes(std::move(separator), clearance);
  }
  column_insertions_.add_to_notes(start, gap);
  inserted_in_columns_.push_back(*note.location());
  regions.size.y = regions.size.y - separator_need - (gap + start.height());
  if (parts->value.size() > 1) {
    broken_note_ = BrokenNote{parts, 1};
  }
  const Engine::LayoutLevel level(flow.engine, note.span());
  Next next = Next::RedoColumn;
  for (const Frame& part : parts->value) {
    for_each_start(part, footnote::element, [&](Abs /*y*/, const Content& nested) {
      if (next != Next::EndColumn &&
          insert_note(nested, regions, flow_need, may_migrate) == Next::EndColumn) {
        next = Next::EndColumn;
      }
    });
  }
  return next;
}

void Composer::continue_note(BrokenNote note, Size base) {
  const StyleChain& styles = flow.styles;
  column_insertions_.add_to_notes(layout_separator(base),
                                  styles.resolve(styles.get(footnote_entry::clearance)));
  column_insertions_.add_to_notes(note.parts->value[note.next],
                                  styles.resolve(styles.get(footnote_entry::gap)));
  ++note.next;
  if (note.next < note.parts->value.size()) {
    broken_note_ = std::move(note);
  }
}

Frame Composer::layout_separator(Size base) const {
  const Region region{base, {fills_width_, false}};
  const auto layout = [&] {
    return make_ref<Shared<Fragment>>(
        layout_content(flow.engine, footnote_separator(flow.styles), {}, flow.styles, region));
  };
  return flow.reuse(footnote_entry::separator.name.hash(), region, layout)->value.front();
}

SharedFragment Composer::layout_note(const Content& note, const Regions& regions) const {
  const Location mark = *note.location();
  const auto layout = [&] {
    Content entry = Content(footnote_entry::element, note.span()).with(footnote_entry::note, note);
    entry.set_location(mark.variant(1));
    Fragment parts =
        layout_content(flow.engine, entry, Locator::belonging_to(mark), flow.styles, regions);
    for (Frame& part : parts) {
      part.set_parent({mark, false});
    }
    return make_ref<Shared<Fragment>>(std::move(parts));
  };
  return flow.reuse(mark.hash(), regions, [&] {
    static constexpr Id computation("footnote entry");
    return flow.engine.memoize<SharedFragment>(hash_all(computation, note, flow.styles, regions),
                                               layout);
  });
}

bool Composer::is_inserted(Location location) const {
  const auto is_among = [location](const std::vector<Location>& locations) {
    return std::ranges::find(locations, location) != locations.end();
  };
  return is_among(inserted_in_columns_) || is_among(inserted_in_region_) ||
         (progress.inserted && progress.inserted->value.find(location.hash()) != nullptr);
}

void Composer::remember_inserted() {
  if (inserted_in_columns_.empty() && inserted_in_region_.empty()) {
    return;
  }
  Ref<Shared<HashMap<bool>>>& known = progress.inserted;
  if (!known || !known->is_unique()) {
    known = make_ref<Shared<HashMap<bool>>>(known ? known->value : HashMap<bool>());
  }
  for (const std::vector<Location>* locations : {&inserted_in_columns_, &inserted_in_region_}) {
    for (const Location location : *locations) {
      known->value[location.hash()] = true;
    }
  }
}

} // namespace quoin::plugins
