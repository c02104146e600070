#include "faces.h"
#include "patterns.h"

#include <quoin/engine.h>
#include <quoin/services/cairo_painter.h>

namespace quoin::plugins {
namespace {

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

class FramePainter {
public:
  FramePainter(Engine& engine, cairo_t* context, Faces& faces)
      : engine_(engine), context_(context), faces_(faces),
        is_raster_(cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_IMAGE) {}

  void draw_frame(const Frame& frame, const Placement& placement) {
    const Placement inside = placement.entering(frame);
    for (const Item& item : frame.items()) {
      if (item.tag() != nullptr || item.link() != nullptr || !is_finite(item.position)) {
        continue;
      }
      const SavedState saved(context_);
      cairo_translate(context_, item.position.x.to_pt(), item.position.y.to_pt());
      const Placement here = inside.moved(Transform::translate(item.position));
      if (const Group* group = item.group()) {
        draw_group(*group, here);
      } else if (const TextRun* run = item.text()) {
        draw_text(*run, here);
      } else if (const ShapeItem* shape = item.shape()) {
        draw_shape(shape->shape, here, {{}, shape->shape.bounding_size()}, false);
      } else {
        at(item.image()->span, [&] { draw_image(*item.image()); });
      }
    }
  }

  void draw_shape(const Shape& shape, const Placement& placement, Rect box, bool is_text) {
    trace(shape.to_path());
    if (shape.fill) {
      set_source(*shape.fill, placement.paint_box(*shape.fill, box, is_text));
      cairo_set_fill_rule(context_, shape.fill_rule == FillRule::EvenOdd ? CAIRO_FILL_RULE_EVEN_ODD
                                                                         : CAIRO_FILL_RULE_WINDING);
      cairo_fill_preserve(context_);
    }
    if (shape.stroke && shape.stroke->thickness > Abs()) {
      set_source(shape.stroke->paint, placement.paint_box(shape.stroke->paint, box, is_text));
      set_line(*shape.stroke);
      cairo_stroke(context_);
    }
    cairo_new_path(context_);
  }

private:
  void draw_group(const Group& group, Placement placement) {
    if (const GroupEffects* effects = group.effects()) {
      if (!effects->transform.inverse()) {
        return;
      }
      const cairo_matrix_t matrix = to_matrix(effects->transform);
      cairo_transform(context_, &matrix);
      placement = placement.moved(effects->transform);
      if (effects->clip) {
        trace(*effects->clip);
        cairo_clip(context_);
      }
    }
    draw_frame(group.frame, placement);
  }

  /// Cairo would round the positions of glyphs to whole pixels, so pictures get their outlines.
  void draw_text(const TextRun& run, const Placement& placement) {
    const TextLook& look = run.look();
    // FreeType has no sizes past 16 bits.
    const Axes<double> em = in_pixels({look.size, look.size});
    if (is_raster_ || look.stroke || look.size <= Abs() || std::max(em.x, em.y) > INT16_MAX) {
      draw_shape(shape_of(run), placement, box_of(run), true);
    } else {
      set_source(look.fill, placement.paint_box(look.fill, box_of(run), true));
      faces_.show(context_, run);
    }
    draw_frame(pictures_of(engine_, run), placement);
  }

  void draw_image(const ImageItem& item) {
    if (item.size.x.is_nearly_empty() || item.size.y.is_nearly_empty()) {
      return;
    }
    const SurfaceHandle surface = image_surface(*item.image, in_pixels(item.size));
    const double width = cairo_image_surface_get_width(surface.get());
    const double height = cairo_image_surface_get_height(surface.get());
    cairo_scale(context_, item.size.x.to_pt() / width, item.size.y.to_pt() / height);
    cairo_set_source_surface(context_, surface.get(), 0, 0);
    cairo_pattern_set_extend(cairo_get_source(context_), CAIRO_EXTEND_PAD);
    const bool is_enlarged = in_pixels({Abs::pt(1), Abs::pt(1)}).x > 1;
    cairo_pattern_set_filter(cairo_get_source(context_),
                             item.scaling.value_or(ImageScaling::Smooth) == ImageScaling::Pixelated
                                 ? CAIRO_FILTER_NEAREST
                             : is_enlarged ? CAIRO_FILTER_BILINEAR
                                           : CAIRO_FILTER_GOOD);
    cairo_rectangle(context_, 0, 0, width, height);
    cairo_fill(context_);
  }

  /// How many pixels a size here takes. Formats without pixels count 288 an inch.
  Axes<double> in_pixels(Size size) const {
    cairo_matrix_t matrix;
    cairo_get_matrix(context_, &matrix);
    const double density = is_raster_ ? 1 : 4;
    return {density * size.x.to_pt() * std::hypot(matrix.xx, matrix.yx),
            density * size.y.to_pt() * std::hypot(matrix.xy, matrix.yy)};
  }

  /// Cairo's coordinates on the surface have 24 bits before the point, and wrap around past them.
  Axes<double> within_reach(Point point) const {
    constexpr double reach = 1 << 21;
    Axes<double> user{point.x.to_pt(), point.y.to_pt()};
    Axes<double> device = user;
    cairo_user_to_device(context_, &device.x, &device.y);
    if (std::fabs(device.x) > reach || std::fabs(device.y) > reach) {
      user = device.map([&](double distance) { return std::clamp(distance, -reach, +reach); });
      cairo_device_to_user(context_, &user.x, &user.y);
    }
    return user;
  }

  void trace(const Path& path) {
    path.for_each([&](Path::Verb verb, const Point* points) {
      if (verb == Path::Verb::Close) {
        cairo_close_path(context_);
        return;
      }
      const Axes<double> first = within_reach(points[0]);
      if (verb == Path::Verb::Cubic) {
        const Axes<double> second = within_reach(points[1]);
        const Axes<double> end = within_reach(points[2]);
        cairo_curve_to(context_, first.x, first.y, second.x, second.y, end.x, end.y);
      } else {
        (verb == Path::Verb::Move ? cairo_move_to : cairo_line_to)(context_, first.x, first.y);
      }
    });
  }

  void set_line(const FixedStroke& stroke) {
    cairo_set_line_width(context_, stroke.thickness.to_pt());
    // Cairo lists caps and joins in the same order.
    cairo_set_line_cap(context_, static_cast<cairo_line_cap_t>(stroke.cap));
    cairo_set_line_join(context_, static_cast<cairo_line_join_t>(stroke.join));
    cairo_set_miter_limit(context_, stroke.miter_limit);
    std::vector<double> dashes;
    double period = 0;
    for (const Abs dash : stroke.dashes) {
      period += dashes.emplace_back(std::max(dash.to_pt(), 0.0));
    }
    constexpr double shortest_period = 0.01;
    cairo_set_dash(context_, dashes.data(),
                   period >= shortest_period ? static_cast<int>(dashes.size()) : 0,
                   stroke.dash_phase.to_pt());
  }

  void set_source(const Paint& paint, const PaintBox& box) {
    if (const Color* color = std::get_if<Color>(&paint)) {
      const auto [red, green, blue, alpha] = color->to(ColorSpace::Rgb).components();
      cairo_set_source_rgba(context_, red, green, blue, alpha);
    } else if (const Gradient* gradient = std::get_if<Gradient>(&paint)) {
      set_pattern(gradient_pattern(*gradient, box.size),
                  box.to_item * Transform::scale(box.size.x.to_pt(), box.size.y.to_pt()));
    } else {
      set_tiling(std::get<Tiling>(paint), box);
    }
  }

  void set_tiling(const Tiling& tiling, const PaintBox& box) {
    const Size step = max(tiling.tile().size() + tiling.spacing(), {Abs::pt(0.01), Abs::pt(0.01)});
    const Axes<double> pixels =
        in_pixels(step).map([](double side) { return std::clamp(std::ceil(side), 1.0, 4096.0); });
    const SurfaceHandle tile(
        cairo_surface_create_similar(cairo_get_target(context_), CAIRO_CONTENT_COLOR_ALPHA,
                                     static_cast<int>(pixels.x), static_cast<int>(pixels.y)));
    const ContextHandle inner(cairo_create(tile.get()));
    cairo_scale(inner.get(), pixels.x / step.x.to_pt(), pixels.y / step.y.to_pt());
    FramePainter(engine_, inner.get(), faces_)
        .draw_frame(tiling.tile(), {{}, tiling.tile().size()});
    require_success(cairo_status(inner.get()));
    PatternHandle pattern(cairo_pattern_create_for_surface(tile.get()));
    cairo_pattern_set_extend(pattern.get(), CAIRO_EXTEND_REPEAT);
    set_pattern(pattern, box.to_item * Transform::scale(step.x.to_pt() / pixels.x,
                                                        step.y.to_pt() / pixels.y));
  }

  void set_pattern(const PatternHandle& pattern, const Transform& to_item) {
    const cairo_matrix_t matrix = to_matrix(to_item.inverse().value_or(Transform()));
    cairo_pattern_set_matrix(pattern.get(), &matrix);
    cairo_set_source(context_, pattern.get());
  }

  Engine& engine_;
  cairo_t* context_;
  Faces& faces_;
  bool is_raster_;
};

class PagePainter final : public CairoPainter {
public:
  void draw_page(Engine& engine, cairo_t* context, const Page& page,
                 const std::optional<Paint>& blank) override {
    engine.check_budget();
    FramePainter painter(engine, context, faces_);
    const Size size = page.frame.size();
    const Placement placement{{}, size};
    painter.draw_shape({Shape::Rectangle{size}, page.fill.value_or(blank)}, placement, {{}, size},
                       false);
    painter.draw_frame(page.frame, placement);
    require_success(cairo_status(context));
  }

private:
  Faces faces_;
};

void declare(Registry& registry) { registry.service<CairoPainter, PagePainter>("cairo"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
