// Boxes and blocks. Each works out the room inside itself, lays out its body there, and then
// dresses the resulting frames in its inset, clip, fill and stroke.

#include "containers.h"

#include "box_baseline.h"
#include "elements.h"
#include "flow/flow.h"

#include <quoin/helpers/padding.h>
#include <quoin/realize.h>

#include <algorithm>
#include <quoin/support/rectangles.h>

namespace quoin::plugins {
namespace {

/// What a container puts around its body.
class Dress {
public:
  Dress(const Content& container, const StyleChain& styles)
      : container_(container), styles_(styles), clips_(container.get(block::clip, styles)) {
    if (is_set(block::inset)) {
      inset = Padding::of(container.get(block::inset, styles), styles);
    }
    is_painted_ = is_set(block::fill) || is_set(block::stroke);
  }

  /// Without `paints`, the frame gets its size but stays invisible.
  void put_on(Frame& frame, bool paints = true) const {
    if (!inset.is_zero()) {
      inset.grow(frame);
    }
    if (clips_ || (is_painted_ && paints)) {
      outline(frame, paints);
    }
    if (const std::optional<Label> label = container_.label(); label && paints) {
      frame.set_label(*label);
    }
  }

  Padding inset;

private:
  /// A cheap test that spares most containers the copying of strokes and sides.
  template <class T> bool is_set(const Field<T>& field) const {
    return container_.has(field) || styles_.has(container_.element(), field.name) ||
           container_.location().has_value();
  }

  StyledRectangle rectangle(Size size) const {
    const auto fix_radius = [&](const Given<Rel>& radius) {
      return styles_.resolve(radius.value_or(Rel()));
    };
    const auto fix_stroke = [&](const Given<std::optional<Stroke>>& stroke) {
      return stroke && *stroke ? std::optional((*stroke)->fixed(styles_)) : std::nullopt;
    };
    return {size, container_.get(block::radius, styles_).map(fix_radius),
            container_.get(block::fill, styles_),
            container_.get(block::stroke, styles_).map(fix_stroke)};
  }

  void outline(Frame& frame, bool paints) const {
    const Sides<Abs> outset = relative_to(
        Padding::of(container_.get(block::outset, styles_), styles_).sides, frame.size());
    const Point corner{-outset.left, -outset.top};
    const StyledRectangle border = rectangle(frame.size() + outset.sum_by_axis());
    if (clips_) {
      Path path = clip_path_of(border, styles_.library());
      path.transform(Transform::translate(corner));
      frame.clip(std::move(path));
    }
    if (paints && (border.fill || border.stroke != Sides<std::optional<FixedStroke>>())) {
      std::vector<Item> shapes;
      for (Shape& shape : shapes_of(border, styles_.library())) {
        shapes.emplace_back(corner, ShapeItem{std::move(shape), container_.span()});
      }
      frame.prepend(shapes);
    }
  }

  const Content& container_;
  const StyleChain& styles_;
  bool clips_;
  bool is_painted_ = false;
};

Sizing as_sizing(const Smart<Rel>& length) { return length ? Sizing(*length) : Sizing(); }

Abs extent_in(const Sizing& sizing, const StyleChain& styles, Abs base) {
  const Rel* length = sizing ? std::get_if<Rel>(&*sizing) : nullptr;
  return length != nullptr ? styles.resolve(*length).relative_to(base) : base;
}

Axes<bool> expansion(const Axes<Sizing>& sizing, Size room) {
  return {sizing.x && room.x.is_finite(), sizing.y && room.y.is_finite()};
}

Region room_inside(const Axes<Sizing>& sizing, const Padding& inset, const StyleChain& styles,
                   Size base) {
  const Size room =
      inset.shrink({extent_in(sizing.x, styles, base.x), extent_in(sizing.y, styles, base.y)});
  return {room, expansion(sizing, room)};
}

/// The share of a fixed height that each region takes. What fits nowhere goes to the last one.
std::vector<Abs> spread_height(Abs height, Regions regions, Span span) {
  if (height <= Abs()) {
    return {height};
  }
  std::vector<Abs> shares;
  while (true) {
    shares.push_back(regions.size.y.max({}).min(height));
    height -= shares.back();
    const bool is_stuck = !regions.may_progress() && shares.back().is_nearly_empty();
    if (height.is_nearly_empty() || !regions.may_break() || is_stuck) {
      break;
    }
    check_region_count(shares.size(), span);
    regions.next();
  }
  if (!height.is_nearly_empty()) {
    shares.back() += height;
  }
  return shares;
}

Regions rooms_inside(const Content& block, const Padding& inset, const StyleChain& styles,
                     Regions regions, std::vector<Abs>& backlog) {
  const Axes<Sizing> sizing{as_sizing(block.get(block::width, styles)),
                            block.get(block::height, styles)};
  if (sizing.y && std::holds_alternative<Rel>(*sizing.y)) {
    const Abs height = extent_in(sizing.y, styles, regions.full);
    backlog = spread_height(height, regions, block.span());
    regions.size.y = backlog.front();
    backlog.erase(backlog.begin());
    regions.full = height;
    regions.backlog = backlog;
    regions.last.reset();
  }
  regions.size.x = extent_in(sizing.x, styles, regions.size.x);
  if (!inset.is_zero()) {
    regions = inset.shrink(regions, backlog);
  }
  regions.expand = expansion(sizing, regions.size);
  return regions;
}

/// A function that can break, such as a grid's, also fills what the block itself must fill.
Regions with_outer_expansion(Regions room, Axes<bool> outer) {
  room.expand = {(room.expand.x || outer.x) && room.size.x.is_finite(),
                 (room.expand.y || outer.y) && room.size.y.is_finite()};
  return room;
}

Fragment run_layouter(Engine& engine, const Content& block, Locator locator,
                      const StyleChain& styles, const Regions& room, Axes<bool> outer_expand,
                      Size whole_room) {
  const Content subject = block.get(block::subject);
  const auto layouter = block.get(block::layouter);
  return at(subject.span(), [&]() -> Fragment {
    if (const FrameLayouter* whole = std::get_if<FrameLayouter>(&layouter)) {
      return {(*whole)(engine, subject, locator, styles, {whole_room, room.expand})};
    }
    return std::get<FragmentLayouter>(layouter)(engine, subject, locator, styles,
                                                with_outer_expansion(room, outer_expand));
  });
}

/// Lays out a block's body so that all its parts are equally wide.
Fragment layout_body(Engine& engine, const Content& block, Locator locator,
                     const StyleChain& styles, Regions room) {
  const std::optional<Content> body = block.get(block::body, styles);
  if (!body) {
    return Fragment(room.expand.y ? room.backlog.size() + 1 : 1);
  }
  Fragment parts = layout_content(engine, *body, locator, styles, room);
  const auto [narrowest, widest] = std::ranges::minmax_element(parts, {}, &Frame::width);
  if (room.expand.x || narrowest->width().is_near(widest->width())) {
    return parts;
  }
  room.size.x = widest->width();
  room.expand.x = true;
  return layout_content(engine, *body, locator, styles, room);
}

Fragment layout_inside(Engine& engine, const Content& block, Locator locator,
                       const StyleChain& styles, const Regions& room, Axes<bool> outer_expand) {
  const bool has_body = !block.has(block::layouter);
  Fragment parts =
      has_body ? layout_body(engine, block, locator, styles, room)
               : run_layouter(engine, block, locator, styles, room, outer_expand, room.base());
  for (std::size_t index = 0; index < parts.size(); ++index) {
    Frame& part = parts[index];
    const Size size{room.size.x, room.height_at(index).value_or(part.height())};
    part.set_size(select(room.expand, size, part.size()));
    if (has_body) {
      part.make_hard();
    }
  }
  return parts;
}

void declare_dress(Element& element) {
  const Id owner = element.id();
  element.settable(block::fill.of(owner), {}, "The paint behind the content.")
      .settable(block::stroke.of(owner), {}, "The border, as a whole or by side.")
      .settable(block::radius.of(owner), {}, "How round the corners are.")
      .settable(block::inset.of(owner), {}, "The space between the border and the content.")
      .settable(block::outset.of(owner), {}, "How far the border reaches out, taking no space.")
      .folding(block::stroke)
      .folding(block::radius)
      .folding(block::inset)
      .folding(block::outset);
}

void parse_block_spacing(Call& call, FieldWriter& fields) {
  const Given<Smart<Spacing>> spacing = call.args.named<Smart<Spacing>>("spacing");
  for (const Field<Smart<Spacing>>& side : {block::above, block::below}) {
    const Given<Smart<Spacing>> own = call.args.named<Smart<Spacing>>(side.name.text);
    fields.set_if_given(side, own ? own : spacing);
  }
}

} // namespace

Frame layout_box(Engine& engine, const Content& box, Locator locator, const StyleChain& styles,
                 Size region) {
  const Dress dress(box, styles);
  const Axes<Sizing> sizing{box.get(box::width, styles), as_sizing(box.get(box::height, styles))};
  const Region room = room_inside(sizing, dress.inset, styles, region);
  const std::optional<Content> body = box.get(box::body, styles);
  Frame frame = body ? layout_in_one(engine, *body, locator, styles, room) : Frame();
  frame.make_hard();
  frame.set_size(select(room.expand, room.size, frame.size()));
  dress.put_on(frame);
  place_on_baseline(frame, box, styles);
  return frame;
}

Frame layout_whole_block(Engine& engine, const Content& block, Locator locator,
                         const StyleChain& styles, Region region) {
  const Dress dress(block, styles);
  const Axes<Sizing> sizing{as_sizing(block.get(block::width, styles)),
                            block.get(block::height, styles)};
  const Region room = room_inside(sizing, dress.inset, styles, region.size);
  Frame frame =
      std::move(layout_inside(engine, block, locator, styles, room, region.expand).front());
  dress.put_on(frame);
  return frame;
}

Fragment layout_breaking_block(Engine& engine, const Content& block, Locator locator,
                               const StyleChain& styles, const Regions& regions) {
  const Dress dress(block, styles);
  std::vector<Abs> backlog;
  const Regions room = rooms_inside(block, dress.inset, styles, regions, backlog);
  Fragment parts = layout_inside(engine, block, locator, styles, room, regions.expand);
  // A block whose content all moved on leaves no empty border behind.
  const bool starts_later = parts.front().empty() && !std::ranges::all_of(parts, &Frame::empty);
  for (Frame& part : parts) {
    dress.put_on(part, !starts_later || &part != &parts.front());
  }
  return parts;
}

void declare_containers(Registry& registry) {
  Element& box = registry.element(box::element, "Holds content inside a line of text.");
  box.settable(box::width, {}, "Its width; a fraction shares what is left of the line.")
      .settable(box::height, {}, "Its height.");
  declare_box_baseline(box);
  declare_dress(box);
  box.settable(block::clip.of(box::element), false, "Whether to cut off what sticks out.")
      .positional(box::body, {}, "The content.")
      .grouped_by(paragraph_grouping);

  Element& block = registry.element(block::element, "Holds content apart from paragraphs.");
  block.settable(block::width, {}, "Its width.")
      .settable(block::height, {}, "Its height, over all pages that it takes.")
      .settable(block::breakable, true, "Whether it may go on in the next column or page.");
  declare_dress(block);
  block.shorthand<Smart<Spacing>>("spacing", "Sets both `above` and `below`.")
      .settable(block::above, {}, "The space before it; `auto` is the spacing of paragraphs.")
      .settable(block::below, {}, "The space after it; `auto` is the spacing of paragraphs.")
      .settable(block::clip, false, "Whether to cut off what sticks out.")
      .settable(block::sticky, false, "Whether it stays on one page with what follows.")
      .positional(block::body, {}, "The content.")
      .parse(parse_block_spacing);
}

} // namespace quoin::plugins
