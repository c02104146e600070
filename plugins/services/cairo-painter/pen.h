#pragma once

#include "handles.h"

#include <quoin/image.h>
#include <quoin/shape.h>

namespace quoin::plugins {

/// Restores a context's state when it ends.
class SavedState {
public:
  explicit SavedState(cairo_t* context) : context_(context) { cairo_save(context); }
  SavedState(const SavedState&) = delete;
  SavedState& operator=(const SavedState&) = delete;
  ~SavedState() { cairo_restore(context_); }

private:
  cairo_t* context_;
};

/// A context, with the steps that frames and scenes are both drawn by.
class Pen {
public:
  explicit Pen(cairo_t* context)
      : context_(context),
        is_raster_(cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_IMAGE) {}

  bool is_raster() const { return is_raster_; }
  /// From the current coordinates to the surface's.
  Transform to_surface() const;
  /// How many pixels a unit of the surface has. Formats without pixels count 288 an inch.
  double density() const;
  /// How many pixels a size here takes.
  Axes<double> in_pixels(Size size) const;
  /// Whether glyphs of this size can be shown as text. Otherwise they need their outlines drawn.
  bool shows_text(Abs size) const;

  /// Gives false, and changes nothing, if Cairo would refuse the result.
  bool transform(const Transform& by);
  /// Adds to the current path, and sets the rule by which that is filled or clips.
  void trace(const Path& path, FillRule rule = FillRule::NonZero);
  void set_line(const FixedStroke& stroke);
  void set_color(const Color& color);
  void set_pattern(const PatternHandle& pattern, const Transform& to_item);
  /// Makes the source repeat what `draw` puts between the origin and `step`.
  void set_tile(Size step, const Transform& to_item, Callback<void(cairo_t*)> draw);
  /// Stretches pixels from the origin to `size`. It changes the coordinates.
  void show(cairo_surface_t* pixels, Size size, Smart<ImageScaling> scaling);

private:
  Axes<double> within_reach(Point point) const;

  cairo_t* context_;
  bool is_raster_;
};

} // namespace quoin::plugins
