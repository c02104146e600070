#include "figure.h"

namespace quoin::plugins::figure {

void declare_stroke(Element& element) {
  element
      .settable(stroke, Auto(),
                "How to stroke it; with `auto`, a shape without a fill gets a black line.")
      .folding(stroke);
}

Element& declare_paints(Element& element) {
  element.settable(fill, std::nullopt, "How to fill it.")
      .settable(fill_rule, FillRule::NonZero,
                "Which parts count as inside where the outline crosses itself.");
  declare_stroke(element);
  return element;
}

Shape painted(const Content& element, const StyleChain& styles, Path path) {
  Shape shape{.geometry = std::move(path), .fill = element.get(fill, styles)};
  const Smart<std::optional<Stroke>> given = element.get(stroke, styles);
  if (given && *given) {
    shape.stroke = (*given)->fixed(styles);
  } else if (given.is_auto() && !shape.fill) {
    shape.stroke = FixedStroke();
  }
  return shape;
}

Frame frame_of(const Content& element, Size size) {
  if (!is_finite(size)) {
    throw Error(element.span(), "this shape would be infinitely large");
  }
  return Frame::soft(size);
}

Frame draw(const Content& element, const StyleChain& styles, Path path, Point extent) {
  Frame frame = frame_of(element, max(extent, Point()));
  if (!path.empty()) {
    Shape shape = painted(element, styles, std::move(path));
    shape.fill_rule = element.get(fill_rule, styles);
    frame.push({}, ShapeItem{std::move(shape), element.span()});
  }
  return frame;
}

} // namespace quoin::plugins::figure
