#pragma once

#include "flow/filled_column.h"

/// What a column holds while it is being filled, before anything has its position.
namespace quoin::plugins {

struct Entry {
  enum class Form : std::uint8_t { Tag, Gap, Stretch, Frame, Overlay };

  Form form;
  Firmness firmness = Firmness::Rigid;
  Axes<FixedAlign> alignment;
  /// For a gap.
  Abs amount;
  /// For a stretch, which `block` may fill.
  Fr share;
  Frame frame;
  const Tag* tag = nullptr;
  const Block* block = nullptr;
  const Placed* placed = nullptr;

  bool is_weak() const { return firmness != Firmness::Rigid; }
  bool is_weak_gap() const { return form == Form::Gap && is_weak(); }
  /// Whether weak gaps on either side of it are neighbours.
  bool is_transparent() const {
    return form == Form::Tag || form == Form::Overlay || (form == Form::Gap && !is_weak_gap());
  }
  /// Whether it would rather go with the next column's content than make a column of its own.
  bool is_insubstantial() const {
    const auto is_unseen = [](const Item& item) {
      return item.tag() != nullptr || item.link() != nullptr;
    };
    return form == Form::Tag || form == Form::Overlay ||
           (form == Form::Frame && frame.size() == Size() &&
            std::ranges::all_of(frame.items(), is_unseen));
  }
};

/// A gap may lose half of what it has more than the `leading`. False if that is not enough.
bool narrow_gaps(std::span<Entry> entries, Abs excess, Abs leading);
/// Shares `slack` out among the weak gaps of a column that is `height` high.
void widen_gaps(std::span<Entry> entries, Abs slack, Abs height);
/// Tells `column` its marks, its height and whether it is blank.
void find_marks(std::span<const Entry> entries, bool ends_in_broken_block, FilledColumn& column);

/// The glyphs and images in the first `count` frames.
std::size_t count_drawn(std::span<const Frame> frames, std::size_t count);
/// Its own, or else that of its first text that is not transformed.
std::optional<Abs> first_baseline(const Frame& frame);
/// Counts a stall if the part at `placed` has footnotes, and leaves no less to draw than before.
void note_stall(BrokenBlock& broken, std::size_t placed);

} // namespace quoin::plugins
