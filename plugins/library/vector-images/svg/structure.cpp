// SVG 2, chapters 3, 5 and 8: which elements are drawn, and in what coordinates.

#include "builder.h"
#include "svg_limits.h"
#include "text/text.h"

namespace quoin::plugins::svg {
namespace {

enum class Role : std::uint8_t { Shape, Text, Use, Other, Definition, Animation, Unknown };

Role role_of(const Node& node) {
  if (node.form != Node::Form::Svg) {
    return Role::Definition;
  }
  switch (node.tag) {
    // clang-format off
  case "path"_w: case "rect"_w: case "circle"_w: case "ellipse"_w: case "line"_w: case "polyline"_w:
  case "polygon"_w:
    return Role::Shape;
  case "text"_w: return Role::Text;
  case "use"_w: return Role::Use;
  case "a"_w: case "foreignObject"_w: case "g"_w: case "image"_w: case "svg"_w: case "switch"_w:
    return Role::Other;
  case "clipPath"_w: case "color-profile"_w: case "cursor"_w: case "defs"_w: case "desc"_w:
  case "filter"_w: case "linearGradient"_w: case "marker"_w: case "mask"_w: case "metadata"_w:
  case "pattern"_w: case "radialGradient"_w: case "stop"_w: case "style"_w: case "symbol"_w:
  case "title"_w: case "view"_w:
    return Role::Definition;
  case "animate"_w: case "animateColor"_w: case "animateMotion"_w: case "animateTransform"_w:
  case "set"_w:
    return Role::Animation;
  // clang-format on
  default: return Role::Unknown;
  }
}

void note_undrawn(const Node& node, Omissions& omissions) {
  const Role role = role_of(node);
  // Editors leave empty scripts behind.
  const bool is_void = node.is("script"_w) && node.first_child == nullptr && node["href"_w].empty();
  if (role == Role::Animation) {
    omissions.leave_out("the animation");
  } else if (role == Role::Unknown && !is_void) {
    omissions.leave_out(concat("the element ", quoted(node.text)));
  }
}

bool refers_to_server(const Style& style) {
  return !style.fill.server.empty() || !style.stroke.server.empty();
}

bool is_inside(const Node& node, const Node& outer) {
  return &node == &outer || (node.parent != nullptr && is_inside(*node.parent, outer));
}

scene::Placed background_of(const Node& root, const Style& style, const Rect& port) {
  std::optional<Color> color = parse(root["background-color"_w], &Scanner::color, style.color);
  for (const auto& [name, value] : root.declarations) {
    if (name == "background"_w || name == "background-color"_w) {
      color = Scanner(value).color(style.color);
    }
  }
  return color && color->alpha() > 0
             ? scene::place(scene::Figure{outline_of(port), {.fill = scene::Ink{*color}}})
             : scene::Placed();
}

void check_cost(const scene::Cost& cost) {
  if (cost.parts > limits::svg_parts) {
    throw Error(
        concat("this SVG image draws more than the limit of ", limits::svg_parts, " parts"));
  }
  if (cost.depth > limits::svg_part_depth) {
    throw Error(concat("what this SVG image draws is nested deeper than the limit of ",
                       limits::svg_part_depth, " levels"));
  }
  if (cost.layers > limits::svg_layer_depth) {
    throw Error(concat("this SVG image has more than the limit of ", limits::svg_layer_depth,
                       " translucent groups, masks, patterns and filters inside each other"));
  }
}

/// As a picture, a scene blends only within itself.
scene::Placed finished(const scene::Placed& whole) {
  if (whole) {
    check_cost(whole.part->cost);
  }
  return whole && whole.part->blends
             ? scene::place(scene::Layer{.children = {whole}, .is_isolated = true})
             : whole;
}

} // namespace

Builder::Picture Builder::draw_picture() {
  const Node& root = tree_.root();
  const std::optional<Rect> view = parse_view_box(root["viewBox"_w]);
  const Axes<double> whole =
      view ? view->size().map([](Abs side) { return side.to_pt(); }) : Axes<double>{100, 100};
  const auto side = [&, units = initial_.of(root).units](Word name) {
    return parse(root[name], &Scanner::length, units).value_or(Measure{1, true});
  };
  const Axes<Measure> given{side("width"_w), side("height"_w)};
  Axes<double> size{given.x.of(whole.x), given.y.of(whole.y)};
  if (!(size.x > 0 && size.y > 0)) {
    throw Error("this SVG image has no valid size")
        .hint("give it a `width` and `height`, or a `viewBox`");
  }
  initial_.units.window = size;
  // With nothing to go by, the picture reaches as far as its content.
  const bool follows_content = !view && (given.x.is_share || given.y.is_share);
  window_ = rectangle(0, 0, size.x, size.y);
  const Style& style = style_of(root);
  const Drawn drawn =
      draw_root(style, {.viewport = size, .is_only_here = !follows_content}, window_);
  if (follows_content && drawn.box && is_finite(drawn.box->max) &&
      scene::has_area({{}, drawn.box->max})) {
    size = drawn.box->max.map([](Abs edge) { return edge.to_pt(); });
    is_portable_ = false;
  }
  const Rect port = rectangle(0, 0, size.x, size.y);
  return {finished(gathered({background_of(root, style, port), clipped(drawn.placed, port)})),
          size};
}

Drawn Builder::draw_root(const Style& style, const Place& place, const Rect& port) {
  const Node& root = tree_.root();
  if (!style.own.is_displayed || !is_wanted(root)) {
    return {};
  }
  const std::optional<Rect> view = parse_view_box(root["viewBox"_w]);
  const Transform to_port =
      transform_of({root, style, place}) *
      (view ? fit_view(*view, port, root["preserveAspectRatio"_w]) : Transform());
  Place inside = place.moved(to_port);
  inside.viewport = view.value_or(port).size().map([](Abs side) { return side.to_pt(); });
  inside.is_only_here = place.is_only_here && style.own.filter.empty();
  const Drawn content = draw_children({root, style, inside});
  return Drawn{with_effects({root, style, inside}, content), content.box}.moved(to_port);
}

scene::Placed Builder::draw_glyph(const Node& glyph, double units_per_em, const Color& foreground) {
  is_glyph_ = true;
  initial_.color = foreground.to(ColorSpace::Rgb);
  const Node& root = tree_.root();
  const Place place{.viewport = {units_per_em, units_per_em}, .is_only_here = false};
  const Rect em_square = rectangle(0, 0, units_per_em, units_per_em);
  if (&glyph == &root) {
    return finished(draw_root(style_of(root), place, em_square).placed);
  }
  const std::optional<Rect> view = parse_view_box(root["viewBox"_w]);
  return finished(draw(glyph, style_of(root), place)
                      .placed.moved(view ? fit_view(*view, em_square, root["preserveAspectRatio"_w])
                                         : Transform()));
}

Drawn Builder::draw(const Node& node, const Style& outer, const Place& place, const Node* user) {
  const Role role = user != nullptr && node.is("symbol"_w) ? Role::Other : role_of(node);
  if (role > (place.is_clip ? Role::Use : Role::Other)) {
    note_undrawn(node, reading_.omissions);
    return {};
  }
  count(1);
  const Style style = outer.of(node);
  if (!style.own.is_displayed || !is_wanted(node)) {
    return {};
  }
  for (const Node& child :
       role == Role::Shape || role == Role::Use ? node.children() : Node::Children{}) {
    note_undrawn(child, reading_.omissions);
  }
  const Subject outside{node, style, place};
  const Transform shift = role == Role::Use
                              ? Transform::translate(point(outside.x("x"_w), outside.y("y"_w)))
                              : Transform();
  Transform transform = transform_of(outside) * shift;
  if (!transform.inverse()) {
    return {};
  }
  const Place here = place.moved(transform);
  Place inside = here;
  inside.is_only_here = here.is_only_here && style.own.filter.empty();
  const Drawn content = draw_content({node, style, inside}, user);
  if (!style.own.transform.empty()) {
    transform = transform_of(outside, content.moved(shift).box) * shift;
  }
  return Drawn{with_effects({node, style, here}, content), content.box}.moved(transform);
}

Drawn Builder::draw_content(const Subject& subject, const Node* user) {
  switch (subject.node.tag) {
  case "a"_w:
  case "g"_w: return draw_children(subject);
  case "switch"_w: return draw_switch(subject);
  case "use"_w: return draw_use(subject);
  case "svg"_w:
  case "symbol"_w: return draw_viewport(subject, user);
  case "image"_w: return draw_image(subject);
  case "text"_w:
  case "foreignObject"_w:
    is_portable_ = false;
    // OpenType forbids text in a glyph, which could be set in that glyph itself.
    if (is_glyph_) {
      return {};
    }
    return subject.node.tag == "text"_w ? draw_text(*this, subject)
                                        : draw_foreign_text(*this, subject);
  default: return draw_shape(subject);
  }
}

Drawn Builder::draw_children(const Subject& parent) {
  const Visit visit(*this, parent.node);
  std::vector<scene::Placed> children;
  std::optional<Rect> box;
  for (const Node& child : visit.is_first() ? parent.node.children() : Node::Children{}) {
    Drawn drawn = draw(child, parent.style, parent.place);
    if (drawn.box) {
      box = box ? scene::united(*box, *drawn.box) : *drawn.box;
    }
    children.push_back(std::move(drawn.placed));
  }
  return {gathered(std::move(children)), box};
}

Drawn Builder::draw_switch(const Subject& subject) {
  const Visit visit(*this, subject.node);
  for (const Node& child : visit.is_first() ? subject.node.children() : Node::Children{}) {
    if (role_of(child) <= Role::Other && is_wanted(child)) {
      return draw(child, subject.style, subject.place);
    }
  }
  return {};
}

Drawn Builder::draw_use(const Subject& use) {
  const Node* used = target(use.node["href"_w]);
  if (used == nullptr) {
    return {};
  }
  const Visit visit(*this, use.node);
  if (!visit.is_first() || is_inside(use.node, *used)) {
    reading_.omissions.leave_out(
        concat("the reference of ", quoted((*used)["id"_w]), " to itself"));
    return {};
  }
  ContextPaint context{use.style, use.place};
  Place place = use.place;
  place.context = &context;
  if (tree_.depends_on_place() && refers_to_server(use.style)) {
    context.box = draw(*used, use.style, place, &use.node).box;
  }
  return draw_shared(*used, use.style, place, &use.node);
}

Drawn Builder::draw_shared(const Node& node, const Style& outer, Place place, const Node* user) {
  if (tree_.depends_on_place()) {
    return draw(node, outer, place, user);
  }
  const Hash key = hash_all(&node, outer.lineage, place.viewport, place.is_clip, (*user)["width"_w],
                            (*user)["height"_w]);
  if (const Drawn* known = shared_.find(key)) {
    return *known;
  }
  place.is_only_here = false;
  const Drawn drawn = draw(node, outer, place, user);
  return shared_[key] = drawn;
}

Drawn Builder::draw_viewport(const Subject& subject, const Node* user) {
  const auto side = [&](Word name, double whole) {
    const std::optional<double> given =
        user != nullptr ? Subject{*user, subject.style, subject.place}.length(name, whole)
                        : std::nullopt;
    return given ? *given : subject.length(name, whole).value_or(whole);
  };
  const Rect port =
      rectangle(subject.x("x"_w), subject.y("y"_w), side("width"_w, subject.place.viewport.x),
                side("height"_w, subject.place.viewport.y));
  if (!scene::has_area(port)) {
    return {};
  }
  const Rect view = parse_view_box(subject.node["viewBox"_w]).value_or(Rect{{}, port.size()});
  const Transform to_port = fit_view(view, port, subject.node["preserveAspectRatio"_w]);
  Place inside = subject.place.moved(to_port);
  inside.viewport = view.size().map([](Abs extent) { return extent.to_pt(); });
  Drawn content = draw_children({subject.node, subject.style, inside}).moved(to_port);
  if (subject.style.own.clips_overflow.value_or(true)) {
    content.placed = clipped(content.placed, port);
  }
  return content;
}

} // namespace quoin::plugins::svg
