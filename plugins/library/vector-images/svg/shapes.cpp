// SVG 2, chapter 10 on basic shapes, and 13.7 on markers.

#include "builder.h"

namespace quoin::plugins::svg {
namespace {

/// A radius that is missing or negative follows the other.
Size radii_of(const Subject& shape) {
  const auto radius = [&](Word name, double whole) {
    const std::optional<double> given = shape.length(name, whole);
    return given && *given >= 0 ? given : std::nullopt;
  };
  const std::optional<double> x = radius("rx"_w, shape.place.viewport.x);
  const std::optional<double> y = radius("ry"_w, shape.place.viewport.y);
  return point(x.value_or(y.value_or(0)), y.value_or(x.value_or(0)));
}

Contour ellipse_contour(const Subject& shape, Size radius) {
  Contour contour;
  if (radius.x > Abs() && radius.y > Abs()) {
    const Point center = point(shape.x("cx"_w), shape.y("cy"_w));
    Point from = center + Point{radius.x, {}};
    contour.path.move_to(from);
    for (const Point way :
         {Point{{}, radius.y}, {-radius.x, {}}, {{}, -radius.y}, {radius.x, {}}}) {
      contour.arc_to(from, radius, {}, false, true, center + way);
      from = center + way;
    }
    contour.path.close();
  }
  return contour;
}

Contour rectangle_contour(const Subject& shape) {
  const Rect box =
      rectangle(shape.x("x"_w), shape.y("y"_w), shape.x("width"_w), shape.y("height"_w));
  if (!scene::has_area(box)) {
    return {};
  }
  const Size radius = min(radii_of(shape), box.size() / 2);
  if (radius.x.is_zero() || radius.y.is_zero()) {
    return {outline_of(box)->path};
  }
  const Point across{radius.x, {}};
  const Point down{{}, radius.y};
  Contour contour;
  contour.path.move_to(box.min + across);
  const auto round = [&](Point corner, Point before, Point after) {
    contour.path.line_to(corner + before);
    contour.arc_to(corner + before, radius, {}, false, true, corner + after);
  };
  round({box.max.x, box.min.y}, -across, down);
  round(box.max, -down, -across);
  round({box.min.x, box.max.y}, across, -down);
  round(box.min, down, across);
  contour.path.close();
  return contour;
}

Contour polyline_contour(std::span<const double> numbers, bool is_closed) {
  Contour contour;
  if (numbers.size() >= 4) {
    contour.path.move_to(point(numbers[0], numbers[1]));
    for (std::size_t index = 2; index + 1 < numbers.size(); index += 2) {
      contour.path.line_to(point(numbers[index], numbers[index + 1]));
    }
    if (is_closed) {
      contour.path.close();
    }
  }
  return contour;
}

std::string_view path_data_of(const Node& node) {
  Scanner scanner(node.declared("d"_w));
  const auto styled = scanner.keyword() == "path"_w ? scanner.arguments() : std::nullopt;
  const std::string_view data = styled ? Scanner(*styled).string().value_or("") : node["d"_w];
  return data == "none" ? "" : data;
}

std::optional<Contour> read_contour(const Subject& shape) {
  switch (shape.node.tag) {
  case "path"_w: return parse_path_data(path_data_of(shape.node));
  case "rect"_w: return rectangle_contour(shape);
  case "ellipse"_w: return ellipse_contour(shape, radii_of(shape));
  case "circle"_w: {
    const double radius = shape.length("r"_w, shape.place.diagonal()).value_or(0);
    return ellipse_contour(shape, point(radius, radius));
  }
  case "line"_w:
    return polyline_contour(
        std::array{shape.x("x1"_w), shape.y("y1"_w), shape.x("x2"_w), shape.y("y2"_w)}, false);
  case "polyline"_w:
  case "polygon"_w:
    return polyline_contour(parse_list(shape.node["points"_w], &Scanner::number),
                            shape.node.tag == "polygon"_w);
  default: return std::nullopt;
  }
}

/// Dashes count in the units of `pathLength`, if there is one.
void calibrate_dashes(FixedStroke& line, const Node& node, const Path& path) {
  const double stated = parse(node["pathLength"_w], &Scanner::number).value_or(0);
  if (stated > 0 && !line.dashes.empty()) {
    const double factor = PathRuler(path, false).length() / stated;
    line.dash_phase *= factor;
    for (Abs& dash : line.dashes) {
      dash *= factor;
    }
  }
}

/// A stroke that keeps its width is drawn in the picture's own coordinates.
scene::Placed stroke_unscaled(const scene::Outline& outline, scene::Inks inks,
                              const Transform& to_picture) {
  const std::optional<Transform> back = to_picture.inverse();
  if (!back || !inks.stroke) {
    return {};
  }
  Path path = outline.path;
  path.transform(to_picture);
  if (Ref<const scene::Pattern>& pattern = inks.stroke->pattern) {
    pattern = make_ref<scene::Pattern>(pattern->source, to_picture * pattern->transform);
  }
  return scene::place(
      scene::Figure{make_ref<scene::Outline>(std::move(path), outline.rule), std::move(inks)},
      *back);
}

Angle marker_angle(const Node& marker, const Vertex& vertex, bool is_start) {
  const std::string_view orient = marker["orient"_w];
  if (orient == "auto" || orient == "auto-start-reverse") {
    return vertex.direction + Angle::deg(is_start && orient != "auto" ? 180 : 0);
  }
  return parse(orient, &Scanner::angle).value_or(Angle());
}

} // namespace

Builder::Geometry* Builder::geometry_of(const Subject& shape) {
  const Hash key = hash_all(&shape.node, shape.place.viewport, shape.style.units.font_size);
  if (const auto known = geometries_.find(key); known != geometries_.end()) {
    return &known->second;
  }
  std::optional<Contour> contour = read_contour(shape);
  if (!contour) {
    return nullptr;
  }
  if (contour->is_cut_short) {
    reading_.omissions.leave_out(
        concat("the faulty end of the path ", quoted(path_data_of(shape.node))));
  }
  auto outline = make_ref<scene::Outline>(std::move(contour->path), FillRule::NonZero);
  return &geometries_.emplace(key, Geometry{{outline}, std::move(contour->joints)}).first->second;
}

const Path* Builder::path_of(const Subject& shape) {
  const Geometry* geometry = geometry_of(shape);
  return geometry != nullptr ? &geometry->outlines[0]->path : nullptr;
}

Drawn Builder::draw_shape(const Subject& shape) {
  const Style& style = shape.style;
  Geometry& geometry = *geometry_of(shape);
  const Path& path = geometry.outlines[0]->path;
  const Rect box = geometry.outlines[0]->bounds;
  if (path.empty() || !style.is_visible) {
    return {{}, path.empty() ? std::nullopt : std::optional(box)};
  }
  const FillRule rule = shape.place.is_clip ? style.clip_rule : style.fill_rule;
  Ref<const scene::Outline>& outline = geometry.outlines.at(static_cast<std::size_t>(rule));
  if (!outline) {
    outline = make_ref<scene::Outline>(path, rule);
  }
  scene::Inks inks = inks_of(style, shape.place, box);
  calibrate_dashes(inks.line, shape.node, path);
  if (!scene::has_area(box)) {
    inks.fill.reset();
  }
  const auto figure = [&](scene::Inks chosen) {
    return chosen.fill || chosen.stroke ? scene::place(scene::Figure{outline, std::move(chosen)})
                                        : scene::Placed();
  };
  const scene::Placed markers =
      shape.place.is_clip ? scene::Placed() : draw_markers(shape, geometry);
  const bool is_unscaled = shape.node.declared("vector-effect"_w) == "non-scaling-stroke";
  if (style.paint_order[0] == "fill"_w && style.paint_order[1] == "stroke"_w && !is_unscaled) {
    return {markers ? gathered({figure(std::move(inks)), markers}) : figure(std::move(inks)), box};
  }
  std::vector<scene::Placed> coats;
  for (const Word coat : style.paint_order) {
    const scene::Inks stroke{{}, inks.stroke, inks.line};
    coats.push_back(coat == "markers"_w ? markers
                    : coat == "fill"_w  ? figure({inks.fill})
                    : is_unscaled       ? stroke_unscaled(*outline, stroke, shape.place.to_picture)
                                        : figure(stroke));
  }
  return {gathered(std::move(coats)), box};
}

scene::Placed Builder::draw_markers(const Subject& shape, const Geometry& geometry) {
  std::array<const Node*, 3> markers{};
  std::ranges::transform(shape.style.markers, markers.begin(), [&](std::string_view address) {
    const Node* found = address.empty() ? nullptr : target(address);
    return found != nullptr && found->is("marker"_w) ? found : nullptr;
  });
  if (markers == std::array<const Node*, 3>{}) {
    return {};
  }
  const std::vector<Vertex> vertices = vertices_of(geometry.outlines[0]->path, geometry.joints);
  count(vertices.size());
  const ContextPaint context{shape.style, shape.place, geometry.outlines[0]->bounds};
  const double width = shape.style.stroke_width.of(shape.place.diagonal());
  std::vector<scene::Placed> drawn;
  for (std::size_t index = 0; index < vertices.size(); ++index) {
    const Node* marker = markers[index == 0 ? 0 : index + 1 < vertices.size() ? 1 : 2];
    if (marker == nullptr) {
      continue;
    }
    const double scale = (*marker)["markerUnits"_w] == "userSpaceOnUse" ? 1 : width;
    const Transform to_shape =
        Transform::translate(vertices[index].at) *
        Transform::rotate(marker_angle(*marker, vertices[index], index == 0)) *
        Transform::scale(scale, scale);
    Place place = shape.place.moved(to_shape);
    place.context = &context;
    drawn.push_back(scale > 0 ? draw_marker(*marker, place).moved(to_shape) : scene::Placed());
  }
  return gathered(std::move(drawn));
}

scene::Placed Builder::draw_marker(const Node& marker, const Place& place) {
  const Subject subject{marker, style_of(marker), place};
  const Rect port = rectangle(0, 0, subject.length("markerWidth"_w, place.viewport.x).value_or(3),
                              subject.length("markerHeight"_w, place.viewport.y).value_or(3));
  if (!scene::has_area(port)) {
    return {};
  }
  const Rect view = parse_view_box(marker["viewBox"_w]).value_or(port);
  const Transform to_port = fit_view(view, port, marker["preserveAspectRatio"_w]);
  const Transform to_vertex =
      Transform::translate(-to_port.apply(point(subject.x("refX"_w), subject.y("refY"_w))));
  const scene::Placed content =
      draw_definition(marker, place.moved(to_vertex * to_port)).moved(to_port);
  return (subject.style.own.clips_overflow.value_or(true) ? clipped(content, port) : content)
      .moved(to_vertex);
}

} // namespace quoin::plugins::svg
