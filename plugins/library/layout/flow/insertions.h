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
  Abs width_;
};

} // namespace quoin::plugins
