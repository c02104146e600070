#include "open_type_font.h"

#include "color_glyphs.h"

#include <quoin/frame.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

void read_line_metrics(FontMetrics& metrics, TableView os2, TableView post) {
  const auto em = [&](int units) { return Em(units / metrics.units_per_em); };
  const Em fallback(0.06);
  const Em strike_thickness = os2.empty() ? fallback : em(os2.i16(26));
  const Em underline_thickness = post.empty() ? strike_thickness : em(post.i16(10));
  metrics.strikethrough = os2.empty() ? FontMetrics::Line{Em(0.25), underline_thickness}
                                      : FontMetrics::Line{em(os2.i16(28)), strike_thickness};
  metrics.underline = {post.empty() ? Em(-0.2) : em(post.i16(8)), underline_thickness};
  metrics.overline = {metrics.cap_height + Em(0.1), underline_thickness};
}

FontMetrics read_metrics(hb_face_t* face) {
  const TableView os2 = find_table(face, "OS/2");
  const TableView header = find_table(face, "hhea");
  FontMetrics metrics;
  metrics.units_per_em = hb_face_get_upem(face);
  const auto em = [&](int units) { return Em(units / metrics.units_per_em); };
  metrics.ascender = em(os2.empty() ? header.i16(4) : os2.i16(68));
  metrics.descender = em(os2.empty() ? header.i16(6) : os2.i16(70));
  const auto height_at = [&](std::size_t offset) {
    return os2.u16(0) >= 2 && os2.i16(offset) > 0 ? em(os2.i16(offset)) : metrics.ascender;
  };
  metrics.x_height = height_at(86);
  metrics.cap_height = height_at(88);
  read_line_metrics(metrics, os2, find_table(face, "post"));
  if (!os2.empty()) {
    metrics.subscript = {em(os2.i16(10)), em(os2.i16(12)), em(os2.i16(14)), -em(os2.i16(16))};
    metrics.superscript = {em(os2.i16(18)), em(os2.i16(20)), em(os2.i16(22)), em(os2.i16(24))};
  }
  return metrics;
}

/// Receives an outline in font units, and keeps the box around its points, control points included.
struct OutlinePen {
  double units_per_em = 1;
  /// Null if only the box is wanted.
  Path* path = nullptr;
  Axes<float> low{std::numeric_limits<float>::max(), std::numeric_limits<float>::max()};
  Axes<float> high{std::numeric_limits<float>::lowest(), std::numeric_limits<float>::lowest()};
  Point current;

  Point visit(float x, float y) {
    low = {std::min(low.x, x), std::min(low.y, y)};
    high = {std::max(high.x, x), std::max(high.y, y)};
    current = {Abs::pt(x / units_per_em), Abs::pt(-y / units_per_em)};
    return current;
  }
  void curve(Point first, Point second, Point end) const {
    if (path != nullptr) {
      path->cubic_to(first, second, end);
    }
  }
};

template <void (Path::*Segment)(Point)>
void pen_straight(hb_draw_funcs_t* /*functions*/, void* data, hb_draw_state_t* /*state*/, float x,
                  float y, void* /*user*/) {
  auto& pen = *static_cast<OutlinePen*>(data);
  const Point end = pen.visit(x, y);
  if (pen.path != nullptr) {
    (pen.path->*Segment)(end);
  }
}

void pen_quadratic(hb_draw_funcs_t* /*functions*/, void* data, hb_draw_state_t* /*state*/,
                   float control_x, float control_y, float x, float y, void* /*user*/) {
  auto& pen = *static_cast<OutlinePen*>(data);
  const Point start = pen.current;
  const Point control = pen.visit(control_x, control_y);
  const Point end = pen.visit(x, y);
  pen.curve((start + control * 2) / 3, (end + control * 2) / 3, end);
}

void pen_cubic(hb_draw_funcs_t* /*functions*/, void* data, hb_draw_state_t* /*state*/,
               float first_x, float first_y, float second_x, float second_y, float x, float y,
               void* /*user*/) {
  auto& pen = *static_cast<OutlinePen*>(data);
  const Point first = pen.visit(first_x, first_y);
  const Point second = pen.visit(second_x, second_y);
  pen.curve(first, second, pen.visit(x, y));
}

void pen_close(hb_draw_funcs_t* /*functions*/, void* data, hb_draw_state_t* /*state*/,
               void* /*user*/) {
  if (Path* path = static_cast<OutlinePen*>(data)->path) {
    path->close();
  }
}

void trace_glyph(hb_font_t* font, GlyphId glyph, OutlinePen& pen) {
  const HarfBuzzOwned<hb_draw_funcs_t, hb_draw_funcs_destroy> functions(hb_draw_funcs_create());
  hb_draw_funcs_set_move_to_func(functions.get(), pen_straight<&Path::move_to>, nullptr, nullptr);
  hb_draw_funcs_set_line_to_func(functions.get(), pen_straight<&Path::line_to>, nullptr, nullptr);
  hb_draw_funcs_set_quadratic_to_func(functions.get(), pen_quadratic, nullptr, nullptr);
  hb_draw_funcs_set_cubic_to_func(functions.get(), pen_cubic, nullptr, nullptr);
  hb_draw_funcs_set_close_path_func(functions.get(), pen_close, nullptr, nullptr);
#if HB_VERSION_ATLEAST(7, 0, 0)
  hb_font_draw_glyph(font, glyph, functions.get(), &pen);
#else
  hb_font_get_glyph_shape(font, glyph, functions.get(), &pen);
#endif
}

} // namespace

OpenTypeFont::OpenTypeFont(Bytes data, unsigned index, FontInfo info)
    : data_(std::move(data)), index_(index), info_(std::move(info)),
      face_(open_face(data_.view(), index)), font_(hb_font_create(face_.get())),
      metrics_(read_metrics(face_.get())), has_pictures_(has_color_tables(face_.get())) {}

std::optional<GlyphId> OpenTypeFont::glyph(char32_t point) const {
  hb_codepoint_t id = 0;
  const bool found = hb_font_get_nominal_glyph(font_.get(), point, &id) != 0;
  return found ? std::optional(static_cast<GlyphId>(id)) : std::nullopt;
}

Em OpenTypeFont::advance(GlyphId glyph) const {
  return Em(hb_font_get_glyph_h_advance(font_.get(), glyph) / metrics_.units_per_em);
}

std::optional<Font::Bounds> OpenTypeFont::bounds(GlyphId glyph) const {
  if (const std::optional<Bounds>* known = bounds_.find(glyph)) {
    return *known;
  }
  OutlinePen pen;
  trace_glyph(font_.get(), glyph, pen);
  std::optional<Bounds>& box = bounds_[glyph];
  if (pen.low.x <= pen.high.x) {
    const auto em = [this](float units) { return Em(std::trunc(units) / metrics_.units_per_em); };
    box = {em(pen.low.x), em(pen.low.y), em(pen.high.x), em(pen.high.y)};
  }
  return box;
}

const Path& OpenTypeFont::outline(GlyphId glyph) const {
  const auto [entry, is_new] = outlines_.try_emplace(glyph);
  if (is_new) {
    OutlinePen pen{metrics_.units_per_em, &entry->second};
    trace_glyph(font_.get(), glyph, pen);
  }
  return entry->second;
}

bool OpenTypeFont::is_colored(GlyphId glyph) const {
  return has_pictures_ && is_color_glyph(*this, glyph);
}

Frame OpenTypeFont::picture(Engine& engine, GlyphId glyph, const Color& foreground) const {
  return draw_color_glyph(engine, *this, glyph, foreground);
}

} // namespace quoin::plugins
