#include "builder.h"

#include "svg_limits.h"

#include <quoin/support/ascii.h>

namespace quoin::plugins::svg {

std::optional<double> Subject::length(Word name, double whole) const {
  const std::optional<std::string_view> written = node.attribute(name);
  const std::optional<Measure> measure =
      parse(written ? *written : node.declared(name), &Scanner::length, style.units);
  return measure ? std::optional(measure->of(whole)) : std::nullopt;
}

std::optional<std::string_view> Templates::attribute(Word name) const {
  for (const Node* node : nodes) {
    if (const std::optional<std::string_view> value = node->attribute(name)) {
      return value;
    }
  }
  return std::nullopt;
}

std::optional<Coordinates> Coordinates::choose(std::string_view units, bool is_box_by_default,
                                               const std::optional<Rect>& box, const Place& place) {
  if (is_box_by_default ? units == "userSpaceOnUse" : units != "objectBoundingBox") {
    return Coordinates{{}, place.viewport};
  }
  if (!box || !scene::has_area(*box)) {
    return std::nullopt;
  }
  return Coordinates{Transform::translate(box->min) *
                         Transform::scale(box->size().x.to_pt(), box->size().y.to_pt()),
                     {1, 1},
                     true};
}

double Coordinates::length(std::string_view text, double fallback, double whole,
                           const Units& units) const {
  return parse(text, &Scanner::length, units).value_or(Measure{fallback, true}).of(whole);
}

Rect Coordinates::region(const Templates& element, const Rect& fallback, const Units& units) const {
  const auto read = [&](Word name, Abs share, double whole) {
    return length(element[name], share.to_pt(), whole, units);
  };
  return scene::mapped(rectangle(read("x"_w, fallback.min.x, viewport.x),
                                 read("y"_w, fallback.min.y, viewport.y),
                                 std::max(read("width"_w, fallback.size().x, viewport.x), 0.0),
                                 std::max(read("height"_w, fallback.size().y, viewport.y), 0.0)),
                       to_user);
}

scene::Placed gathered(std::vector<scene::Placed> children) {
  std::erase_if(children, [](const scene::Placed& child) { return !child; });
  if (children.size() <= 1) {
    return children.empty() ? scene::Placed() : children.front();
  }
  return scene::place(scene::Layer{std::move(children)});
}

Ref<const scene::Outline> outline_of(const Rect& rectangle) {
  Path path = Path::rectangle(rectangle.size());
  path.transform(Transform::translate(rectangle.min));
  return make_ref<scene::Outline>(std::move(path), FillRule::NonZero);
}

scene::Placed clipped(const scene::Placed& content, const Rect& to) {
  const Rect bounds = content.bounds();
  if (!content || !scene::has_area(scene::shared(bounds, to))) {
    return {};
  }
  return fits(bounds.min, to.min) && fits(to.max, bounds.max)
             ? content
             : scene::place(scene::Layer{.children = {content}, .clip = outline_of(to)});
}

scene::Placed faded(const scene::Placed& content, float opacity) {
  if (!content || opacity == 1 || opacity == 0) {
    return opacity == 0 ? scene::Placed() : content;
  }
  // One coat of paint needs no layer of its own.
  if (const auto* figure = std::get_if<scene::Figure>(&content.part->content);
      figure != nullptr && !(figure->inks.fill && figure->inks.stroke)) {
    scene::Figure paler = *figure;
    Color& color = (paler.inks.fill ? paler.inks.fill : paler.inks.stroke)->color;
    color = color.with_alpha(color.alpha() * opacity);
    return scene::place(std::move(paler), content.transform);
  }
  return scene::place(scene::Layer{.children = {{content.part}}, .opacity = opacity},
                      content.transform);
}

Builder::Visit::Visit(Builder& builder, const Node& node) : builder_(builder), node_(node) {
  if (builder.reading_.depth > limits::data_depth) {
    throw Error(concat("the references in this SVG image are nested deeper than the limit of ",
                       limits::data_depth, " levels"));
  }
  ++builder.reading_.depth;
  is_first_ = builder.visited_.insert(&node).second;
  if (!is_first_) {
    builder.reading_.omissions.leave_out(
        concat("the reference of ", quoted(node["id"_w]), " to itself"));
  }
}

Builder::Visit::~Visit() {
  --builder_.reading_.depth;
  if (is_first_) {
    builder_.visited_.erase(&node_);
  }
}

void Builder::count(std::size_t steps) {
  reading_.engine.check_budget();
  reading_.steps += steps;
  if (reading_.steps > limits::svg_parts) {
    throw Error(
        concat("this SVG image draws more than the limit of ", limits::svg_parts, " parts"));
  }
}

const Node* Builder::target(std::string_view address) {
  address = trimmed(address);
  const Node* found = address.starts_with('#') ? tree_.find(address.substr(1)) : nullptr;
  if (found == nullptr && !address.empty()) {
    reading_.omissions.add(concat("this SVG image refers to ", quoted(address), ", which ",
                                  address.starts_with('#') ? "it does not have"
                                                           : "is in another file and is left out"));
  }
  return found;
}

Templates Builder::templates_of(const Node& first) {
  const auto family = [](const Node& node) {
    return node.tag == "radialGradient"_w ? "linearGradient"_w : node.tag;
  };
  Templates chain;
  for (const Node* node = &first; node != nullptr && family(*node) == family(first) &&
                                  chain.nodes.size() < limits::data_depth &&
                                  std::ranges::find(chain.nodes, node) == chain.nodes.end();
       node = target((*node)["href"_w])) {
    chain.nodes.push_back(node);
  }
  count(chain.nodes.size());
  return chain;
}

const Style& Builder::style_of(const Node& node) {
  if (const auto known = styles_.find(&node); known != styles_.end()) {
    return known->second;
  }
  const Style& outer = node.parent != nullptr ? style_of(*node.parent) : initial_;
  return styles_.emplace(&node, outer.of(node)).first->second;
}

bool Builder::is_wanted(const Node& node) {
  const std::optional<std::string_view> extensions = node.attribute("requiredExtensions"_w);
  if (extensions && *extensions != "http://www.w3.org/1999/xhtml") {
    return false;
  }
  const std::optional<std::string_view> languages = node.attribute("systemLanguage"_w);
  is_portable_ = is_portable_ && !languages;
  return !languages || std::ranges::any_of(split_outermost(*languages, ','), [](auto language) {
    return keyword(language.substr(0, language.find('-'))) == "en"_w;
  });
}

Transform Builder::transform_of(const Subject& subject, const std::optional<Rect>& box) const {
  if (subject.style.own.transform.empty()) {
    return {};
  }
  const Rect reference = box && subject.node.declared("transform-box"_w).ends_with("-box") &&
                                 subject.node.declared("transform-box"_w) != "view-box"
                             ? *box
                             : rectangle(0, 0, subject.place.viewport.x, subject.place.viewport.y);
  const std::string_view position = subject.node.declared("transform-origin"_w);
  const Point origin =
      reference.min +
      (position.empty()
           ? Point()
           : parse_position(position, subject.style.units, reference.size()).value_or(Point()));
  return Transform::translate(origin) *
         parse_transform(subject.style.own.transform, subject.style.units, reference.size())
             .value_or(Transform()) *
         Transform::translate(-origin);
}

} // namespace quoin::plugins::svg
