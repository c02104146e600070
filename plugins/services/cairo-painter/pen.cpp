#include "pen.h"

#include <quoin/helpers/scene.h>

namespace quoin::plugins {

Transform Pen::to_surface() const {
  cairo_matrix_t matrix;
  cairo_get_matrix(context_, &matrix);
  return {matrix.xx, matrix.yx, matrix.xy, matrix.yy, Abs::pt(matrix.x0), Abs::pt(matrix.y0)};
}

double Pen::density() const { return is_raster_ ? 1 : scene::print_density; }

Axes<double> Pen::in_pixels(Size size) const {
  const Axes<double> stretch = scene::stretch_of(to_surface());
  return {density() * size.x.to_pt() * stretch.x, density() * size.y.to_pt() * stretch.y};
}

// Cairo would round the positions of glyphs to whole pixels, and FreeType has no sizes past 16
// bits.
bool Pen::shows_text(Abs size) const {
  const Axes<double> em = in_pixels({size, size});
  return !is_raster_ && size > Abs() && std::max(em.x, em.y) <= INT16_MAX;
}

bool Pen::transform(const Transform& by) {
  if (!scene::is_drawable(by) || !scene::is_drawable(to_surface() * by)) {
    return false;
  }
  const cairo_matrix_t matrix = to_matrix(by);
  cairo_transform(context_, &matrix);
  return true;
}

// Cairo's coordinates on the surface have 24 bits before the point, and wrap around past them.
Axes<double> Pen::within_reach(Point point) const {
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

void Pen::trace(const Path& path, FillRule rule) {
  cairo_set_fill_rule(context_, rule == FillRule::EvenOdd ? CAIRO_FILL_RULE_EVEN_ODD
                                                          : CAIRO_FILL_RULE_WINDING);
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

void Pen::set_line(const FixedStroke& stroke) {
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
  constexpr double fewest_pixels = 0.02;
  const Axes<double> pixels = in_pixels({Abs::pt(period), Abs::pt(period)});
  cairo_set_dash(context_, dashes.data(),
                 std::max(pixels.x, pixels.y) >= fewest_pixels ? static_cast<int>(dashes.size())
                                                               : 0,
                 stroke.dash_phase.to_pt());
}

void Pen::set_color(const Color& color) {
  const auto [red, green, blue, alpha] = color.to(ColorSpace::Rgb).components();
  cairo_set_source_rgba(context_, red, green, blue, alpha);
}

void Pen::set_pattern(const PatternHandle& pattern, const Transform& to_item) {
  const Transform back = to_item.inverse().value_or(Transform());
  const cairo_matrix_t matrix = to_matrix(scene::is_drawable(back) ? back : Transform());
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  cairo_set_source(context_, pattern.get());
}

void Pen::set_tile(Size step, const Transform& to_item, Callback<void(cairo_t*)> draw) {
  constexpr double longest_side = 4096;
  const Axes<double> stretch = scene::stretch_of(to_surface() * to_item);
  const Axes<double> pixels = Size{step.x * stretch.x, step.y * stretch.y}.map([&](Abs side) {
    return std::fmin(std::fmax(std::ceil(side.to_pt() * density()), 1), longest_side);
  });
  const SurfaceHandle tile(
      cairo_surface_create_similar(cairo_get_target(context_), CAIRO_CONTENT_COLOR_ALPHA,
                                   static_cast<int>(pixels.x), static_cast<int>(pixels.y)));
  const ContextHandle inner(cairo_create(tile.get()));
  if (Pen(inner.get())
          .transform(Transform::scale(pixels.x / step.x.to_pt(), pixels.y / step.y.to_pt()))) {
    draw(inner.get());
  }
  require_success(cairo_status(inner.get()));
  const PatternHandle pattern(cairo_pattern_create_for_surface(tile.get()));
  cairo_pattern_set_extend(pattern.get(), CAIRO_EXTEND_REPEAT);
  set_pattern(pattern,
              to_item * Transform::scale(step.x.to_pt() / pixels.x, step.y.to_pt() / pixels.y));
}

void Pen::show(cairo_surface_t* pixels, Size size, Smart<ImageScaling> scaling) {
  const double width = cairo_image_surface_get_width(pixels);
  const double height = cairo_image_surface_get_height(pixels);
  if (!transform(Transform::scale(size.x.to_pt() / width, size.y.to_pt() / height))) {
    return;
  }
  cairo_set_source_surface(context_, pixels, 0, 0);
  cairo_pattern_set_extend(cairo_get_source(context_), CAIRO_EXTEND_PAD);
  const bool is_enlarged = in_pixels({Abs::pt(1), Abs::pt(1)}).x > 1;
  cairo_pattern_set_filter(cairo_get_source(context_),
                           scaling.value_or(ImageScaling::Smooth) == ImageScaling::Pixelated
                               ? CAIRO_FILTER_NEAREST
                           : is_enlarged ? CAIRO_FILTER_BILINEAR
                                         : CAIRO_FILTER_GOOD);
  trace(Path::rectangle({Abs::pt(width), Abs::pt(height)}));
  cairo_fill(context_);
}

} // namespace quoin::plugins
