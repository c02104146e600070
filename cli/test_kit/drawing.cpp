#include "cli/test_kit/drawing.h"

#include <quoin/operators.h>
#include <quoin/unicode.h>

namespace quoin::testing {
namespace {

double rounded(Abs length) {
  // Lengths such as 0.125 pt are common, and the last bit of a sum must not decide their rounding.
  constexpr double bias = 1e-7;
  return round_to(length.to_pt() + bias, 2) + 0.0;
}

std::string rounded(Point point) { return concat(rounded(point.x), ' ', rounded(point.y)); }

std::string orientation(const Transform& by) {
  const Transform turn{by.sx, by.ky, by.kx, by.sy};
  return turn.is_identity() ? ""
                            : concat(" turned ", rounded(turn.apply({Abs::pt(1), Abs()})), ' ',
                                     rounded(turn.apply({Abs(), Abs::pt(1)})));
}

std::string outline(const Path& path, const Transform& transform) {
  std::string text;
  path.for_each([&](Path::Verb verb, const Point* points) {
    text += concat(' ', std::string_view("MLCZ")[static_cast<std::size_t>(verb)]);
    for (const Point point : std::span(points, verb == Path::Verb::Cubic   ? 3
                                               : verb == Path::Verb::Close ? 0
                                                                           : 1)) {
      text += concat(' ', rounded(transform.apply(point)));
    }
  });
  return text;
}

/// FNV-1a, since the SDK's hashes may change with the release and the process.
std::string digest(std::string_view bytes) {
  std::uint32_t hash = 2'166'136'261U;
  for (const char byte : bytes) {
    hash = (hash ^ static_cast<std::uint8_t>(byte)) * 16'777'619U;
  }
  std::string digits;
  for (int shift = 28; shift >= 0; shift -= 4) {
    digits += std::string_view("0123456789abcdef")[hash >> shift & 0xFU];
  }
  return digits;
}

std::string describe(const Gradient& gradient) {
  constexpr int steps = 4;
  const Size box{Abs::pt(steps), Abs::pt(steps)};
  std::string samples;
  for (int y = 0; y <= steps; ++y) {
    for (int x = 0; x <= steps; ++x) {
      samples += gradient.sample_at({Abs::pt(x), Abs::pt(y)}, box).to_hex();
    }
  }
  for (const Gradient::Stop& stop : gradient->stops) {
    samples += concat(stop.color.to_hex(), round_to(stop.offset.raw(), 4));
  }
  return concat("gradient:", digest(samples));
}

std::string describe(const Tiling& tiling);

std::string describe(const Paint& paint) {
  if (const Color* color = std::get_if<Color>(&paint)) {
    return color->to_hex();
  }
  const Gradient* gradient = std::get_if<Gradient>(&paint);
  const auto spans_parent = [&](bool on_text) {
    return relative_to(paint, on_text) == RelativeTo::Parent;
  };
  return concat(gradient != nullptr ? describe(*gradient) : describe(std::get<Tiling>(paint)),
                spans_parent(false)  ? ":parent"
                : spans_parent(true) ? ""
                                     : ":self");
}

std::string describe(const std::optional<FixedStroke>& stroke) {
  if (!stroke) {
    return "";
  }
  const FixedStroke plain;
  std::string text = concat(" stroke ", rounded(stroke->thickness), ' ', describe(stroke->paint));
  if (stroke->cap != plain.cap) {
    text += concat(" cap ", choices(stroke->cap)[static_cast<std::size_t>(stroke->cap)]);
  }
  if (stroke->join != plain.join) {
    text += concat(" join ", choices(stroke->join)[static_cast<std::size_t>(stroke->join)]);
  }
  if (stroke->miter_limit != plain.miter_limit) {
    text += concat(" miter ", stroke->miter_limit);
  }
  if (!stroke->dashes.empty()) {
    text += concat(" dashes from ", rounded(stroke->dash_phase));
    for (const Abs length : stroke->dashes) {
      text += concat(' ', rounded(length));
    }
  }
  return text;
}

std::string describe(const Shape& shape) {
  return concat(shape.fill ? " fill " + describe(*shape.fill) : "",
                shape.fill_rule == FillRule::EvenOdd ? " even-odd" : "", describe(shape.stroke));
}

std::string describe(const TextLook& look) {
  const FontInfo& font = look.font->info();
  const FontVariant& variant = font.variant;
  const FontVariant plain;
  const std::string fill = describe(look.fill);
  return concat(rounded(look.size), ' ', font.family,
                variant.weight != plain.weight ? concat(" weight ", variant.weight) : "",
                variant.stretch != plain.stretch ? concat(" stretch ", variant.stretch) : "",
                variant.style != plain.style ? " " : "",
                variant.style != plain.style
                    ? choices(variant.style)[static_cast<std::size_t>(variant.style)]
                    : "",
                fill != "#000000" ? " fill " + fill : "", describe(look.stroke));
}

class Draughtsman {
public:
  void draw_page(const Page& page) {
    const std::string fill = page.fill.is_auto() ? ""
                             : *page.fill        ? " fill " + describe(**page.fill)
                                                 : " fill none";
    note("page ", rounded(page.frame.size()), fill);
    pen_.reset();
    draw_frame(page.frame, Transform());
  }

  void draw_frame(const Frame& frame, const Transform& outer) {
    for (const Item& item : frame.items()) {
      const Transform here = outer * Transform::translate(item.position);
      if (const Group* group = item.group()) {
        draw_group(*group, here);
      } else if (const TextRun* run = item.text()) {
        draw_run(*run, here);
      } else if (const ShapeItem* shape = item.shape()) {
        note("shape", outline(shape->shape.to_path(), here), " |", describe(shape->shape));
      } else if (const ImageItem* image = item.image()) {
        note("image", outline(Path::rectangle(image->size), here), " | ",
             digest(image->image->data()));
      } else if (const LinkItem* link = item.link()) {
        const Str* address = std::get_if<Str>(&link->destination);
        note("link", outline(Path::rectangle(link->size), here), " | ",
             address != nullptr ? address->view() : "inward");
      }
    }
  }

  Drawing finish() && {
    end_stretch();
    result_.words = normalize_spaces(result_.words);
    return std::move(result_);
  }

private:
  /// Runs of one look, each of which starts where the one before ends.
  struct Stretch {
    Point start;
    std::string look;
    std::string text;
    std::string glyphs;
  };

  template <class... Parts> void note(const Parts&... parts) {
    end_stretch();
    const std::string line = concat(parts..., '\n');
    result_.operations += line;
    result_.summary += line;
  }

  void end_stretch() {
    if (stretch_ && !stretch_->glyphs.empty()) {
      result_.summary +=
          concat("text ", rounded(stretch_->start), ' ', rounded(*pen_), " | ", stretch_->look,
                 " | ", digest(stretch_->glyphs), " | ", normalize_spaces(stretch_->text), '\n');
    }
    stretch_.reset();
  }

  void draw_group(const Group& group, const Transform& outer) {
    const GroupEffects* effects = group.effects();
    const Transform inner = effects != nullptr ? outer * effects->transform : outer;
    if (effects != nullptr && effects->clip) {
      note("clip", outline(*effects->clip, inner));
    }
    draw_frame(group.frame, inner);
  }

  void draw_run(const TextRun& run, const Transform& transform) {
    const Point start = transform.apply({});
    const Abs gap = pen_ ? hypot(*pen_ - start) : Abs::infinity();
    const std::string look = describe(run.look()) + orientation(transform);
    if (!stretch_ || stretch_->look != look || gap > Abs::pt(0.001)) {
      end_stretch();
      stretch_ = Stretch{start, look};
    }
    const std::string glyphs = place_glyphs(run, transform, look);
    result_.operations += glyphs;
    result_.words += concat(gap < Abs::pt(0.5) ? "" : " ", run.text());
    stretch_->glyphs += glyphs;
    stretch_->text += run.text();
    pen_ = transform.apply({run.width(), Abs()});
  }

  static std::string place_glyphs(const TextRun& run, const Transform& transform,
                                  std::string_view description) {
    const TextLook& look = run.look();
    std::vector<Glyph> glyphs;
    run.read_glyphs(glyphs);
    std::string lines;
    Point at;
    for (const Glyph& glyph : glyphs) {
      if (look.font->bounds(glyph.id) || look.font->is_colored(glyph.id)) {
        const Point origin =
            at + Point{glyph.x_offset.at(look.size), -glyph.y_offset.at(look.size)};
        lines += concat("glyph ", glyph.id, " at ", rounded(transform.apply(origin)), " in ",
                        description, '\n');
      }
      at += {glyph.x_advance.at(look.size), -glyph.y_advance.at(look.size)};
    }
    return lines;
  }

  Drawing result_;
  std::optional<Point> pen_;
  std::optional<Stretch> stretch_;
};

std::string describe(const Tiling& tiling) {
  Draughtsman draughtsman;
  draughtsman.draw_frame(tiling.tile(), Transform());
  return concat("tiling:", digest(concat(rounded(tiling.tile().size()), rounded(tiling.spacing()),
                                         std::move(draughtsman).finish().operations)));
}

} // namespace

Drawing draw(const Document& document) {
  Draughtsman draughtsman;
  for (const Page& page : document.pages) {
    draughtsman.draw_page(page);
  }
  return std::move(draughtsman).finish();
}

std::string normalize_spaces(std::string_view text) {
  std::string result;
  bool has_gap = false;
  for (const char32_t point : to_code_points(text)) {
    if (is_whitespace(point)) {
      has_gap = !result.empty();
    } else {
      result += concat(std::exchange(has_gap, false) ? " " : "", to_utf8(point));
    }
  }
  return result;
}

} // namespace quoin::testing
