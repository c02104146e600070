// Draws decorations on a run of glyphs. A line that evades is cut wherever a glyph's outline
// crosses its height, with a margin on both sides of each cut.
#include "elements/decorations.h"
#include <quoin/support/rectangles.h>

namespace quoin::plugins {
namespace {

constexpr Em evasion_margin{0.08};
constexpr Em shortest_evading_piece{0.162};

using CubicCurve = std::array<Point, 4>;

/// Finds where a curve passes the height `y` by halving it until it is as good as straight.
void find_crossings(const CubicCurve& curve, Abs y, int halvings, std::vector<Abs>& crossings) {
  const auto above = std::ranges::count_if(curve, [y](Point point) { return point.y < y; });
  if (above == 0 || above == 4) {
    return;
  }
  const auto& [start, first, second, end] = curve;
  if (halvings == 0) {
    if ((start.y < y) != (end.y < y)) {
      crossings.push_back(start.x + (end.x - start.x) * ((y - start.y) / (end.y - start.y)));
    }
    return;
  }
  const Point left = (start + first * 2 + second) / 4;
  const Point right = (first + second * 2 + end) / 4;
  const Point middle = (left + right) / 2;
  find_crossings({start, (start + first) / 2, left, middle}, y, halvings - 1, crossings);
  find_crossings({middle, right, (second + end) / 2, end}, y, halvings - 1, crossings);
}

std::vector<Abs> find_crossings(const Path& outline, Abs y) {
  constexpr int halvings = 8;
  std::vector<Abs> crossings;
  Point first;
  Point current;
  outline.for_each([&](Path::Verb verb, const Point* points) {
    const Point end = verb == Path::Verb::Close ? first : points[verb == Path::Verb::Cubic ? 2 : 0];
    if (verb == Path::Verb::Move) {
      first = end;
    } else if (verb == Path::Verb::Cubic) {
      find_crossings({current, points[0], points[1], end}, y, halvings, crossings);
    } else {
      find_crossings({current, current, end, end}, y, 0, crossings);
    }
    current = end;
  });
  return crossings;
}

/// From the run's start.
std::vector<Abs> find_crossings(const TextRun& run, std::span<const Glyph> glyphs, Abs y) {
  const TextLook& look = run.look();
  const double scale = look.size.to_pt();
  std::vector<Abs> crossings;
  Abs pen;
  for (const Glyph& glyph : glyphs) {
    for (const Abs crossing : find_crossings(look.font->outline(glyph.id), y / scale)) {
      const Abs x = pen + glyph.x_offset.at(look.size) + crossing * scale;
      if (x >= Abs() && x <= run.width()) {
        crossings.push_back(x);
      }
    }
    pen += glyph.x_advance.at(look.size);
  }
  return crossings;
}

/// A run's place in its frame.
struct Decorated {
  Frame& frame;
  Point origin;
  const TextRun& run;
  std::span<const Glyph> glyphs;
  Abs shift;
};

void draw_line(const Decorated& text, const LineDecoration& line, const StyleChain& styles) {
  const TextLook& look = text.run.look();
  const FontMetrics& metrics = look.font->metrics();
  const FontMetrics::Line usual =
      std::array{metrics.underline, metrics.overline, metrics.strikethrough}.at(
          static_cast<std::size_t>(line.place));
  const Abs y = line.offset.value_or(-usual.position.at(look.size)) - text.shift;
  const FixedStroke stroke =
      line.stroke.fixed(styles, {as_decoration(look.fill), usual.thickness.at(look.size)});
  const auto draw = [&](Abs from, Abs to) {
    const Item item(
        text.origin + Point{from, y},
        ShapeItem{Shape{.geometry = Shape::Line{{to - from, Abs()}}, .stroke = stroke}});
    std::vector<Item>& items = text.frame.edit();
    items.insert(line.is_behind ? items.begin() : items.end(), item);
  };
  if (!line.evades) {
    draw(-line.extent, text.run.width() + line.extent);
    return;
  }
  const Abs margin = evasion_margin.at(look.size);
  std::vector<Abs> cuts = find_crossings(text.run, text.glyphs, y);
  cuts.push_back(-line.extent - margin);
  cuts.push_back(text.run.width() + line.extent + margin);
  std::ranges::sort(cuts, {}, &Abs::raw);
  for (std::size_t index = 1; index < cuts.size(); ++index) {
    if (cuts[index] - cuts[index - 1] - 2 * margin >= shortest_evading_piece.at(look.size)) {
      draw(cuts[index - 1] + margin, cuts[index] - margin);
    }
  }
}

void draw_box(const Decorated& text, const BoxDecoration& box, const StyleChain& styles) {
  Reach reach;
  for (const Glyph& glyph : text.glyphs) {
    reach.include(box.edges.reach(*text.run.look().font, text.run.look().size, glyph.id));
  }
  StyledRectangle rectangle = box.rectangle;
  rectangle.size = {text.run.width() + 2 * box.extent, reach.above + reach.below};
  std::vector<Item> items;
  for (Shape& shape : shapes_of(rectangle, styles.library())) {
    items.emplace_back(text.origin - Point{box.extent, reach.above + text.shift},
                       ShapeItem{std::move(shape)});
  }
  text.frame.prepend(items);
}

} // namespace

void Decorations::draw(Frame& frame, Point origin, const TextRun& run, Abs shift,
                       const StyleChain& styles) const {
  std::vector<Glyph> glyphs;
  run.read_glyphs(glyphs);
  const Decorated text{frame, origin, run, glyphs, shift};
  for (const auto& decoration : list) {
    if (const auto* line = std::get_if<LineDecoration>(&decoration)) {
      draw_line(text, *line, styles);
    } else {
      draw_box(text, std::get<BoxDecoration>(decoration), styles);
    }
  }
}

} // namespace quoin::plugins
