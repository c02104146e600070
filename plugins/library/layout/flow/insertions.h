#pragma once

#include "flow/material.h"

namespace quoin::plugins {

/// The floats and footnotes above and below a column, or above and below all columns.
class Insertions {
public:
  void add_float(const Placed& placed, Frame frame, FixedAlign edge);
  /// Adds a footnote or the separator before them, `gap` below what comes before.
  void add_to_notes(Frame frame, Abs gap);

  bool has_notes() const { return !notes_.empty(); }
  Abs height() const { return top_height_ + bottom_height_; }
  bool has_floats() const { return !top_.empty() || !bottom_.empty(); }
  Abs top_height() const { return top_height_; }
  Abs notes_height() const { return notes_height_; }
  /// Calls `visit(placed, frame)` for each float.
  template <class F> void for_each_float(const F& visit) const {
    for (const std::vector<Entry>* entries : {&top_, &bottom_}) {
      for (const Entry& entry : *entries) {
        visit(*entry.placed, entry.frame);
      }
    }
  }
  Abs width() const { return width_; }
  /// Puts the insertions around the flow's own frame.
  Frame surround(Frame inner) &&;

private:
  struct Entry {
    Frame frame;
    Abs gap;
    /// Null among the footnotes.
    const Placed* placed = nullptr;
  };

  std::vector<Entry> top_;
  std::vector<Entry> bottom_;
  std::vector<Entry> notes_;
  Abs top_height_;
  Abs bottom_height_;
  /// The part of `bottom_height_` that is not floats.
  Abs notes_height_;
  Abs width_;
};

} // namespace quoin::plugins
