#include "flow/column_entries.h"

#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

/// A flush column that lacks more than this share of its height is left ragged.
constexpr double largest_stretch = 0.25;
/// How much less readily the lines of a paragraph move apart than paragraphs and blocks do.
constexpr double leading_stiffness = 8;

/// Its claim on what a flush column lacks.
Abs give_of(const Entry& entry) {
  return entry.is_weak_gap()
             ? entry.amount.max({}) / (entry.firmness == Firmness::Leading ? leading_stiffness : 1)
             : Abs();
}

} // namespace

bool narrow_gaps(std::span<Entry> entries, Abs excess, Abs leading) {
  const auto spare = [leading](const Entry& entry) {
    return entry.is_weak_gap() ? (entry.amount - leading).max({}) / 2 : Abs();
  };
  Abs total;
  for (const Entry& entry : entries) {
    total += spare(entry);
  }
  for (Entry& entry : entries) {
    entry.amount -= spare(entry) * std::min(excess / total, 1.0);
  }
  return total.fits(excess);
}

void widen_gaps(std::span<Entry> entries, Abs slack, Abs height) {
  Abs give;
  for (const Entry& entry : entries) {
    if (entry.form == Entry::Form::Stretch) {
      return;
    }
    give += give_of(entry);
  }
  if (give > Abs() && slack > Abs() && slack.is_finite() && slack <= height * largest_stretch) {
    for (Entry& entry : entries) {
      entry.amount += slack * (give_of(entry) / give);
    }
  }
}

void find_marks(std::span<const Entry> entries, bool ends_in_broken_block, FilledColumn& column) {
  const auto note_mark = [&](Abs y, const Content& note) {
    column.marks.push_back({y, *note.location()});
  };
  for (const Entry& entry : entries) {
    if (entry.tag != nullptr && entry.tag->is_start() &&
        entry.tag->element->is(footnote::element)) {
      note_mark(column.height, *entry.tag->element);
    }
    for_each_start(entry.frame, footnote::element, note_mark, column.height);
    column.height += entry.form == Entry::Form::Frame ? entry.frame.height() : entry.amount;
    // A part of a broken block may be no more than its border.
    const bool is_content = ends_in_broken_block && &entry == &entries.back()
                                ? count_drawn({&entry.frame, 1}, 1) > 0
                                : entry.frame.height() > Abs();
    column.is_blank = column.is_blank && !(entry.form == Entry::Form::Frame && is_content);
  }
}

std::size_t count_drawn(std::span<const Frame> frames, std::size_t count) {
  std::size_t drawn = 0;
  for (const Frame& frame : frames.first(std::min(count, frames.size()))) {
    for (const Item& item : frame.items()) {
      if (const Group* group = item.group()) {
        drawn += count_drawn({&group->frame, 1}, 1);
      } else if (const TextRun* run = item.text()) {
        drawn += run->glyph_count();
      } else if (item.image() != nullptr) {
        ++drawn;
      }
    }
  }
  return drawn;
}

std::optional<Abs> first_baseline(const Frame& frame) {
  if (frame.has_baseline()) {
    return frame.baseline();
  }
  for (const Item& item : frame.items()) {
    const Group* group = item.group();
    const bool is_plain_group = group != nullptr && (group->effects() == nullptr ||
                                                     group->effects()->transform.is_identity());
    if (const std::optional<Abs> inner =
            is_plain_group ? first_baseline(group->frame) : std::nullopt;
        inner || item.text() != nullptr) {
      return item.position.y + inner.value_or(Abs());
    }
  }
  return std::nullopt;
}

void note_stall(BrokenBlock& broken, std::size_t placed) {
  const std::span<const Frame> parts = broken.parts->value;
  bool has_notes = false;
  for_each_start(parts[placed], footnote::element, [&](Abs, const Content&) { has_notes = true; });
  if (has_notes && !broken.is_stuck()) {
    const std::size_t left = count_drawn(parts.subspan(placed + 1), parts.size());
    broken.stalls = left < broken.least_left ? 0 : broken.stalls + 1;
    broken.least_left = std::min(broken.least_left, left);
  }
}

} // namespace quoin::plugins
