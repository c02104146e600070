#pragma once

#include "canvas.h"
#include "fonts.h"

namespace quoin::plugins::pdf {

/// Shows a run's glyphs in the canvas's open text object. `buffer` is scratch space.
void write_glyphs(Canvas& canvas, Fonts& fonts, const TextRun& run, Point at,
                  std::vector<Glyph>& buffer);

} // namespace quoin::plugins::pdf
