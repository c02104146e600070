#pragma once

#include "flow/progress.h"

namespace quoin::plugins {

struct NoteMark {
  /// From the top of the column's text.
  Abs y;
  Location note;
};

struct FilledColumn {
  /// If this asks for a redo, there is no frame.
  Next next = Next::Continue;
  Frame frame;
  /// What the content leaves unused, before any of it is stretched.
  Abs slack;
  /// Its part of `Galley::Fit::unevenness`.
  double unevenness = 0;

  // These are only known where the composer `watches_notes`.
  std::vector<NoteMark> marks;
  /// What the content takes, before any of it is stretched.
  Abs height;
  bool is_blank = true;
};

} // namespace quoin::plugins
