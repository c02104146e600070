// Glyphs that are pictures: PNG bitmaps (CBDT, sbix), SVG, and layers or paint graphs (COLR).
//
// A paint graph becomes nested groups. A gradient is a large rectangle in the gradient's own
// coordinates, under the clip of the glyph that it fills. Frames have no blend modes, so the two
// sides of a composite are drawn one over the other.
#include "color_glyphs.h"

#include <quoin/engine.h>
#include <quoin/frame.h>
#include <quoin/services/vector_image.h>

#include <hb-ot.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

/// Finds a glyph's record in a list that is sorted by glyph; empty if there is none.
TableView find_glyph_record(TableView records, std::size_t count, GlyphId glyph) {
  constexpr std::size_t record_size = 6;
  std::size_t low = 0;
  while (low < count) {
    const std::size_t middle = (low + count) / 2;
    const TableView record = records.from(middle * record_size);
    if (record.u16(0) == glyph) {
      return record;
    }
    if (record.u16(0) < glyph) {
      low = middle + 1;
    } else {
      count = middle;
    }
  }
  return {};
}

TableView find_paint_graph(TableView colr, GlyphId glyph) {
  if (colr.u16(0) < 1 || colr.u32(14) == 0) {
    return {};
  }
  const TableView list = colr.from(colr.u32(14));
  const TableView record = find_glyph_record(list.from(4), list.u32(0), glyph);
  return record.empty() ? TableView() : list.from(record.u32(2));
}

TableView find_layers(TableView colr, GlyphId glyph) {
  return find_glyph_record(colr.from(colr.u32(4)), colr.u16(2), glyph);
}

/// Draws COLR glyphs in font units as points, with y growing upwards.
class ColorPainter {
public:
  ColorPainter(const OpenTypeFont& font, const Color& foreground)
      : font_(font), face_(hb_font_get_face(font.harfbuzz())), colr_(find_table(face_, "COLR")),
        foreground_(foreground), units_(font.metrics().units_per_em) {}

  Frame draw_glyph(GlyphId glyph) {
    if (const TableView graph = find_paint_graph(colr_, glyph); !graph.empty()) {
      return draw(graph, 0);
    }
    Frame frame = blank();
    const TableView record = find_layers(colr_, glyph);
    for (std::size_t index = 0; index < record.u16(4); ++index) {
      const TableView layer = colr_.from(colr_.u32(8)).from(4 * (record.u16(2) + index));
      frame.push({}, ShapeItem{Shape{outline(layer.u16(0)), color(layer.u16(2), 1)}});
    }
    return frame;
  }

private:
  /// The formats of paints. Most are followed by a variable twin, whose default values are used.
  enum Format : std::uint8_t {
    Layers = 1,
    Solid = 2,
    Linear = 4,
    Radial = 6,
    Sweep = 8,
    Clipped = 10,
    OtherGlyph = 11,
    Affine = 12,
    Translate = 14,
    Scale = 16,
    ScaleAround = 18,
    Uniform = 20,
    UniformAround = 22,
    Rotate = 24,
    RotateAround = 26,
    Skew = 28,
    SkewAround = 30,
    Composite = 32,
  };
  /// A damaged font's graph may have cycles, or branch without end.
  static constexpr int deepest_paint = 32;
  static constexpr int most_paints = 20'000;

  Frame blank() const { return Frame::soft({Abs::pt(units_), Abs::pt(units_)}); }
  static Point point_at(TableView paint, std::size_t at) {
    return {Abs::pt(paint.i16(at)), Abs::pt(paint.i16(at + 2))};
  }
  static TableView child(TableView paint, std::size_t at = 1) { return paint.from(paint.u24(at)); }

  Path outline(GlyphId glyph) const {
    Path path = font_.outline(glyph);
    path.transform(Transform::scale(units_, -units_));
    return path;
  }

  Color color(unsigned index, double alpha) const {
    hb_color_t entry = 0;
    unsigned count = 1;
    hb_ot_color_palette_get_colors(face_, 0, index, &count, &entry);
    const Color base = count == 0
                           ? foreground_.to(ColorSpace::Rgb)
                           : Color::rgba((entry >> 8 & 0xFFU) << 24 | (entry >> 16 & 0xFFU) << 16 |
                                         (entry >> 24) << 8 | (entry & 0xFFU));
    return base.with_alpha(base.alpha() * static_cast<float>(std::clamp(alpha, 0.0, 1.0)));
  }

  Frame draw(TableView paint, int depth) {
    const unsigned format = paint.u8(0);
    if (depth > deepest_paint || ++paints_ > most_paints || format == 0 || format > Composite) {
      return blank();
    }
    Frame frame = blank();
    if (format == Layers) {
      const TableView list = colr_.from(colr_.u32(18));
      for (std::size_t index = 0; index < paint.u8(1); ++index) {
        frame.push_frame({}, draw(list.from(list.u32(4 + 4 * (paint.u32(2) + index))), depth + 1));
      }
    } else if (format < Clipped) {
      frame = flood(paint);
    } else if (format == Clipped) {
      frame = draw_clipped(paint, depth);
    } else if (format == OtherGlyph) {
      frame = draw(find_paint_graph(colr_, paint.u16(1)), depth + 1);
    } else if (format == Composite) {
      frame = draw_composite(paint, depth);
    } else {
      frame = draw(child(paint), depth + 1);
      frame.transform(transform_of(paint));
    }
    return frame;
  }

  Frame draw_clipped(TableView paint, int depth) {
    const TableView fill = child(paint);
    if ((fill.u8(0) & ~1U) == Solid) {
      Frame frame = blank();
      frame.push({}, ShapeItem{Shape{outline(paint.u16(4)), color(fill.u16(1), fill.f2dot14(3))}});
      return frame;
    }
    Frame frame = draw(fill, depth + 1);
    frame.clip(outline(paint.u16(4)));
    return frame;
  }

  Frame draw_composite(TableView paint, int depth) {
    constexpr unsigned source_only = 1;
    constexpr unsigned source_over = 3;
    constexpr unsigned backdrop_over = 4;
    constexpr unsigned source_in = 5;
    const unsigned mode = paint.u8(4);
    Frame source = draw(child(paint), depth + 1);
    if (mode == source_only || mode == source_in) {
      return source;
    }
    Frame backdrop = draw(child(paint, 5), depth + 1);
    if (mode == source_over || mode == backdrop_over) {
      backdrop.insert_frame(mode == source_over ? backdrop.items().size() : 0, {},
                            std::move(source));
    }
    return backdrop;
  }

  static Transform transform_of(TableView paint) {
    const auto around = [&](const Transform& transform, std::size_t at) {
      const Point center = point_at(paint, at);
      return Transform::translate(center) * transform * Transform::translate(-center);
    };
    const double first = paint.f2dot14(4);
    const double second = paint.f2dot14(6);
    const TableView matrix = child(paint, 4);
    switch (paint.u8(0) & ~1U) {
    case Affine:
      return {matrix.fixed(0),  matrix.fixed(4),           matrix.fixed(8),
              matrix.fixed(12), Abs::pt(matrix.fixed(16)), Abs::pt(matrix.fixed(20))};
    case Translate: return Transform::translate(point_at(paint, 4));
    case Scale: return Transform::scale(first, second);
    case ScaleAround: return around(Transform::scale(first, second), 8);
    case Uniform: return Transform::scale(first, first);
    case UniformAround: return around(Transform::scale(first, first), 6);
    case Rotate: return Transform::rotate(Angle::deg(180 * first));
    case RotateAround: return around(Transform::rotate(Angle::deg(180 * first)), 6);
    case Skew: return Transform::skew(Angle::deg(-180 * first), Angle::deg(180 * second));
    default: return around(Transform::skew(Angle::deg(-180 * first), Angle::deg(180 * second)), 8);
    }
  }

  /// The paint's stops, each moved to `start + offset * extent` of the flooded square.
  Gradient::Definition gradient(TableView paint, Gradient::Form form, double start,
                                double extent) const {
    const TableView line = child(paint);
    const std::size_t stop_size = paint.u8(0) % 2 == 0 ? 6 : 10;
    Gradient::Definition definition{
        .form = form, .space = ColorSpace::Rgb, .relative = RelativeTo::Self};
    std::vector<Gradient::Stop>& stops = definition.stops;
    for (std::size_t index = 0; index < std::max<std::size_t>(line.u16(1), 1); ++index) {
      const TableView stop = line.from(3 + index * stop_size);
      stops.push_back({color(stop.u16(2), stop.f2dot14(4)),
                       Ratio(std::clamp(start + stop.f2dot14(0) * extent, 0.0, 1.0))});
    }
    std::ranges::stable_sort(stops, {},
                             [](const Gradient::Stop& stop) { return stop.offset.raw(); });
    stops.insert(stops.begin(), {stops.front().color, Ratio(0)});
    stops.push_back({stops.back().color, Ratio(1)});
    definition.center = definition.focal_center = {Ratio(0.5), Ratio(0.5)};
    return definition;
  }

  /// Covers everything near the glyph with a colour or gradient.
  Frame flood(TableView paint) const {
    const Abs reach = Abs::pt(4 * units_);
    const Abs side = 2 * reach;
    Point origin = point_at(paint, 4);
    Angle turn;
    Paint fill = color(paint.u16(1), paint.f2dot14(3));
    const unsigned format = paint.u8(0) & ~1U;
    if (format == Solid) {
      origin = {};
    } else if (format == Linear) {
      // Colours are constant along the line from the first point to the third.
      const Point along = point_at(paint, 12) - origin;
      const Point toward = point_at(paint, 8) - origin;
      turn = Angle::rad(std::atan2(-along.x.raw(), along.y.raw()));
      const Abs length = toward.x * turn.cos() + toward.y * turn.sin();
      fill = Gradient(gradient(paint, Gradient::Form::Linear, 0.5, length / side));
    } else if (format == Radial) {
      const Point focus = origin;
      origin = point_at(paint, 10);
      Gradient::Definition definition = gradient(paint, Gradient::Form::Radial, 0, 1);
      definition.radius = Ratio(Abs::pt(paint.u16(14)) / side);
      definition.focal_radius = Ratio(Abs::pt(paint.u16(8)) / side);
      definition.focal_center =
          (focus - origin).map([&](Abs by) { return Ratio(0.5 + by / side); });
      fill = Gradient(std::move(definition));
    } else {
      // Conic gradients start on the left; the table counts half turns from there too.
      const double start = (paint.f2dot14(8) + 1) / 2;
      turn = Angle::deg(180);
      fill = Gradient(
          gradient(paint, Gradient::Form::Conic, start, (paint.f2dot14(10) + 1) / 2 - start));
    }
    Frame frame = blank();
    frame.push({-reach, -reach}, ShapeItem{Shape{Shape::Rectangle{{side, side}}, std::move(fill)}});
    frame.transform(Transform::translate(origin) * Transform::rotate(turn));
    return frame;
  }

  const OpenTypeFont& font_;
  hb_face_t* face_;
  TableView colr_;
  Color foreground_;
  double units_;
  int paints_ = 0;
};

/// The largest one; empty if there is none.
OwnedBlob find_bitmap(const OpenTypeFont& font, GlyphId glyph) {
  return OwnedBlob(hb_ot_color_glyph_reference_png(font.harfbuzz(), glyph));
}

/// The document that has the glyph, among others; empty if there is none.
OwnedBlob find_drawing(const OpenTypeFont& font, GlyphId glyph) {
  return OwnedBlob(hb_ot_color_glyph_reference_svg(hb_font_get_face(font.harfbuzz()), glyph));
}

void draw_bitmap(Engine& engine, const OpenTypeFont& font, GlyphId glyph, std::string_view png,
                 Frame& frame) {
  hb_glyph_extents_t extents{};
  hb_font_get_glyph_extents(font.harfbuzz(), glyph, &extents);
  Ref<const Image> image = engine.library().service<RasterCodec>().decode(
      Bytes(std::string(png)), ImageFormat::Png, std::nullopt);
  frame.push({Abs::pt(extents.x_bearing), Abs::pt(-extents.y_bearing)},
             ImageItem{std::move(image), {Abs::pt(extents.width), Abs::pt(-extents.height)}});
}

} // namespace

bool has_color_tables(hb_face_t* face) {
  return std::ranges::any_of(std::array{"COLR", "CBDT", "sbix", "SVG "},
                             [face](const char* tag) { return !find_table(face, tag).empty(); });
}

bool is_color_glyph(const OpenTypeFont& font, GlyphId glyph) {
  const TableView colr = find_table(hb_font_get_face(font.harfbuzz()), "COLR");
  return !find_paint_graph(colr, glyph).empty() || !find_layers(colr, glyph).empty() ||
         hb_blob_get_length(find_bitmap(font, glyph).get()) > 0 ||
         hb_blob_get_length(find_drawing(font, glyph).get()) > 0;
}

Frame draw_color_glyph(Engine& engine, const OpenTypeFont& font, GlyphId glyph,
                       const Color& foreground) {
  Frame frame = ColorPainter(font, foreground).draw_glyph(glyph);
  frame.transform(Transform::scale(1, -1));
  if (const OwnedBlob png = find_bitmap(font, glyph);
      frame.empty() && hb_blob_get_length(png.get()) > 0) {
    draw_bitmap(engine, font, glyph, blob_bytes(png.get()), frame);
  }
  if (const OwnedBlob svg = find_drawing(font, glyph);
      frame.empty() && hb_blob_get_length(svg.get()) > 0) {
    const SvgCodec::GlyphRequest request{blob_bytes(svg.get()), glyph, font.metrics().units_per_em,
                                         foreground};
    if (const auto picture = engine.library().service<SvgCodec>().decode_glyph(engine, request)) {
      frame.push(picture->corner.map(Abs::pt),
                 ImageItem{picture->image, picture->image->natural_size().map(Abs::pt)});
    }
  }
  return frame;
}

} // namespace quoin::plugins
