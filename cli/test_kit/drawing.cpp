#include "cli/test_kit/drawing.h"

#include <quoin/operators.h>
#include <quoin/unicode.h>

namespace quoin::testing {
namespace {

std::string rounded(Point point) {
  return concat(round_to(point.x.to_pt(), 2) + 0.0, ' ', round_to(point.y.to_pt(), 2) + 0.0);
}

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

class Draughtsman {
public:
  void draw_frame(const Frame& frame, const Transform& outer) {
    for (const Item& item : frame.items()) {
      const Transform here = outer * Transform::translate(item.position);
      if (const Group* group = item.group()) {
        draw_group(*group, here);
      } else if (const TextRun* run = item.text()) {
        draw_run(*run, here);
      } else if (const ShapeItem* shape = item.shape()) {
        note("shape", outline(shape->shape.to_path(), here), " look ",
             hash_all(shape->shape.fill, shape->shape.fill_rule, shape->shape.stroke) %
                 look_modulus);
      } else if (const ImageItem* image = item.image()) {
        note("image", outline(Path::rectangle(image->size), here), " look ",
             image->image->hash() % look_modulus);
      } else if (const LinkItem* link = item.link()) {
        const Str* address = std::get_if<Str>(&link->destination);
        note("link", outline(Path::rectangle(link->size), here), ' ',
             address != nullptr ? address->view() : "inward");
      }
    }
  }

  template <class... Parts> void note(const Parts&... parts) {
    result.operations += concat(parts..., '\n');
  }

  Drawing result;
  std::optional<Point> pen;

private:
  static constexpr Hash look_modulus = 1'000'000;

  void draw_group(const Group& group, const Transform& outer) {
    const GroupEffects* effects = group.effects();
    const Transform inner = effects != nullptr ? outer * effects->transform : outer;
    if (effects != nullptr && effects->clip) {
      note("clip", outline(*effects->clip, inner));
    }
    draw_frame(group.frame, inner);
  }

  void draw_run(const TextRun& run, const Transform& transform) {
    const bool continues = pen && hypot(*pen - transform.apply({})) < Abs::pt(0.5);
    result.words += concat(continues ? "" : " ", run.text());
    pen = transform.apply({run.width(), Abs()});

    const TextLook& look = run.look();
    std::vector<Glyph> glyphs;
    run.read_glyphs(glyphs);
    Point at;
    for (const Glyph& glyph : glyphs) {
      if (look.font->bounds(glyph.id) || look.font->is_colored(glyph.id)) {
        const Point origin =
            at + Point{glyph.x_offset.at(look.size), -glyph.y_offset.at(look.size)};
        note("glyph ", glyph.id, " at ", rounded(transform.apply(origin)), orientation(transform),
             " in ", look.font->info().family, ' ', round_to(look.size.to_pt(), 2), " look ",
             hash_all(look.font->info().variant, look.fill, look.stroke) % look_modulus);
      }
      at += {glyph.x_advance.at(look.size), -glyph.y_advance.at(look.size)};
    }
  }
};

} // namespace

Drawing draw(const Document& document) {
  Draughtsman draughtsman;
  for (const Page& page : document.pages) {
    draughtsman.note("page ", rounded(page.frame.size()), " fill ", hash_of(page.fill));
    draughtsman.pen.reset();
    draughtsman.draw_frame(page.frame, Transform());
  }
  draughtsman.result.words = normalize_spaces(draughtsman.result.words);
  return std::move(draughtsman.result);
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
