#pragma once

#include "flow/material.h"

namespace quoin::plugins {

/// A picture and what stands beside it. They become one piece that never breaks, so their places
/// are known before any column is filled.
class Wrap {
public:
  /// `spacing` stands before and after it, and `column` is the whole of one.
  Wrap(Frame picture, FixedAlign side, Abs gap, Gap spacing, Size column);

  /// What the picture leaves of the column's width.
  Abs room() const { return column_.x - picture_.width() - gap_; }
  /// Where the next frame would start, from the picture's top.
  Abs next_top() const;
  /// How far down the picture keeps text away.
  Abs reach() const { return picture_.height() + gap_; }
  /// Whether a column can hold it down to there.
  bool may_reach(Abs bottom) const { return column_.y.fits(bottom); }

  /// Each of these waits for the next frame, or else follows the wrap.
  void add(const Tag* tag) { waiting_.emplace_back(tag); }
  void add(Gap gap);
  /// A float is reached once the wrap is placed.
  void add(std::unique_ptr<Placed> placed) { floats_.emplace_back(std::move(placed)); }
  /// Adds a frame at `next_top`: beside the picture, or in the full width below it.
  void add(Frame frame, FixedAlign alignment, bool is_beside, bool is_sticky);

  /// Appends one gap, the piece, and what still waits.
  void finish(Material& material) &&;

private:
  struct Entry {
    Frame frame;
    Abs top;
    FixedAlign alignment;
    bool is_beside;
  };

  Abs amount_of(const Gap& gap) const { return gap.amount.relative_to(column_.y); }

  Frame picture_;
  FixedAlign side_;
  Abs gap_;
  Size column_;
  Gap above_;
  Gap below_;

  std::vector<Entry> entries_;
  Abs bottom_;
  bool is_sticky_ = false;
  Material floats_;
  Material waiting_;
  Abs waiting_rigid_;
  std::optional<Gap> waiting_weak_;
};

} // namespace quoin::plugins
