// The shapes that can hold content: rect, square, ellipse and circle.

#include "declarations.h"
#include "figure.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/support/rectangles.h>

namespace quoin::plugins {
namespace {

namespace shape {
constexpr auto rect = known::rect;
constexpr Name square{"square"};
constexpr Name ellipse{"ellipse"};
constexpr Name circle{"circle"};

// The other fields are named and typed as a block's.
constexpr auto side_strokes = known::rect_strokes;
} // namespace shape

bool is_round(Id element) { return element == shape::ellipse || element == shape::circle; }
bool is_regular(Id element) { return element == shape::square || element == shape::circle; }

Sides<RelAbs> resolve_sides(const PartialSides<Rel>& sides, const StyleChain& styles,
                            Ratio extra = {}) {
  return sides.map(
      [&](const Given<Rel>& side) { return styles.resolve(side.value_or(Rel())) + RelAbs(extra); });
}

/// The side that the region dictates for a square or circle.
std::optional<Abs> forced_side(const Region& region) {
  if (!region.expand.x && !region.expand.y) {
    return std::nullopt;
  }
  const Size forced = select(region.expand, region.size, Size{Abs::infinity(), Abs::infinity()});
  return forced.x.min(forced.y);
}

Size empty_size(Id element, const Region& region) {
  const Size usual = min({Abs::pt(45), Abs::pt(30)}, region.size);
  if (!is_regular(element)) {
    return select(region.expand, region.size, usual);
  }
  const Abs side = forced_side(region).value_or(usual.x.min(usual.y));
  return {side, side};
}

Frame layout_padded(Engine& engine, const Content& element, const Content& body, Locator locator,
                    const StyleChain& styles, Region region) {
  // The body of a round shape keeps to the inscribed rectangle.
  const Ratio rounding(is_round(element.element()) ? 0.5 - std::numbers::sqrt2 / 4 : 0);
  const Sides<RelAbs> inset = resolve_sides(element.get(block::inset, styles), styles, rounding);
  region.size -= relative_to(inset, region.size).sum_by_axis();
  if (is_regular(element.element())) {
    std::optional<Abs> side = forced_side(region);
    if (!side) {
      const Size wanted = layout_frame(engine, body, locator, styles, region).size();
      side = wanted.x.max(wanted.y).min(region.size.x.min(region.size.y));
    }
    region = {{*side, *side}, {true, true}};
  }
  Frame frame = layout_frame(engine, body, locator, styles, region);
  const Axes<RelAbs> total = inset.sum_by_axis();
  frame.set_size({(frame.width() + total.x.fixed) / (1 - total.x.ratio.raw()),
                  (frame.height() + total.y.fixed) / (1 - total.y.ratio.raw())});
  const Sides<Abs> padding = relative_to(inset, frame.size());
  frame.translate({padding.left, padding.top});
  return frame;
}

std::vector<Shape> rectangle_shapes(const Content& element, const StyleChain& styles, Size size) {
  StyledRectangle rectangle{.size = size, .fill = element.get(block::fill, styles)};
  if (const Smart<SideStrokes> strokes = element.get(shape::side_strokes, styles)) {
    rectangle.stroke = strokes->map([&](const Given<std::optional<Stroke>>& side) {
      return side && *side ? std::optional((*side)->fixed(styles)) : std::nullopt;
    });
  } else if (!rectangle.fill) {
    rectangle.stroke = Sides<std::optional<FixedStroke>>::all(FixedStroke());
  }
  if (!rectangle.fill && rectangle.stroke == Sides<std::optional<FixedStroke>>()) {
    return {};
  }
  rectangle.radius = element.get(block::radius, styles).map([&](const Given<Rel>& corner) {
    return styles.resolve(corner.value_or(Rel()));
  });
  return shapes_of(rectangle, styles.library());
}

std::vector<Shape> ellipse_shapes(const Content& element, const StyleChain& styles, Size size) {
  Shape ellipse = figure::painted(element, styles, Path::ellipse(size));
  return ellipse.fill || ellipse.stroke ? std::vector{std::move(ellipse)} : std::vector<Shape>();
}

Frame layout_shape(Engine& engine, const Content& element, Locator locator,
                   const StyleChain& styles, Region region) {
  const std::optional<Content> body = element.get(block::body, styles);
  Frame frame = body ? layout_padded(engine, element, *body, locator, styles, region)
                     : figure::frame_of(element, empty_size(element.element(), region));
  const Sides<Abs> outset =
      relative_to(resolve_sides(element.get(block::outset, styles), styles), frame.size());
  const auto draw = is_round(element.element()) ? ellipse_shapes : rectangle_shapes;
  std::vector<Item> items;
  for (Shape& part : draw(element, styles, frame.size() + outset.sum_by_axis())) {
    items.emplace_back(Point{-outset.left, -outset.top},
                       ShapeItem{std::move(part), element.span()});
  }
  frame.prepend(items);
  return frame;
}

Content show_shape(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return block::of(element, layout_shape)
      .with(block::width, element.get(block::width, styles))
      .with(block::height, element.get(block::height, styles));
}

/// Takes `size` or `radius`, with which `width` and `height` are not allowed.
void parse_side(Args& args, FieldWriter& fields, const char* name, double factor) {
  const Given<Smart<Length>> given = args.named<Smart<Length>>(name);
  if (!given) {
    return;
  }
  for (const Argument& argument : args.items) {
    if (argument.name == Value("width") || argument.name == Value("height")) {
      throw Error(argument.span, concat('`', argument.name.as_text(),
                                        "` cannot be given together with `", name, '`'));
    }
  }
  fields.set(block::width, *given ? Smart<Rel>(**given * factor) : Smart<Rel>());
  fields.set(block::height, *given ? Sizing(Rel(**given * factor)) : Sizing());
}

Element& declare_shape(Element& element) {
  element.settable(block::width, Auto(), "The width, relative to the container's.")
      .settable(block::height, Auto(), "The height, relative to the container's.")
      .settable(block::fill, std::nullopt, "How to fill it.");
  if (is_round(element.id())) {
    figure::declare_stroke(element);
  } else {
    element
        .settable(shape::side_strokes, Auto(),
                  "How to stroke each side; with `auto`, a shape without a fill gets a black line.")
        .folding(shape::side_strokes)
        .settable(block::radius, {}, "How much to round each corner.")
        .folding(block::radius);
  }
  return element
      .settable(block::inset, PartialSides<Rel>::all(Rel(Abs::pt(5))),
                "The space around the content.")
      .folding(block::inset)
      .settable(block::outset, {}, "How far it is drawn beyond the space that it takes.")
      .folding(block::outset)
      .positional(block::body, std::nullopt, "The content inside.")
      .show(targets::paged, show_shape);
}

} // namespace

void declare_shapes(Registry& registry) {
  declare_shape(registry.element(shape::rect, "A rectangle, which may hold content."));
  declare_shape(registry.element(shape::square, "A square, which may hold content.")
                    .shorthand<Smart<Length>>("size", "The length of a side."))
      .parse([](Call& call, FieldWriter& fields) { parse_side(call.args, fields, "size", 1); });
  declare_shape(registry.element(shape::ellipse, "An ellipse, which may hold content."));
  declare_shape(registry.element(shape::circle, "A circle, which may hold content.")
                    .shorthand<Smart<Length>>("radius", "Half of the width and height."))
      .parse([](Call& call, FieldWriter& fields) { parse_side(call.args, fields, "radius", 2); });
}

} // namespace quoin::plugins
