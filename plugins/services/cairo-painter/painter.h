#pragma once

#include "faces.h"
#include "pen.h"

#include <quoin/engine.h>

namespace quoin::plugins {

/// Draws frames in a context's current coordinates.
class FramePainter {
public:
  FramePainter(Engine& engine, cairo_t* context, Faces& faces)
      : engine_(engine), context_(context), pen_(context), faces_(faces) {}

  void draw_frame(const Frame& frame, const Placement& placement);
  void draw_shape(const Shape& shape, const Placement& placement,
                  const std::optional<Rect>& text_box);

private:
  void draw_group(const Group& group, Placement placement);
  void draw_text(const TextRun& run, const Placement& placement);
  void draw_image(const ImageItem& item);
  void set_source(const Paint& paint, const PaintBox& box);
  void set_tiling(const Tiling& tiling, const PaintBox& box);

  Engine& engine_;
  cairo_t* context_;
  Pen pen_;
  Faces& faces_;
};

} // namespace quoin::plugins
