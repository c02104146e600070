#pragma once

#include "handles.h"

#include <quoin/helpers/drawing.h>

namespace quoin::plugins {

/// Shows runs as text that Cairo's document formats can embed and readers can copy.
class Faces {
public:
  /// Fills the run's plain glyphs with the context's source, from the origin.
  void show(cairo_t* context, const TextRun& run);

private:
  cairo_font_face_t* face_of(const Font& font);

  HashMap<FaceHandle> faces_;
};

} // namespace quoin::plugins
