#include "flow/insertions.h"

#include "flow/progress.h"

namespace quoin::plugins {

void Insertions::add_float(const Placed& placed, Frame frame, FixedAlign edge) {
  const bool on_top = edge == FixedAlign::Start;
  width_.raise_to(frame.width());
  (on_top ? top_height_ : bottom_height_) += frame.height() + placed.clearance;
  (on_top ? top_ : bottom_).push_back({std::move(frame), placed.clearance, &placed});
}

void Insertions::add_to_notes(Frame frame, Abs gap) {
  width_.raise_to(frame.width());
  bottom_height_ += gap + frame.height();
  notes_height_ += gap + frame.height();
  notes_.push_back({std::move(frame), gap});
}

Frame Insertions::surround(Frame inner) && {
  if (top_.empty() && bottom_.empty() && notes_.empty()) {
    return inner;
  }
  const Size size{inner.width(), inner.height() + height()};
  Frame output = Frame::soft(size);
  Abs y;
  const auto put = [&](Entry& entry) {
    Point at{{}, y};
    if (entry.placed != nullptr) {
      at.x = position(entry.placed->x, size.x - entry.frame.width());
      at += entry.placed->shift_in(size);
    }
    y += entry.frame.height();
    output.push_frame(at, std::move(entry.frame));
  };
  for (Entry& entry : top_) {
    put(entry);
    y += entry.gap;
  }
  take_baseline(output, inner, top_height_);
  output.push_frame({{}, top_height_}, std::move(inner));
  y = size.y - bottom_height_;
  for (std::vector<Entry>* entries : {&bottom_, &notes_}) {
    for (Entry& entry : *entries) {
      y += entry.gap;
      put(entry);
    }
  }
  return output;
}

} // namespace quoin::plugins
