// SVG 2, chapters 13 and 14: fills, strokes, gradients and patterns.

#include "builder.h"

#include <numeric>

namespace quoin::plugins::svg {
namespace {

bool is_gradient(const Node& node) {
  return node.is("linearGradient"_w) || node.is("radialGradient"_w);
}

std::vector<Abs> dashes_of(const Style& style, const Place& place) {
  std::vector<Abs> dashes;
  Abs period;
  for (const Measure dash : parse_list(style.dashes, &Scanner::length, style.units)) {
    if (dash.value < 0) {
      return {};
    }
    period += dashes.emplace_back(Abs::pt(dash.of(place.diagonal())));
  }
  if (dashes.size() % 2 == 1) {
    dashes.resize(2 * dashes.size());
    std::copy_n(dashes.begin(), dashes.size() / 2, dashes.begin() + std::ssize(dashes) / 2);
  }
  return period > Abs() ? dashes : std::vector<Abs>();
}

FixedStroke line_of(const Style& style, const Place& place) {
  FixedStroke line{.thickness = Abs::pt(style.stroke_width.of(place.diagonal())),
                   .cap = style.cap,
                   .join = style.join,
                   .dashes = dashes_of(style, place),
                   .miter_limit = std::max(style.miter_limit, 1.0)};
  if (!line.dashes.empty()) {
    // Not every format takes a negative phase.
    const double period = std::accumulate(line.dashes.begin(), line.dashes.end(), Abs()).to_pt();
    const double phase = std::fmod(style.dash_offset.of(place.diagonal()), period);
    line.dash_phase = Abs::pt(phase < 0 ? phase + period : phase);
  }
  return line;
}

void read_line(scene::Ramp& ramp, const Templates& own, const Coordinates& coordinates,
               const Units& units) {
  const auto end = [&](Word x, Word y, double fallback) {
    return point(coordinates.length(own[x], fallback, coordinates.viewport.x, units),
                 coordinates.length(own[y], 0, coordinates.viewport.y, units));
  };
  ramp.start = end("x1"_w, "y1"_w, 0);
  ramp.end = end("x2"_w, "y2"_w, 1);
}

void read_circles(scene::Ramp& ramp, const Templates& own, const Coordinates& coordinates,
                  const Units& units) {
  const Axes<double> whole = coordinates.viewport;
  const double diagonal = Place{whole}.diagonal();
  ramp.end = point(coordinates.length(own["cx"_w], 0.5, whole.x, units),
                   coordinates.length(own["cy"_w], 0.5, whole.y, units));
  ramp.start = point(coordinates.length(own["fx"_w], ramp.end.x.to_pt() / whole.x, whole.x, units),
                     coordinates.length(own["fy"_w], ramp.end.y.to_pt() / whole.y, whole.y, units));
  ramp.end_radius = Abs::pt(coordinates.length(own["r"_w], 0.5, diagonal, units));
  ramp.start_radius = Abs::pt(coordinates.length(own["fr"_w], 0, diagonal, units)).max(Abs());
}

std::optional<scene::Ink> patterned(std::variant<scene::Ramp, scene::Tile> source,
                                    const Transform& transform) {
  return transform.inverse() ? std::optional(scene::Ink{
                                   black, make_ref<scene::Pattern>(std::move(source), transform)})
                             : std::nullopt;
}

} // namespace

scene::Inks Builder::inks_of(const Style& style, const Place& place,
                             const std::optional<Rect>& box) {
  if (place.is_clip) {
    return {.fill = scene::Ink{black}};
  }
  const auto ink = [&](const Brush& brush, float opacity) {
    std::optional<scene::Ink> found = ink_of(brush, style, place, box);
    if (found) {
      found->color = found->color.with_alpha(found->color.alpha() * opacity);
    }
    return found && found->color.alpha() > 0 ? found : std::nullopt;
  };
  scene::Inks inks{.fill = ink(style.fill, style.fill_opacity)};
  inks.stroke =
      style.stroke_width.value > 0 ? ink(style.stroke, style.stroke_opacity) : std::nullopt;
  if (inks.stroke) {
    inks.line = line_of(style, place);
  }
  return inks;
}

std::optional<scene::Ink> Builder::ink_of(const Brush& brush, const Style& style,
                                          const Place& place, const std::optional<Rect>& box) {
  const Node* server = brush.server.empty() ? nullptr : target(brush.server);
  if (server != nullptr && (is_gradient(*server) || server->is("pattern"_w))) {
    const Templates chain = templates_of(*server);
    const Word units = is_gradient(*server) ? "gradientUnits"_w : "patternUnits"_w;
    const std::optional<Coordinates> coordinates =
        Coordinates::choose(chain[units], true, box, place);
    if (const std::optional<scene::Ink> ink = !coordinates ? std::nullopt
                                              : is_gradient(*server)
                                                  ? gradient_ink(chain, *coordinates, place)
                                                  : pattern_ink(chain, *coordinates, place, box)) {
      return ink;
    }
  } else if (server != nullptr) {
    reading_.omissions.leave_out(concat("the paint by the element ", quoted(server->text)));
  }
  switch (brush.form) {
  case Brush::Form::None: return std::nullopt;
  case Brush::Form::Color: return scene::Ink{brush.color};
  case Brush::Form::CurrentColor: return scene::Ink{style.color};
  default: break;
  }
  const ContextPaint* context = place.context;
  if (context == nullptr) {
    return is_glyph_ ? std::optional(scene::Ink{initial_.color}) : std::nullopt;
  }
  std::optional<scene::Ink> ink =
      ink_of(brush.form == Brush::Form::ContextFill ? context->style.fill : context->style.stroke,
             context->style, context->place, context->box);
  if (!ink || !ink->pattern) {
    return ink;
  }
  return patterned(ink->pattern->source, place.to_picture.inverse().value_or(Transform()) *
                                             context->place.to_picture * ink->pattern->transform);
}

Transform Builder::server_transform(const Templates& server, Word attribute, const Place& place) {
  Style style = style_of(*server.nodes[0]);
  style.own.transform = server[attribute];
  return transform_of({*server.nodes[0], style, place});
}

std::vector<Gradient::Stop> Builder::stops_of(const Templates& gradient) {
  std::vector<Gradient::Stop> stops;
  for (const Node* holder : gradient.nodes) {
    for (const Node& stop : stops.empty() ? holder->children() : Node::Children{}) {
      if (!stop.is("stop"_w)) {
        continue;
      }
      const Color color =
          Scanner(stop.declared("stop-color"_w)).color(style_of(stop).color).value_or(black);
      const float opacity = parse_opacity(stop.declared("stop-opacity"_w)).value_or(1);
      const Ratio offset(
          std::clamp(parse(stop["offset"_w], &Scanner::amount).value_or(0), 0.0, 1.0));
      stops.push_back({color.with_alpha(color.alpha() * opacity),
                       stops.empty() ? offset : offset.max(stops.back().offset)});
    }
  }
  count(stops.size());
  return stops;
}

std::optional<scene::Ink> Builder::gradient_ink(const Templates& gradient,
                                                const Coordinates& coordinates,
                                                const Place& place) {
  const Node& first = *gradient.nodes[0];
  scene::Ramp ramp{.is_radial = first.tag == "radialGradient"_w, .stops = stops_of(gradient)};
  if (ramp.stops.empty()) {
    return std::nullopt;
  }
  Templates own = gradient;
  std::erase_if(own.nodes, [&](const Node* node) { return node->tag != first.tag; });
  (ramp.is_radial ? read_circles : read_line)(ramp, own, coordinates, style_of(first).units);
  if (ramp.stops.size() == 1 ||
      (ramp.is_radial ? ramp.end_radius <= Abs() : ramp.start == ramp.end)) {
    return scene::Ink{ramp.stops.back().color};
  }
  const std::string_view spread = gradient["spreadMethod"_w];
  ramp.spread = spread == "reflect"  ? scene::Ramp::Spread::Reflect
                : spread == "repeat" ? scene::Ramp::Spread::Repeat
                                     : scene::Ramp::Spread::Pad;
  if (ramp.stops.front().offset > Ratio(0)) {
    ramp.stops.insert(ramp.stops.begin(), {ramp.stops.front().color, Ratio(0)});
  }
  if (ramp.stops.back().offset < Ratio(1)) {
    ramp.stops.push_back({ramp.stops.back().color, Ratio(1)});
  }
  return patterned(std::move(ramp),
                   coordinates.to_user * server_transform(gradient, "gradientTransform"_w, place));
}

std::optional<scene::Ink> Builder::pattern_ink(const Templates& pattern,
                                               const Coordinates& coordinates, const Place& place,
                                               const std::optional<Rect>& box) {
  const Rect tile = coordinates.region(pattern, {}, style_of(*pattern.nodes[0]).units);
  const auto holder = std::ranges::find_if(
      pattern.nodes, [](const Node* node) { return node->first_child != nullptr; });
  const std::optional<Rect> view = parse_view_box(pattern["viewBox"_w]);
  const std::optional<Coordinates> inner =
      Coordinates::choose(view ? "" : pattern["patternContentUnits"_w], false, box, place);
  if (!scene::has_area(tile) || holder == pattern.nodes.end() || !inner) {
    return std::nullopt;
  }
  const Transform to_tile =
      view ? fit_view(*view, {{}, tile.size()}, pattern["preserveAspectRatio"_w])
           : Transform::scale(inner->to_user.sx, inner->to_user.sy);
  const Transform to_user =
      server_transform(pattern, "patternTransform"_w, place) * Transform::translate(tile.min);
  const scene::Placed content = draw_definition(**holder, place.moved(to_user * to_tile));
  return content ? patterned(scene::Tile{content.moved(to_tile), tile.size()}, to_user)
                 : std::nullopt;
}

} // namespace quoin::plugins::svg
