#include "open_type_font.h"

#include "axes.h"
#include "color_glyphs.h"

#include <quoin/frame.h>
#include <quoin/support/switches.h>

#include <algorithm>
#include <hb-ot.h>

namespace quoin::plugins {
namespace {

/// Turns a metric in font units into ems, with what the font's instance adds to it.
struct MetricScale {
  hb_font_t* font;
  double units_per_em;

  Em operator()(int units, hb_ot_metrics_tag_t metric) const {
    const double variation = hb_ot_metrics_get_variation(font, metric);
    return Em(std::trunc(units + variation) / units_per_em);
  }
};

void read_line_metrics(FontMetrics& metrics, const MetricScale& em, TableView os2, TableView post) {
  const Em fallback(0.06);
  const Em strike_thickness =
      os2.empty() ? fallback : em(os2.i16(26), HB_OT_METRICS_TAG_STRIKEOUT_SIZE);
  const Em underline_thickness =
      post.empty() ? strike_thickness : em(post.i16(10), HB_OT_METRICS_TAG_UNDERLINE_SIZE);
  metrics.strikethrough =
      os2.empty() ? FontMetrics::Line{Em(0.25), underline_thickness}
                  : FontMetrics::Line{em(os2.i16(28), HB_OT_METRICS_TAG_STRIKEOUT_OFFSET),
                                      strike_thickness};
  metrics.underline = {post.empty() ? Em(-0.2)
                                    : em(post.i16(8), HB_OT_METRICS_TAG_UNDERLINE_OFFSET),
                       underline_thickness};
  metrics.overline = {metrics.cap_height + Em(0.1), underline_thickness};
}

void read_script_metrics(FontMetrics& metrics, const MetricScale& em, TableView os2) {
  metrics.subscript = {em(os2.i16(10), HB_OT_METRICS_TAG_SUBSCRIPT_EM_X_SIZE),
                       em(os2.i16(12), HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_SIZE),
                       em(os2.i16(14), HB_OT_METRICS_TAG_SUBSCRIPT_EM_X_OFFSET),
                       -em(os2.i16(16), HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_OFFSET)};
  metrics.superscript = {em(os2.i16(18), HB_OT_METRICS_TAG_SUPERSCRIPT_EM_X_SIZE),
                         em(os2.i16(20), HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_SIZE),
                         em(os2.i16(22), HB_OT_METRICS_TAG_SUPERSCRIPT_EM_X_OFFSET),
                         em(os2.i16(24), HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_OFFSET)};
}

FontMetrics read_metrics(hb_font_t* font) {
  hb_face_t* face = hb_font_get_face(font);
  const TableView os2 = find_table(face, "OS/2");
  const TableView header = find_table(face, "hhea");
  FontMetrics metrics;
  metrics.units_per_em = hb_face_get_upem(face);
  const MetricScale em{font, metrics.units_per_em};
  metrics.ascender =
      em(os2.empty() ? header.i16(4) : os2.i16(68), HB_OT_METRICS_TAG_HORIZONTAL_ASCENDER);
  metrics.descender =
      em(os2.empty() ? header.i16(6) : os2.i16(70), HB_OT_METRICS_TAG_HORIZONTAL_DESCENDER);
  const auto height_at = [&](std::size_t offset, hb_ot_metrics_tag_t metric) {
    return os2.u16(0) >= 2 && os2.i16(offset) > 0 ? em(os2.i16(offset), metric) : metrics.ascender;
  };
  metrics.x_height = height_at(86, HB_OT_METRICS_TAG_X_HEIGHT);
  metrics.cap_height = height_at(88, HB_OT_METRICS_TAG_CAP_HEIGHT);
  read_line_metrics(metrics, em, os2, find_table(face, "post"));
  if (!os2.empty()) {
    read_script_metrics(metrics, em, os2);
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

OwnedFont open_instance(hb_face_t* face, std::span<const FontVariation> variations) {
  OwnedFont font(hb_font_create(face));
  std::vector<hb_variation_t> settings;
  for (const auto& [tag, value] : variations) {
    settings.push_back({tag, value});
  }
  hb_font_set_variations(font.get(), settings.data(), static_cast<unsigned>(settings.size()));
  return font;
}

OpenTypeFont::OpenTypeFont(const Library& library, Bytes data, unsigned index, FontInfo info)
    : library_(library), origin_(*this), data_(std::move(data)), index_(index),
      info_(std::move(info)), face_(open_face(data_.view(), index)),
      font_(hb_font_create(face_.get())), metrics_(read_metrics(font_.get())),
      has_pictures_(has_color_tables(face_.get())) {}

OpenTypeFont::OpenTypeFont(const OpenTypeFont& origin, std::vector<FontVariation> variations)
    : library_(origin.library_), origin_(origin), variations_(std::move(variations)),
      data_(origin.data_), index_(origin.index_), info_(origin.info_),
      face_(hb_face_reference(origin.face_.get())), font_(open_instance(face_.get(), variations_)),
      metrics_(read_metrics(font_.get())), has_pictures_(origin.has_pictures_) {}

const Font& OpenTypeFont::instance(FontVariant variant, Abs size,
                                   std::span<const FontVariation> custom) const {
  if (info_.axes.empty()) {
    return *this;
  }
  std::vector<FontVariation> requests;
  if (switches::automatic_font_axes.is_on(library_)) {
    requests = automatic_variations(info_, variant, size);
  }
  requests.insert(requests.end(), custom.begin(), custom.end());
  std::vector<FontVariation> settled = settle_variations(info_.axes, requests);
  if (settled.empty()) {
    return origin_;
  }
  std::unique_ptr<OpenTypeFont>& known = origin_.instances_[hash_of(settled)];
  if (!known) {
    known = std::make_unique<OpenTypeFont>(origin_, std::move(settled));
  }
  return *known;
}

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
