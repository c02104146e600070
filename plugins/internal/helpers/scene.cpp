#include <quoin/helpers/drawing.h>
#include <quoin/helpers/scene.h>

namespace quoin::scene {
namespace {

void take_in(Part& whole, const Placed& inner, bool is_apart) {
  if (inner) {
    whole.cost.include(inner.part->cost, is_apart);
    whole.has_computed_pixels = whole.has_computed_pixels || inner.part->has_computed_pixels;
  }
}

void take_in(Part& whole, const Inks& inks) {
  for (const std::optional<Ink>* ink : {&inks.fill, &inks.stroke}) {
    if (const Tile* tile =
            *ink && (*ink)->pattern ? std::get_if<Tile>(&(*ink)->pattern->source) : nullptr) {
      take_in(whole, tile->content, true);
    }
  }
  if (inks.stroke) {
    const double corner = inks.line.join == LineJoin::Miter ? inks.line.miter_limit : 1;
    const Abs reach = inks.line.thickness / 2 * std::max(corner, std::numbers::sqrt2);
    whole.bounds = grown(whole.bounds, {reach, reach});
  }
}

void survey(Part& part, const Figure& figure) {
  part.bounds = figure.outline->bounds;
  take_in(part, figure.inks);
}

void survey(Part& part, const Text& text) {
  std::optional<Rect> whole;
  for (const Text::Run& run : text.runs) {
    // Glyphs reach out of their cells, but hardly by more than their size.
    const Abs size = run.glyphs->look().size;
    for_each_glyph(*run.glyphs, [&](const Glyph& glyph, Point origin) {
      const Rect cell{origin - Point{size, size * 2},
                      origin + Point{glyph.x_advance.at(size).max(size) + size, size}};
      const Rect box = mapped(cell, run.transform);
      whole = whole ? united(*whole, box) : box;
    });
  }
  part.bounds = whole.value_or(Rect());
  take_in(part, text.inks);
}

void survey(Part& part, const Bitmap& bitmap) {
  part.bounds = {{}, bitmap.size};
  part.has_computed_pixels = bitmap.is_computed;
}

void survey(Part& part, const Layer& layer) {
  for (const Placed& child : layer.children) {
    part.bounds =
        &child == layer.children.data() ? child.bounds() : united(part.bounds, child.bounds());
    part.blends = part.blends || child.part->blends;
    take_in(part, child, layer.is_composited());
  }
  if (layer.clip) {
    part.bounds = shared(part.bounds, layer.clip->bounds);
  }
  if (layer.mask) {
    part.bounds = shared(part.bounds, layer.mask.bounds());
    take_in(part, layer.mask, true);
  }
  if (layer.is_composited()) {
    part.blends = layer.blend != Blend::Normal;
  }
}

} // namespace

Rect Placed::bounds() const { return part ? mapped(part->bounds, transform) : Rect(); }

Path Text::outlines() const {
  Path whole;
  for (const Run& run : runs) {
    Path path = std::get<Path>(shape_of(*run.glyphs).geometry);
    path.transform(run.transform);
    whole.append(path);
  }
  return whole;
}

Part::Part(Content given) : content(std::move(given)) {
  std::visit([this](const auto& held) { survey(*this, held); }, content);
}

Rect mapped(const Rect& box, const Transform& by) {
  const Point first = by.apply(box.min);
  const Point second = by.apply(box.max);
  const Rect diagonal{min(first, second), max(first, second)};
  if (by.kx == 0 && by.ky == 0) {
    return diagonal;
  }
  const Point third = by.apply({box.min.x, box.max.y});
  const Point fourth = by.apply({box.max.x, box.min.y});
  return united(diagonal, {min(third, fourth), max(third, fourth)});
}

bool is_drawable(const Transform& by) {
  return std::isnormal(by.sx * by.sy - by.kx * by.ky) && is_finite({by.tx, by.ty});
}

int decimals_for(const Rect& bounds) {
  int places = 3;
  for (double extent = bounds.size().x.max(bounds.size().y).to_pt(); extent < 10 && places < 9;
       extent *= 10) {
    ++places;
  }
  return places;
}

Axes<std::uint32_t> pixels_for(Size size, const Transform& to_pixels) {
  const auto count = [](Abs side) {
    constexpr double longest_side = 16'384;
    return static_cast<std::uint32_t>(
        std::fmin(std::fmax(std::round(side.to_pt()), 1), longest_side));
  };
  const Axes<double> stretch = stretch_of(to_pixels);
  return {count(size.x * stretch.x), count(size.y * stretch.y)};
}

Hash key_of(const Part& part, const Transform& to_pixels) {
  // Resolutions within a fifth of each other count as one.
  const auto step = [](double stretch) { return std::floor(4 * std::log2(stretch)); };
  return hash_all(&part,
                  part.has_computed_pixels ? stretch_of(to_pixels).map(step) : Axes<double>());
}

std::optional<Placed> Drawing::of(const ImageItem& item) {
  const auto* drawing = dynamic_cast<const Drawing*>(item.image.get());
  if (drawing == nullptr) {
    return std::nullopt;
  }
  const Axes<double> natural = drawing->natural_size();
  return drawing->scene().moved(
      Transform::scale(item.size.x.to_pt() / natural.x, item.size.y.to_pt() / natural.y));
}

} // namespace quoin::scene
