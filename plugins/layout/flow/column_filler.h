#pragma once

#include "flow/composer.h"

namespace quoin::plugins {

struct FilledColumn {
  /// If this asks for a redo, there is no frame.
  Next next = Next::Continue;
  Frame frame;
  Abs slack;
};

/// Takes pieces from the composer's progress until only `reserve` is left of the first region.
FilledColumn fill_column(Composer& composer, const Regions& regions, Abs reserve);

} // namespace quoin::plugins
