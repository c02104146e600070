#include "scene_writer.h"

#include <quoin/helpers/web_text.h>

namespace quoin::plugins {
namespace {

/// A scene's unit may be of any size, so its numbers keep their digits and not their decimals.
std::string precise(double number) {
  constexpr int digits = 7;
  const double leading = std::isnormal(number) ? std::ceil(std::log10(std::fabs(number))) : 0;
  return svg_number(number, static_cast<int>(std::clamp(digits - leading, 3.0, 20.0)));
}

std::string attribute(std::string_view name, Abs length) {
  return concat(' ', name, "=\"", precise(length.to_pt()), '"');
}

std::string matrix(std::string_view name, const Transform& by) {
  if (by.is_identity()) {
    return "";
  }
  const std::string shift = concat(precise(by.tx.to_pt()), ' ', precise(by.ty.to_pt()), ")\"");
  if (Transform{by.sx, by.ky, by.kx, by.sy}.is_identity()) {
    return concat(' ', name, "=\"translate(", shift);
  }
  return concat(' ', name, "=\"matrix(", precise(by.sx), ' ', precise(by.ky), ' ', precise(by.kx),
                ' ', precise(by.sy), ' ', shift);
}

std::string reference(std::string_view name, const std::string& id) {
  return concat(' ', name, "=\"url(#", id, ")\"");
}

std::string grouped(const std::string& attributes, const std::string& content) {
  return attributes.empty() || content.empty() ? content
                                               : concat("<g", attributes, ">", content, "</g>");
}

std::string path_data(const scene::Outline& outline, std::string_view rule_name) {
  return concat(" d=\"", svg_path(outline.path, scene::decimals_for(outline.bounds)), '"',
                outline.rule == FillRule::EvenOdd ? concat(' ', rule_name, "=\"evenodd\"") : "");
}

std::string gradient_element(const scene::Ramp& ramp, const Transform& transform) {
  constexpr std::array spreads{"", R"( spreadMethod="reflect")", R"( spreadMethod="repeat")"};
  const char* element = ramp.is_radial ? "radialGradient" : "linearGradient";
  const std::string geometry =
      ramp.is_radial ? concat(attribute("cx", ramp.end.x), attribute("cy", ramp.end.y),
                              attribute("r", ramp.end_radius), attribute("fx", ramp.start.x),
                              attribute("fy", ramp.start.y), attribute("fr", ramp.start_radius))
                     : concat(attribute("x1", ramp.start.x), attribute("y1", ramp.start.y),
                              attribute("x2", ramp.end.x), attribute("y2", ramp.end.y));
  std::string text =
      concat('<', element, geometry, spreads.at(static_cast<std::size_t>(ramp.spread)),
             R"( gradientUnits="userSpaceOnUse")", matrix("gradientTransform", transform), '>');
  for (const Gradient::Stop& stop : ramp.stops) {
    text += concat("<stop offset=\"", svg_number(stop.offset.raw(), 5), '"',
                   svg_color(stop.color, "stop-color", "stop-opacity"), "/>");
  }
  return concat(text, "</", element, '>');
}

/// Each function is told how its coordinates lie on the pixels that a filter's result would get.
class SceneWriter {
public:
  explicit SceneWriter(Picture& picture) : picture_(picture) {}

  std::string draw(const scene::Placed& placed, const Transform& outer_to_pixels) {
    picture_.engine().check_budget();
    if (!placed || !scene::is_drawable(placed.transform)) {
      return "";
    }
    const scene::Part& part = *placed.part;
    const Transform to_pixels = outer_to_pixels * placed.transform;
    const std::string transform = matrix("transform", placed.transform);
    if (part.is_unique()) {
      return draw_part(part, transform, to_pixels);
    }
    const Hash key = scene::key_of(part, to_pixels);
    if (ids_.find(key) == nullptr) {
      std::string id = picture_.define(concat("<g>", draw_part(part, "", to_pixels), "</g>"));
      ids_[key] = std::move(id);
    }
    return concat("<use href=\"#", ids_[key], '"', transform, "/>");
  }

private:
  std::string draw_part(const scene::Part& part, const std::string& transform,
                        const Transform& to_pixels) {
    if (const auto* figure = std::get_if<scene::Figure>(&part.content)) {
      return draw_outline(*figure->outline, figure->inks, transform, to_pixels);
    }
    if (const auto* text = std::get_if<scene::Text>(&part.content)) {
      return grouped(transform, draw_text(*text, to_pixels));
    }
    if (const auto* bitmap = std::get_if<scene::Bitmap>(&part.content)) {
      return grouped(transform, draw_bitmap(*bitmap, to_pixels));
    }
    const auto& layer = std::get<scene::Layer>(part.content);
    std::string children;
    for (const scene::Placed& child : layer.children) {
      children += draw(child, to_pixels);
    }
    return grouped(transform + effects_of(layer, part.bounds, to_pixels), children);
  }

  std::string draw_outline(const scene::Outline& outline, const scene::Inks& inks,
                           const std::string& transform, const Transform& to_pixels) {
    const Abs width = inks.line.thickness;
    return concat("<path", path_data(outline, "fill-rule"), transform,
                  inks.fill ? ink_attributes(*inks.fill, "fill", to_pixels) : R"( fill="none")",
                  inks.stroke ? ink_attributes(*inks.stroke, "stroke", to_pixels) +
                                    svg_line(inks.line, scene::decimals_for({{}, {width, width}}))
                              : "",
                  "/>");
  }

  std::string draw_text(const scene::Text& text, const Transform& to_pixels) {
    const bool is_plain = text.inks.fill && !text.inks.fill->pattern && !text.inks.stroke;
    std::string elements =
        is_plain ? ""
                 : draw_outline({text.outlines(), FillRule::NonZero}, text.inks, "", to_pixels);
    for (const scene::Text::Run& run : text.runs) {
      elements +=
          grouped(matrix("transform", run.transform),
                  is_plain ? picture_.draw_text(*run.glyphs, {}, {})
                           : picture_.draw_frame(pictures_of(picture_.engine(), *run.glyphs), {}));
    }
    return elements;
  }

  std::string draw_bitmap(const scene::Bitmap& bitmap, const Transform& to_pixels) {
    const Axes<std::uint32_t> pixels = scene::pixels_for(bitmap.size, to_pixels);
    const Size printed =
        pixels.map([](std::uint32_t count) { return Abs::pt(count / scene::print_density); });
    return svg_image(image_address(picture_.engine().library(), *bitmap.image, printed),
                     bitmap.size, bitmap.scaling);
  }

  std::string effects_of(const scene::Layer& layer, const Rect& bounds,
                         const Transform& to_pixels) {
    std::string attributes;
    if (layer.clip) {
      attributes +=
          reference("clip-path",
                    picture_.define(concat("<clipPath><path", path_data(*layer.clip, "clip-rule"),
                                           "/></clipPath>")));
    }
    if (layer.mask) {
      const std::string mask =
          concat(R"(<mask maskUnits="userSpaceOnUse")", attribute("x", bounds.min.x),
                 attribute("y", bounds.min.y), attribute("width", bounds.size().x),
                 attribute("height", bounds.size().y),
                 layer.masks_by_alpha ? R"( style="mask-type:alpha">)" : ">",
                 draw(layer.mask, to_pixels), "</mask>");
      attributes += reference("mask", picture_.define(mask));
    }
    if (layer.opacity < 1) {
      attributes += concat(" opacity=\"", svg_number(layer.opacity), '"');
    }
    if (layer.blend != scene::Blend::Normal) {
      attributes += concat(" style=\"mix-blend-mode:",
                           choices(layer.blend).at(static_cast<std::size_t>(layer.blend)), '"');
    } else if (layer.is_isolated) {
      attributes += R"( style="isolation:isolate")";
    }
    return attributes;
  }

  std::string ink_attributes(const scene::Ink& ink, std::string_view name,
                             const Transform& to_pixels) {
    const std::string opacity = concat(name, "-opacity");
    if (!ink.pattern) {
      return svg_color(ink.color, name, opacity);
    }
    return reference(name, picture_.define(pattern_element(*ink.pattern, to_pixels))) +
           (ink.color.alpha() < 1 ? concat(' ', opacity, "=\"", svg_number(ink.color.alpha()), '"')
                                  : "");
  }

  std::string pattern_element(const scene::Pattern& pattern, const Transform& to_pixels) {
    if (const auto* ramp = std::get_if<scene::Ramp>(&pattern.source)) {
      return gradient_element(*ramp, pattern.transform);
    }
    const auto& tile = std::get<scene::Tile>(pattern.source);
    return concat("<pattern", attribute("width", tile.size.x), attribute("height", tile.size.y),
                  R"( patternUnits="userSpaceOnUse")",
                  matrix("patternTransform", pattern.transform), '>',
                  draw(tile.content, to_pixels * pattern.transform), "</pattern>");
  }

  Picture& picture_;
  /// Of the parts that are placed more than once.
  HashMap<std::string> ids_;
};

} // namespace

std::string draw_scene(Picture& picture, const scene::Placed& scene) {
  return SceneWriter(picture).draw(scene,
                                   Transform::scale(scene::print_density, scene::print_density));
}

} // namespace quoin::plugins
