#include "elements.h"
#include "flow/flow.h"
#include <quoin/elements/landmarks.h>

namespace quoin::plugins {
namespace {

namespace moving {
constexpr Name element{"move"};
constexpr Field<Rel> dx{element, "dx"};
constexpr Field<Rel> dy{element, "dy"};
constexpr Field<Content> body{element, "body"};
} // namespace moving

/// Scaling and skewing have the last three fields too.
namespace rotation {
constexpr Name element{"rotate"};
constexpr Field<Angle> angle{element, "angle"};
constexpr Field<Alignment> origin{element, "origin"};
constexpr Field<bool> reflow{element, "reflow"};
constexpr Field<Content> body{element, "body"};
} // namespace rotation

namespace scaling {
using Amount = Smart<std::variant<Ratio, Length>>;
constexpr Name element{"scale"};
constexpr Field<Amount> x{element, "x"};
constexpr Field<Amount> y{element, "y"};
} // namespace scaling

namespace skewing {
constexpr Name element{"skew"};
constexpr Field<Angle> ax{element, "ax"};
constexpr Field<Angle> ay{element, "ay"};
} // namespace skewing

Rect bounds_after(const Transform& transform, Size size) {
  Rect box{transform.apply({}), transform.apply({})};
  for (const Point corner : {Point{size.x, {}}, Point{{}, size.y}, size}) {
    box = {min(box.min, transform.apply(corner)), max(box.max, transform.apply(corner))};
  }
  return box;
}

Size room_after(const Transform& transform, Size room) {
  return is_finite(room) ? bounds_after(transform, room).size()
                         : Size{Abs::infinity(), Abs::infinity()};
}

/// `reflow_room` is what the body may take if the element reflows.
Frame layout_transformed(Engine& engine, const Content& element, Locator locator,
                         const StyleChain& styles, Region region, const Transform& transform,
                         Size reflow_room) {
  const Content body = element.get(rotation::body);
  const bool reflows = element.get(rotation::reflow, styles);
  if (reflows) {
    region = {layout_in_one(engine, body, locator, styles, {reflow_room, {}}).size(), {true, true}};
  }
  Frame frame = layout_in_one(engine, body, locator, styles, region);
  const Axes<FixedAlign> origin = styles.resolve(element.get(rotation::origin, styles));
  const Point pivot{position(origin.x, frame.width()), position(origin.y, frame.height())};
  const Transform around_pivot =
      Transform::translate(pivot) * transform * Transform::translate(-pivot);
  frame.transform(around_pivot);
  if (reflows) {
    const Rect box = bounds_after(around_pivot, frame.size());
    frame.translate(-box.min);
    frame.set_size(box.size());
  }
  return frame;
}

Frame layout_move(Engine& engine, const Content& element, Locator locator, const StyleChain& styles,
                  Region region) {
  Frame frame = layout_in_one(engine, element.get(moving::body), locator, styles, region);
  const Point shift{styles.resolve(element.get(moving::dx, styles)).relative_to(region.size.x),
                    styles.resolve(element.get(moving::dy, styles)).relative_to(region.size.y)};
  frame.translate(shift);
  landmark::mark(frame, landmark::Role::Shifted);
  if (frame.has_baseline()) {
    frame.set_baseline(frame.baseline() - shift.y);
  }
  return frame;
}

Frame layout_rotate(Engine& engine, const Content& element, Locator locator,
                    const StyleChain& styles, Region region) {
  const Angle angle = element.get(rotation::angle, styles);
  Frame frame =
      layout_transformed(engine, element, locator, styles, region, Transform::rotate(angle),
                         room_after(Transform::rotate(-angle), region.size));
  if (element.get(rotation::reflow, styles)) {
    frame.clear_baseline();
  }
  return frame;
}

Frame layout_skew(Engine& engine, const Content& element, Locator locator, const StyleChain& styles,
                  Region region) {
  const Transform skew =
      Transform::skew(element.get(skewing::ax, styles), element.get(skewing::ay, styles));
  return layout_transformed(engine, element, locator, styles, region, skew,
                            room_after(skew, region.size));
}

Axes<double> scale_factors(Engine& engine, const Content& element, Locator locator,
                           const StyleChain& styles, Size room) {
  const Axes<scaling::Amount> amounts{element.get(scaling::x, styles),
                                      element.get(scaling::y, styles)};
  if (!amounts.x && !amounts.y) {
    throw Error(element.span(), "`x` and `y` cannot both be `auto`, since each follows the other");
  }
  const auto factor = [&](Axis axis) {
    if (const Ratio* ratio = std::get_if<Ratio>(&*amounts[axis])) {
      return ratio->raw();
    }
    const Frame natural =
        layout_in_one(engine, element.get(rotation::body), locator, styles, {room, {}});
    return styles.resolve(std::get<Length>(*amounts[axis])) / natural.size()[axis];
  };
  return {factor(amounts.x ? Axis::X : Axis::Y), factor(amounts.y ? Axis::Y : Axis::X)};
}

Frame layout_scale(Engine& engine, const Content& element, Locator locator,
                   const StyleChain& styles, Region region) {
  const Axes<double> factors = scale_factors(engine, element, locator, styles, region.size);
  const auto unscaled = [&](Axis axis) {
    const Abs room = region.size[axis];
    return (room.is_finite() ? Ratio(1 / factors[axis]).of(room) : room).abs();
  };
  Frame frame = layout_transformed(engine, element, locator, styles, region,
                                   Transform::scale(factors.x, factors.y),
                                   {unscaled(Axis::X), unscaled(Axis::Y)});
  if (element.get(rotation::reflow, styles) && factors.y != 1) {
    frame.clear_baseline();
  }
  return frame;
}

void parse_scale(Call& call, FieldWriter& fields) {
  const Given<scaling::Amount> both = call.args.find<scaling::Amount>();
  for (const Field<scaling::Amount>& axis : {scaling::x, scaling::y}) {
    const Given<scaling::Amount> own = call.args.named<scaling::Amount>(axis.name.text);
    fields.set_if_given(axis, own ? own : both);
  }
}

void declare_pivoted(Element& element, ShowRule rule) {
  element
      .settable(rotation::origin.of(element.id()), Alignment{HAlign::Center, VAlign::Horizon},
                "The point that stays where it is.")
      .folding(rotation::origin)
      .settable(rotation::reflow.of(element.id()), false,
                "Whether it takes the space of the result, not that of the content.")
      .required(rotation::body.of(element.id()), "The content.")
      .show(targets::paged, rule);
}

} // namespace

void declare_transforms(Registry& registry) {
  registry.element(moving::element, "Draws content away from the space that it takes.")
      .settable(moving::dx, {}, "How far to the right.")
      .settable(moving::dy, {}, "How far down.")
      .required(moving::body, "The content.")
      .show(targets::paged, show_as_block<layout_move>);
  declare_pivoted(registry.element(rotation::element, "Turns content.")
                      .positional(rotation::angle, {}, "How far, clockwise."),
                  show_as_block<layout_rotate>);
  declare_pivoted(
      registry.element(scaling::element, "Enlarges, shrinks or mirrors content.")
          .shorthand<scaling::Amount>("factor", "Sets `x` and `y`; positional.")
          .settable(scaling::x, Ratio(1), "A factor or the width to reach; `auto` follows `y`.")
          .settable(scaling::y, Ratio(1), "A factor or the height to reach; `auto` follows `x`.")
          .parse(parse_scale),
      show_as_block<layout_scale>);
  declare_pivoted(registry.element(skewing::element, "Slants content.")
                      .settable(skewing::ax, {}, "The horizontal slant.")
                      .settable(skewing::ay, {}, "The vertical slant."),
                  show_as_block<layout_skew>);
}

} // namespace quoin::plugins
