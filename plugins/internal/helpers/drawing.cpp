#include <quoin/helpers/drawing.h>
#include <quoin/support/switches.h>

namespace quoin {
namespace {

/// Whether `middle` lies visibly off the straight blend of the other two.
bool bends(const Color& first, const Color& middle, const Color& last) {
  constexpr float tolerance = 1.0F / 512;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (std::fabs((first.components()[channel] + last.components()[channel]) / 2 -
                  middle.components()[channel]) > tolerance) {
      return true;
    }
  }
  return false;
}

/// Adds the stops strictly between two.
void subdivide(const Gradient& gradient, FlatGradient::Stop first, FlatGradient::Stop last,
               int depth, std::vector<FlatGradient::Stop>& stops) {
  constexpr int always_split = 2;
  constexpr int deepest = 7;
  const double offset = (first.offset + last.offset) / 2;
  const FlatGradient::Stop middle{offset, gradient.sample(offset).to(ColorSpace::Rgb)};
  const bool may_hide_bend =
      depth < always_split && gradient->space != ColorSpace::Rgb && gradient->stops.size() < 32;
  if (depth < deepest && (may_hide_bend || bends(first.color, middle.color, last.color))) {
    subdivide(gradient, first, middle, depth + 1, stops);
    stops.push_back(middle);
    subdivide(gradient, middle, last, depth + 1, stops);
  }
}

} // namespace

Rect box_of(const Shape& shape, ShapePart part, const Library& library) {
  const Paint& paint = part == ShapePart::Fill ? *shape.fill : shape.stroke->paint;
  if (std::holds_alternative<Color>(paint)) {
    return {};
  }
  if (std::holds_alternative<Gradient>(paint) && switches::gradients_span_the_ink.is_on(library)) {
    if (part == ShapePart::Stroke) {
      return stroke_bounds(shape.to_path(), *shape.stroke);
    }
    if (const Path* path = std::get_if<Path>(&shape.geometry)) {
      return path->bounds();
    }
  }
  return {{}, shape.bounding_size()};
}

PaintBox Placement::paint_box(const Paint& paint, Rect own, bool on_text) const {
  PaintBox box{Transform::translate(own.min), own.size()};
  if (relative_to(paint, on_text) == RelativeTo::Parent) {
    box = {to_container.inverse().value_or(Transform()), container_size};
  }
  if (const Tiling* tiling = std::get_if<Tiling>(&paint)) {
    box.to_item = box.to_item * Transform::translate(tiling->offset());
  }
  box.size = box.size.map([](Abs side) { return side.is_zero() ? Abs::pt(1) : side; });
  return box;
}

Gradient as_painted(const Gradient& gradient, const Library& library) {
  if (gradient->form != Gradient::Form::Conic ||
      !switches::clockwise_conic_gradients.is_on(library)) {
    return gradient;
  }
  Gradient::Definition reversed = *gradient;
  std::ranges::reverse(reversed.stops);
  for (Gradient::Stop& stop : reversed.stops) {
    stop.offset = Ratio(1) - stop.offset;
  }
  return Gradient(std::move(reversed));
}

FlatGradient::FlatGradient(const Gradient& gradient, Size box)
    : start_angle_(gradient->angle.raw() + std::numbers::pi),
      aspect_ratio_(std::fabs(box.x / box.y)) {
  for (const Gradient::Stop& given : gradient->stops) {
    const Stop stop{given.offset.raw(), given.color.to(ColorSpace::Rgb)};
    if (!stops.empty() && stop.offset > stops.back().offset) {
      subdivide(gradient, stops.back(), stop, 0, stops);
    }
    stops.push_back(stop);
  }
  const double angle = std::atan2(gradient->angle.sin() * (box.y / box.x), gradient->angle.cos());
  const double reach = (std::fabs(std::sin(angle)) + std::fabs(std::cos(angle))) / 2;
  start = {0.5 - reach * std::cos(angle), 0.5 - reach * std::sin(angle)};
  end = {1 - start.x, 1 - start.y};
}

Axes<double> FlatGradient::bearing(double offset) const {
  const double in_box = start_angle_ - 2 * std::numbers::pi * offset;
  const double in_square = std::atan2(std::sin(in_box) * aspect_ratio_, std::cos(in_box));
  return {std::cos(in_square), std::sin(in_square)};
}

void for_each_glyph(const TextRun& run, Callback<void(const Glyph&, Point)> visit) {
  std::vector<Glyph> glyphs;
  run.read_glyphs(glyphs);
  const Abs size = run.look().size;
  Point pen;
  for (const Glyph& glyph : glyphs) {
    visit(glyph, pen + Point{glyph.x_offset.at(size), -glyph.y_offset.at(size)});
    pen += {glyph.x_advance.at(size), -glyph.y_advance.at(size)};
  }
}

Shape shape_of(const TextRun& run) {
  const TextLook& look = run.look();
  Path whole;
  for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
    if (!look.font->is_colored(glyph.id)) {
      Path outline = look.font->outline(glyph.id);
      outline.transform(Transform::translate(origin) *
                        Transform::scale(look.size.to_pt(), look.size.to_pt()));
      whole.append(outline);
    }
  });
  return {std::move(whole), look.fill, FillRule::NonZero, look.stroke};
}

Rect box_of(const TextRun& run) {
  const FontMetrics& metrics = run.look().font->metrics();
  return {{Abs(), -metrics.ascender.at(run.look().size)},
          {run.width(), -metrics.descender.at(run.look().size)}};
}

Frame pictures_of(Engine& engine, const TextRun& run) {
  const TextLook& look = run.look();
  const double scale = look.size.to_pt() / look.font->metrics().units_per_em;
  const Color* foreground = std::get_if<Color>(&look.fill);
  Frame pictures;
  for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
    if (look.font->is_colored(glyph.id)) {
      Frame picture =
          look.font->picture(engine, glyph.id, foreground != nullptr ? *foreground : Color());
      picture.transform(Transform::scale(scale, scale));
      pictures.push_frame(origin, std::move(picture));
    }
  });
  return pictures;
}

} // namespace quoin
