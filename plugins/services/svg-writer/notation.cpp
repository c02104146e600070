#include "notation.h"

#include <charconv>

namespace quoin::plugins {
namespace {

std::string attribute(std::string_view name, double number) {
  return concat(' ', name, "=\"", svg_number(number, 5), '"');
}

/// SVG has no conic gradients, so this is a pattern of thin wedges.
std::string conic_pattern(const Gradient& gradient, const FlatGradient& flat,
                          const std::string& transform) {
  constexpr int wedges = 360;
  const Axes<double> center{gradient->center.x.raw() + 1, gradient->center.y.raw() + 1};
  const double reach = 5 + 2 * std::hypot(center.x, center.y);
  const auto rim = [&](int wedge) {
    const Axes<double> way = flat.bearing(static_cast<double>(wedge) / wedges);
    return concat(svg_number(center.x + reach * way.x, 4), ' ',
                  svg_number(center.y + reach * way.y, 4));
  };
  std::string text = concat(
      "<pattern",
      R"( x="-1" y="-1" width="3" height="3" patternUnits="userSpaceOnUse" patternTransform=")",
      transform, R"("><g shape-rendering="crispEdges">)");
  for (int wedge = 0; wedge < wedges; ++wedge) {
    text +=
        concat("<path d=\"M", svg_number(center.x, 4), ' ', svg_number(center.y, 4), 'L',
               rim(wedge), ' ', rim(wedge + 1), "Z\"",
               svg_color(gradient.sample((wedge + 0.5) / wedges), "fill", "fill-opacity"), "/>");
  }
  return text + "</g></pattern>";
}

} // namespace

std::string svg_number(double number, int decimals) {
  constexpr double largest = 1e15;
  std::array<char, 40> buffer{};
  const char* end = std::to_chars(buffer.begin(), buffer.end(),
                                  std::clamp(std::isnan(number) ? 0 : number, -largest, largest),
                                  std::chars_format::fixed, decimals)
                        .ptr;
  std::string text(buffer.cbegin(), end);
  text.resize(text.find_last_not_of('0') + 1);
  text.resize(text.find_last_not_of('.') + 1);
  return text == "-0" ? "0" : text;
}

std::string svg_path(const Path& path, int decimals) {
  std::string text;
  path.for_each([&](Path::Verb verb, const Point* points) {
    text += std::string_view("MLCZ")[static_cast<std::size_t>(verb)];
    for (const Point& point : std::span(points, verb == Path::Verb::Cubic   ? 3
                                                : verb == Path::Verb::Close ? 0
                                                                            : 1)) {
      text += concat(&point == points ? "" : " ", svg_number(point.x.to_pt(), decimals), ' ',
                     svg_number(point.y.to_pt(), decimals));
    }
  });
  return text;
}

std::string svg_transform(const Transform& transform) {
  const std::string shift = concat(svg_length(transform.tx), ' ', svg_length(transform.ty), ')');
  if (Transform{transform.sx, transform.ky, transform.kx, transform.sy}.is_identity()) {
    return "translate(" + shift;
  }
  return concat("matrix(", svg_number(transform.sx, 7), ' ', svg_number(transform.ky, 7), ' ',
                svg_number(transform.kx, 7), ' ', svg_number(transform.sy, 7), ' ', shift);
}

std::string svg_color(const Color& color, std::string_view name, std::string_view opacity_name) {
  return concat(' ', name, "=\"", color.to_hex().substr(0, 7), '"',
                color.alpha() < 1 ? attribute(opacity_name, color.alpha()) : "");
}

std::string svg_line(const FixedStroke& stroke, int decimals) {
  std::string text =
      concat(" stroke-width=\"", svg_number(stroke.thickness.to_pt(), decimals), '"');
  text += stroke.cap == LineCap::Butt
              ? ""
              : concat(" stroke-linecap=\"", to_value(stroke.cap).as_text(), '"');
  text += stroke.join == LineJoin::Miter
              ? ""
              : concat(" stroke-linejoin=\"", to_value(stroke.join).as_text(), '"');
  text += stroke.miter_limit == FixedStroke().miter_limit
              ? ""
              : concat(" stroke-miterlimit=\"", svg_number(std::max(stroke.miter_limit, 1.0)), '"');
  std::string dashes;
  for (const Abs dash : stroke.dashes) {
    dashes += concat(dashes.empty() ? "" : " ", svg_number(dash.max(Abs()).to_pt(), decimals));
  }
  return dashes.empty() ? text
                        : concat(text, " stroke-dasharray=\"", dashes, "\" stroke-dashoffset=\"",
                                 svg_number(stroke.dash_phase.to_pt(), decimals), '"');
}

std::string svg_image(std::string_view address, Size size, Smart<ImageScaling> scaling) {
  return concat("<image", attribute("width", size.x.abs().to_pt()),
                attribute("height", size.y.abs().to_pt()),
                scaling.value_or(ImageScaling::Smooth) == ImageScaling::Pixelated
                    ? R"( image-rendering="optimizeSpeed" style="image-rendering:pixelated")"
                    : "",
                R"( preserveAspectRatio="none" href=")", address, "\"/>");
}

std::string svg_gradient(const Gradient& gradient, const PaintBox& box) {
  const FlatGradient flat(gradient, box.size);
  const std::string transform =
      svg_transform(box.to_item * Transform::scale(box.size.x.to_pt(), box.size.y.to_pt()));
  if (gradient->form == Gradient::Form::Conic) {
    return conic_pattern(gradient, flat, transform);
  }
  const bool is_linear = gradient->form == Gradient::Form::Linear;
  const std::string geometry =
      is_linear ? concat(attribute("x1", flat.start.x), attribute("y1", flat.start.y),
                         attribute("x2", flat.end.x), attribute("y2", flat.end.y))
                : concat(attribute("cx", gradient->center.x.raw()),
                         attribute("cy", gradient->center.y.raw()),
                         attribute("r", gradient->radius.raw()),
                         attribute("fx", gradient->focal_center.x.raw()),
                         attribute("fy", gradient->focal_center.y.raw()),
                         attribute("fr", gradient->focal_radius.raw()));
  const char* element = is_linear ? "linearGradient" : "radialGradient";
  std::string text =
      concat('<', element, geometry, R"( gradientUnits="userSpaceOnUse" gradientTransform=")",
             transform, "\">");
  for (const FlatGradient::Stop& stop : flat.stops) {
    text += concat("<stop", attribute("offset", stop.offset),
                   svg_color(stop.color, "stop-color", "stop-opacity"), "/>");
  }
  return concat(text, "</", element, '>');
}

} // namespace quoin::plugins
