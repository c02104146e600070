#pragma once

#include "flow/composer.h"

namespace quoin::plugins {

struct FilledColumn {
  /// If this asks for a redo, there is no frame.
  Next next = Next::Continue;
  Frame frame;
  /// What the content leaves unused, before any of it is stretched.
  Abs slack;
  /// Its part of `Galley::Fit::unevenness`.
  double unevenness = 0;
};

/// Takes pieces from the composer's progress until only its reserve is left of the first region.
FilledColumn fill_column(Composer& composer, const Regions& regions);

} // namespace quoin::plugins
