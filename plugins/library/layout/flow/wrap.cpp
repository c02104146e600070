#include "flow/wrap.h"

#include <quoin/support/aside.h>

namespace quoin::plugins {

Wrap::Wrap(Frame picture, FixedAlign side, Abs gap, Gap spacing, Size column)
    : picture_(std::move(picture)), side_(side), gap_(gap), column_(column), above_(spacing),
      below_(spacing) {}

Abs Wrap::next_top() const {
  const bool has_weak = waiting_weak_ && !entries_.empty();
  return bottom_ + waiting_rigid_ + (has_weak ? amount_of(*waiting_weak_) : Abs());
}

void Wrap::add(Gap gap) {
  waiting_.emplace_back(gap);
  if (gap.firmness == Firmness::Rigid) {
    waiting_rigid_ += amount_of(gap);
  } else if (!waiting_weak_ || prevails(gap.firmness, amount_of(gap), waiting_weak_->firmness,
                                        amount_of(*waiting_weak_))) {
    waiting_weak_ = gap;
  }
}

void Wrap::add(Frame frame, FixedAlign alignment, bool is_beside, bool is_sticky) {
  const Abs top = next_top();
  // What would have stood above the first frame stands above the picture too.
  if (entries_.empty() && waiting_weak_) {
    above_ = *waiting_weak_;
  }
  bottom_ = top + frame.height();
  is_sticky_ = is_sticky;

  Frame tags;
  for (const Piece& piece : std::exchange(waiting_, {})) {
    if (const auto* tag = std::get_if<const Tag*>(&piece)) {
      tags.push({}, **tag);
    }
  }
  waiting_rigid_ = {};
  waiting_weak_.reset();
  if (!tags.empty()) {
    entries_.push_back({std::move(tags), top, FixedAlign::Start, is_beside});
  }
  entries_.push_back({std::move(frame), top, alignment, is_beside});
}

void Wrap::finish(Material& material) && {
  const Abs inset = picture_.width() + gap_;
  Abs width = column_.x;
  if (!width.is_finite()) {
    width = picture_.width();
    for (const Entry& entry : entries_) {
      width.raise_to(entry.frame.width() + (entry.is_beside ? inset : Abs()));
    }
  }

  const Abs height = bottom_.max(picture_.height());
  Frame whole = Frame::soft({width, height});
  const Abs picture_x = position(side_, width - picture_.width());
  aside::mark(picture_);
  whole.push_frame({picture_x, {}}, std::move(picture_));
  for (Entry& entry : entries_) {
    const Abs taken = entry.is_beside ? inset : Abs();
    const Abs x = (side_ == FixedAlign::Start ? taken : Abs()) +
                  position(entry.alignment, width - taken - entry.frame.width());
    if (!whole.has_baseline() && entry.frame.has_baseline()) {
      whole.set_baseline(entry.top + entry.frame.baseline());
    }
    whole.push_frame({x, entry.top}, std::move(entry.frame));
  }

  material.emplace_back(above_);
  material.emplace_back(FlowLine{
      .frame = std::move(whole), .need = height, .is_first = true, .is_sticky = is_sticky_});
  if (entries_.empty()) {
    material.emplace_back(below_);
  }
  std::ranges::move(floats_, std::back_inserter(material));
  std::ranges::move(waiting_, std::back_inserter(material));
}

} // namespace quoin::plugins
