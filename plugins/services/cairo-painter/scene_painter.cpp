#include "scene_painter.h"

#include "painter.h"
#include "patterns.h"

namespace quoin::plugins {
namespace {

cairo_operator_t operator_for(scene::Blend blend) {
  // Cairo lists the others in the same order.
  return blend == scene::Blend::Normal
             ? CAIRO_OPERATOR_OVER
             : static_cast<cairo_operator_t>(CAIRO_OPERATOR_MULTIPLY + static_cast<int>(blend) - 1);
}

/// Makes each pixel's alpha say how much a mask lets through there.
void turn_into_mask(cairo_surface_t* surface, const scene::Layer& layer) {
  cairo_surface_flush(surface);
  const std::size_t count = static_cast<std::size_t>(cairo_image_surface_get_width(surface)) *
                            cairo_image_surface_get_height(surface);
  for (std::uint32_t& pixel :
       std::span(reinterpret_cast<std::uint32_t*>(cairo_image_surface_get_data(surface)), count)) {
    const auto channel = [&](int shift) { return static_cast<float>(pixel >> shift & 0xFF); };
    const float cover = layer.masks_by_alpha
                            ? channel(24)
                            : 0.2125F * channel(16) + 0.7154F * channel(8) + 0.0721F * channel(0);
    pixel = static_cast<std::uint32_t>(std::lrint(cover * layer.opacity)) << 24;
  }
  cairo_surface_mark_dirty(surface);
}

/// The pixels of a scene's bitmaps, so that one which is placed often is decoded or computed once.
class BitmapCache {
public:
  cairo_surface_t* surface_of(const scene::Bitmap& bitmap, Axes<double> wanted_size) {
    constexpr double most_pixels = 1 << 25;
    const Hash key =
        hash_all(bitmap.image.get(), bitmap.is_computed ? wanted_size : Axes<double>());
    if (const SurfaceHandle* known = surfaces_.find(key)) {
      return known->get();
    }
    if (pixels_ > most_pixels) {
      *this = {};
    }
    SurfaceHandle made = image_surface(*bitmap.image, wanted_size);
    cairo_surface_t* const surface = made.get();
    pixels_ +=
        1.0 * cairo_image_surface_get_width(surface) * cairo_image_surface_get_height(surface);
    surfaces_[key] = std::move(made);
    return surface;
  }

private:
  HashMap<SurfaceHandle> surfaces_;
  double pixels_ = 0;
};

class ScenePainter {
public:
  ScenePainter(Engine& engine, cairo_t* context, Faces& faces, BitmapCache& bitmaps)
      : engine_(engine), context_(context), pen_(context), faces_(faces), bitmaps_(bitmaps) {}

  void draw(const scene::Placed& placed) {
    engine_.check_budget();
    const SavedState saved(context_);
    if (!placed || !pen_.transform(placed.transform)) {
      return;
    }
    const Rect shown = shown_area(placed.part->bounds);
    if (scene::has_area(shown)) {
      std::visit([&](const auto& content) { draw_content(content, shown); }, placed.part->content);
    }
  }

private:
  /// The whole units of the surface that a box touches, as far as they are not clipped.
  Rect shown_area(const Rect& box) const {
    const Rect area = scene::mapped(box, pen_.to_surface());
    const SavedState saved(context_);
    cairo_identity_matrix(context_);
    Sides<double> clip;
    cairo_clip_extents(context_, &clip.left, &clip.top, &clip.right, &clip.bottom);
    const auto lower = [](Abs edge, double least) {
      return Abs::pt(std::floor(std::fmax(edge.to_pt(), least)));
    };
    const auto upper = [](Abs edge, double most) {
      return Abs::pt(std::ceil(std::fmin(edge.to_pt(), most)));
    };
    return {{lower(area.min.x, clip.left), lower(area.min.y, clip.top)},
            {upper(area.max.x, clip.right), upper(area.max.y, clip.bottom)}};
  }

  void draw_content(const scene::Figure& figure, const Rect& /*shown*/) {
    paint(figure.outline->path, figure.outline->rule, figure.inks);
  }

  void draw_content(const scene::Text& text, const Rect& /*shown*/) {
    const bool stays_text = text.inks.fill && !text.inks.stroke && !pen_.is_raster();
    if (stays_text) {
      set_source(*text.inks.fill);
    } else {
      paint(text.outlines(), FillRule::NonZero, text.inks);
    }
    for (const scene::Text::Run& run : text.runs) {
      const SavedState saved(context_);
      if (!pen_.transform(run.transform)) {
        continue;
      }
      if (stays_text && pen_.shows_text(run.glyphs->look().size)) {
        faces_.show(context_, *run.glyphs);
      } else if (stays_text) {
        pen_.trace(shape_of(*run.glyphs).to_path());
        cairo_fill(context_);
      }
      FramePainter(engine_, context_, faces_).draw_frame(pictures_of(engine_, *run.glyphs), {});
    }
  }

  void draw_content(const scene::Bitmap& bitmap, const Rect& /*shown*/) {
    pen_.show(bitmaps_.surface_of(bitmap, pen_.in_pixels(bitmap.size)), bitmap.size,
              bitmap.scaling);
  }

  void draw_content(const scene::Layer& layer, const Rect& shown) {
    if (layer.clip) {
      pen_.trace(layer.clip->path, layer.clip->rule);
      cairo_clip(context_);
    }
    const auto draw_children = [&] {
      for (const scene::Placed& child : layer.children) {
        draw(child);
      }
    };
    if (!layer.is_composited()) {
      draw_children();
      return;
    }
    // A group's surface is as large as the clip.
    const cairo_matrix_t own = to_matrix(pen_.to_surface());
    cairo_identity_matrix(context_);
    cairo_rectangle(context_, shown.min.x.to_pt(), shown.min.y.to_pt(), shown.size().x.to_pt(),
                    shown.size().y.to_pt());
    cairo_clip(context_);
    cairo_set_matrix(context_, &own);
    cairo_push_group(context_);
    draw_children();
    cairo_pop_group_to_source(context_);
    cairo_set_operator(context_, operator_for(layer.blend));
    if (layer.mask) {
      paint_through_mask(layer, shown);
    } else {
      cairo_paint_with_alpha(context_, layer.opacity);
    }
  }

  /// Cairo masks only by alpha, so the mask is drawn as pixels first.
  void paint_through_mask(const scene::Layer& layer, const Rect& shown) {
    constexpr double longest_side = 8192;
    const Axes<double> size = shown.size().map([](Abs side) { return side.to_pt(); });
    const double density =
        pen_.is_raster() ? 1 : std::min(pen_.density(), longest_side / std::max(size.x, size.y));
    const Axes<int> pixels =
        size.map([&](double side) { return static_cast<int>(std::ceil(side * density)); });
    const SurfaceHandle surface(
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, pixels.x, pixels.y));
    const ContextHandle inner(cairo_create(surface.get()));
    const Transform to_pixels =
        Transform::scale(density, density) * Transform::translate(-shown.min);
    painter_on(inner.get()).draw(layer.mask.moved(to_pixels * pen_.to_surface()));
    require_success(cairo_status(inner.get()));
    turn_into_mask(surface.get(), layer);
    const cairo_matrix_t matrix = to_matrix(to_pixels.inverse().value_or(Transform()));
    cairo_set_matrix(context_, &matrix);
    cairo_mask_surface(context_, surface.get(), 0, 0);
  }

  void paint(const Path& path, FillRule rule, const scene::Inks& inks) {
    pen_.trace(path, rule);
    if (inks.fill) {
      set_source(*inks.fill);
      cairo_fill_preserve(context_);
    }
    if (inks.stroke) {
      set_source(*inks.stroke);
      pen_.set_line(inks.line);
      cairo_stroke(context_);
    }
    cairo_new_path(context_);
  }

  void set_source(const scene::Ink& ink) {
    if (!ink.pattern) {
      pen_.set_color(ink.color);
    } else if (const auto* ramp = std::get_if<scene::Ramp>(&ink.pattern->source)) {
      pen_.set_pattern(ramp_pattern(*ramp, ink.color.alpha()), ink.pattern->transform);
    } else {
      const auto& tile = std::get<scene::Tile>(ink.pattern->source);
      const scene::Placed content =
          scene::place(scene::Layer{.children = {tile.content}, .opacity = ink.color.alpha()});
      pen_.set_tile(tile.size, ink.pattern->transform,
                    [&](cairo_t* inner) { painter_on(inner).draw(content); });
    }
  }

  ScenePainter painter_on(cairo_t* other) const { return {engine_, other, faces_, bitmaps_}; }

  Engine& engine_;
  cairo_t* context_;
  Pen pen_;
  Faces& faces_;
  BitmapCache& bitmaps_;
};

} // namespace

void draw_scene(Engine& engine, cairo_t* context, Faces& faces, const scene::Placed& scene) {
  BitmapCache bitmaps;
  ScenePainter(engine, context, faces, bitmaps).draw(scene);
}

} // namespace quoin::plugins
