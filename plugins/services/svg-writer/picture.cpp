#include "picture.h"

#include "scene_writer.h"

#include <quoin/helpers/web_text.h>

namespace quoin::plugins {
namespace {

/// Glyphs are defined at this size, at which their coordinates are short.
constexpr double glyph_size = 1000;

std::string transformed(const Transform& by) {
  return by.is_identity() ? "" : concat(" transform=\"", svg_transform(by), '"');
}

std::string sized(Size size) {
  return concat(" width=\"", svg_length(size.x.abs()), "\" height=\"", svg_length(size.y.abs()),
                '"');
}

} // namespace

std::string Picture::write(const Frame& frame) && {
  const Placement placement{{}, frame.size()};
  std::string body = options_.background
                         ? draw_shape({Shape::Rectangle{frame.size()}, options_.background}, {},
                                      placement, std::nullopt)
                         : "";
  body += draw_frame(frame, placement);
  const std::string width = svg_length(frame.width());
  const std::string height = svg_length(frame.height());
  return concat(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 )", width, ' ', height, "\" ",
      options_.attributes.empty() ? concat("width=\"", width, "pt\" height=\"", height, "pt\"")
                                  : options_.attributes,
      ">", definitions_.empty() ? "" : concat("<defs>", definitions_, "</defs>"), body, "</svg>");
}

std::string Picture::draw_frame(const Frame& frame, const Placement& placement) {
  const Placement inside = placement.entering(frame);
  std::string text;
  for (const Item& item : frame.items()) {
    const Placement here = inside.moved(Transform::translate(item.position));
    if (const Group* group = item.group()) {
      text += draw_group(*group, item.position, here);
    } else if (const TextRun* run = item.text()) {
      text += draw_text(*run, item.position, here);
    } else if (const ShapeItem* shape = item.shape()) {
      text += draw_shape(shape->shape, item.position, here, std::nullopt);
    } else if (const ImageItem* image = item.image()) {
      text += at(image->span, [&] { return draw_image(*image, item.position); });
    } else if (const LinkItem* link = item.link()) {
      text += draw_link(*link, item.position);
    }
  }
  return text;
}

std::string Picture::draw_group(const Group& group, Point position, Placement placement) {
  const GroupEffects* effects = group.effects();
  const Transform own = effects != nullptr ? effects->transform : Transform();
  std::string attributes = transformed(Transform::translate(position) * own);
  if (effects != nullptr && effects->clip) {
    const auto write_clip = [&] {
      return concat("<clipPath><path d=\"", svg_path(*effects->clip), "\"/></clipPath>");
    };
    attributes += concat(" clip-path=\"url(#", define(effects->clip->hash(), write_clip), ")\"");
  }
  if (effects != nullptr && effects->label) {
    attributes += concat(" data-typst-label=\"", escape_markup(effects->label->name()), '"');
  }
  const std::string inner = draw_frame(group.frame, placement.moved(own));
  return attributes.empty() || inner.empty() ? inner : concat("<g", attributes, ">", inner, "</g>");
}

std::string Picture::draw_text(const TextRun& run, Point position, const Placement& placement) {
  const TextLook& look = run.look();
  const std::string pictures = draw_group({pictures_of(engine_, run)}, position, placement);
  const Color* color = std::get_if<Color>(&look.fill);
  if (color == nullptr || look.stroke || look.size.is_zero()) {
    return draw_shape(shape_of(run), position, placement, box_of(run)) + pictures;
  }
  const double scale = look.size.to_pt() / glyph_size;
  std::string text =
      concat("<g", transformed(Transform::translate(position) * Transform::scale(scale, scale)),
             svg_color(*color, "fill", "fill-opacity"), R"( role="img" aria-label=")",
             escape_markup(run.text()), "\">");
  for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
    if (look.font->is_colored(glyph.id) || look.font->outline(glyph.id).empty()) {
      return;
    }
    const std::string name = define(hash_all(look.font, glyph.id), [&] {
      Path outline = look.font->outline(glyph.id);
      outline.transform(Transform::scale(glyph_size, glyph_size));
      return concat("<path d=\"", svg_path(outline, 1), "\"/>");
    });
    text += concat("<use href=\"#", name, "\" x=\"", svg_number(origin.x.to_pt() / scale, 1),
                   origin.y.is_zero() ? "" : "\" y=\"" + svg_number(origin.y.to_pt() / scale, 1),
                   "\"/>");
  });
  return concat(text, "</g>", pictures);
}

std::string Picture::draw_shape(const Shape& shape, Point position, const Placement& placement,
                                const std::optional<Rect>& text_box) {
  std::string text = concat("<path d=\"", svg_path(shape.to_path()), '"',
                            transformed(Transform::translate(position)));
  text += shape.fill ? paint_attributes(
                           *shape.fill,
                           placement.paint_box(shape, ShapePart::Fill, text_box, engine_.library()),
                           "fill")
                     : R"( fill="none")";
  text += shape.fill_rule == FillRule::EvenOdd ? R"( fill-rule="evenodd")" : "";
  if (shape.stroke && shape.stroke->thickness > Abs()) {
    text +=
        paint_attributes(shape.stroke->paint,
                         placement.paint_box(shape, ShapePart::Stroke, text_box, engine_.library()),
                         "stroke") +
        svg_line(*shape.stroke);
  }
  return text + "/>";
}

std::string Picture::paint_attributes(const Paint& paint, const PaintBox& box,
                                      std::string_view attribute) {
  if (const Color* color = std::get_if<Color>(&paint)) {
    return svg_color(*color, attribute, concat(attribute, "-opacity"));
  }
  const std::string name = define(hash_all(paint, box.to_item, box.size), [&] {
    if (const Gradient* gradient = std::get_if<Gradient>(&paint)) {
      return svg_gradient(as_painted(*gradient, engine_.library()), box);
    }
    const Frame& tile = std::get<Tiling>(paint).tile();
    return concat("<pattern", sized(tile.size() + std::get<Tiling>(paint).spacing()),
                  R"( patternUnits="userSpaceOnUse" patternTransform=")",
                  svg_transform(box.to_item), "\">", draw_frame(tile, {{}, tile.size()}),
                  "</pattern>");
  });
  return concat(' ', attribute, "=\"url(#", name, ")\"");
}

std::string Picture::draw_image(const ImageItem& item, Point position) {
  const std::optional<scene::Placed> scene = scene::Drawing::of(item);
  const std::string name = define(hash_all(item.image->hash(), item.size, item.scaling), [&] {
    return scene ? concat("<g>", draw_scene(*this, *scene), "</g>")
                 : svg_image(image_address(engine_.library(), *item.image, item.size), item.size,
                             item.scaling);
  });
  return concat(
      "<use href=\"#", name, '"', transformed(Transform::translate(position)),
      item.alt ? concat(R"( role="img" aria-label=")", escape_markup(*item.alt), '"') : "", "/>");
}

std::string Picture::draw_link(const LinkItem& link, Point position) const {
  const Str* outward = std::get_if<Str>(&link.destination);
  const std::optional<std::string> address = outward != nullptr ? outward->string()
                                             : options_.inward_address
                                                 ? options_.inward_address(link.destination)
                                                 : std::nullopt;
  if (!address || is_script_address(*address)) {
    return {};
  }
  return concat("<a href=\"", escape_markup(*address), "\"><rect",
                transformed(Transform::translate(position)), sized(link.size),
                " fill=\"none\" pointer-events=\"all\"/></a>");
}

// An id is a fingerprint of the definition, so it means the same in any picture on one web page.
std::string Picture::define(Hash key, Callback<std::string()> write) {
  const Hash* known = fingerprints_.find(key);
  const Hash fingerprint = known != nullptr ? *known : add_definition(write());
  fingerprints_[key] = fingerprint;
  return id_of(fingerprint);
}

std::string Picture::define(std::string element) {
  return id_of(add_definition(std::move(element)));
}

Hash Picture::add_definition(std::string element) {
  const Hash fingerprint = hash_bytes(element);
  if (!std::exchange(is_defined_[fingerprint], true)) {
    element.insert(element.find_first_of(" >"), concat(" id=\"", id_of(fingerprint), '"'));
    definitions_ += element;
  }
  return fingerprint;
}

std::string Picture::id_of(Hash fingerprint) const {
  constexpr std::string_view signs =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  constexpr std::size_t length = 9;
  constexpr std::size_t letters = 52;
  std::string id = options_.id_prefix;
  for (std::size_t index = 0; index < length; ++index) {
    const std::size_t choices = index == 0 ? letters : signs.size();
    id += signs[fingerprint % choices];
    fingerprint /= choices;
  }
  return id;
}

} // namespace quoin::plugins
