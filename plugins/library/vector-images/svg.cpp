#include "canvas.h"
#include "svg_fonts.h"
#include "svg_links.h"
#include "svg_text.h"

#include <quoin/operators.h>
#include <quoin/services/vector_image.h>

#include <librsvg/rsvg.h>
#include <pango/pangocairo.h>
#include <pango/pangofc-fontmap.h>

namespace quoin::plugins {
namespace {

constexpr double pixels_per_inch = 96;

using SvgHandle = Owned<RsvgHandle, g_object_unref>;

void check_svg(GError* problem) {
  if (const Owned<GError, g_error_free> owned{problem}) {
    throw Error(concat("could not read this SVG image: ", problem->message));
  }
}

/// Requires a text that Expat has checked, with its entities.
SvgHandle open_svg(std::string_view text, std::string_view style_sheet) {
  // Without this flag, an embedded picture could not pass 10 MB.
  const auto flags =
      static_cast<RsvgHandleFlags>(RSVG_HANDLE_FLAG_UNLIMITED | RSVG_HANDLE_FLAG_KEEP_IMAGE_DATA);
  const Owned<GInputStream, g_object_unref> stream(
      g_memory_input_stream_new_from_data(text.data(), static_cast<gssize>(text.size()), nullptr));
  GError* problem = nullptr;
  SvgHandle handle(
      rsvg_handle_new_from_stream_sync(stream.get(), nullptr, flags, nullptr, &problem));
  check_svg(problem);
  rsvg_handle_set_dpi(handle.get(), pixels_per_inch);
  if (!style_sheet.empty()) {
    rsvg_handle_set_stylesheet(handle.get(), reinterpret_cast<const guint8*>(style_sheet.data()),
                               style_sheet.size(), nullptr);
  }
  return handle;
}

/// Nothing for a percentage, which is relative to the view box.
std::optional<double> in_pixels(RsvgLength length) {
  // In the order of `RsvgUnit`, from pixels on. The font size is 12 pixels.
  constexpr std::array<double, 8> factors{1,
                                          12,
                                          6,
                                          pixels_per_inch,
                                          pixels_per_inch / 2.54,
                                          pixels_per_inch / 25.4,
                                          pixels_per_inch / 72,
                                          pixels_per_inch / 6};
  const auto index = static_cast<std::size_t>(length.unit) - RSVG_UNIT_PX;
  return index < factors.size() ? std::optional(length.length * factors.at(index)) : std::nullopt;
}

class SvgImage final : public Image {
public:
  SvgImage(std::string text, std::string style_sheet, FontSet fonts, Hash families)
      : text_(std::move(text)), style_sheet_(std::move(style_sheet)), fonts_(std::move(fonts)),
        hash_(hash_all(text_, families)) {
    measure(open());
    if (!(size_.x > 0 && size_.y > 0) || !std::isfinite(size_.x * size_.y)) {
      throw Error("this SVG image has no valid size")
          .hint("give it a `width` and `height`, or a `viewBox`");
    }
  }

  ImageFormat format() const override { return ImageFormat::Svg; }
  std::string_view data() const override { return text_; }
  Axes<double> natural_size() const override { return size_; }
  std::optional<double> density() const override { return pixels_per_inch; }
  Hash hash() const override { return hash_; }
  Pixels pixels(std::uint32_t width, std::uint32_t height) const override {
    return draw_pixels({size_, [this](cairo_t* context) { draw(context); }}, width, height);
  }
  std::string to_pdf() const override {
    const bool has_pixel_effects =
        std::ranges::any_of(std::array{"filter", "mask", "pattern"}, [this](const char* word) {
          return text_.find(word) != std::string::npos;
        });
    return draw_pdf({size_, [this](cairo_t* context) { draw(context); }, has_pixel_effects});
  }
  /// Text is turned into outlines, since the viewer may lack its fonts.
  std::string to_svg() const override {
    return fonts_ ? draw_svg({size_, [this](cairo_t* context) { draw(context); }}) : text_;
  }

private:
  /// A handle belongs to one thread, so each use opens its own.
  SvgHandle open() const {
    if (fonts_) {
      pango_fc_font_map_set_config(PANGO_FC_FONT_MAP(pango_cairo_font_map_get_default()),
                                   fonts_.get());
    }
    return open_svg(text_, style_sheet_);
  }

  void measure(const SvgHandle& handle) {
    RsvgLength width{};
    RsvgLength height{};
    gboolean has_box = FALSE;
    RsvgRectangle box{};
    rsvg_handle_get_intrinsic_dimensions(handle.get(), nullptr, &width, nullptr, &height, &has_box,
                                         &box);
    const Axes<double> whole =
        has_box != 0 ? Axes<double>{box.width, box.height} : Axes<double>{100, 100};
    size_ = viewport_ = {in_pixels(width).value_or(width.length * whole.x),
                         in_pixels(height).value_or(height.length * whole.y)};
    if (has_box != 0 || (in_pixels(width) && in_pixels(height))) {
      return;
    }
    // With nothing to go by, the picture reaches as far as its content.
    const RsvgRectangle viewport{0, 0, viewport_.x, viewport_.y};
    RsvgRectangle content{};
    if (rsvg_handle_get_geometry_for_layer(handle.get(), nullptr, &viewport, nullptr, &content,
                                           nullptr) != 0 &&
        content.width > 0 && content.height > 0) {
      size_ = {content.x + content.width, content.y + content.height};
    }
  }

  void draw(cairo_t* context) const {
    const RsvgRectangle viewport{0, 0, viewport_.x, viewport_.y};
    GError* problem = nullptr;
    rsvg_handle_render_document(open().get(), context, &viewport, &problem);
    check_svg(problem);
  }

  std::string text_;

  std::string style_sheet_;
  /// Null for a picture without text.
  FontSet fonts_;
  Hash hash_;
  Axes<double> size_;
  /// What percentages refer to.
  Axes<double> viewport_;
};

/// The ink of one glyph in a font's document.
class SvgGlyph final : public Image {
public:
  explicit SvgGlyph(const SvgCodec::GlyphRequest& request)
      : text_(unpack_svg({Bytes(std::string(request.document))})),
        id_(concat("#glyph", request.glyph)),
        style_sheet_(concat("svg:root { color: ", request.foreground.to_hex(), " }")),
        em_square_{0, 0, request.units_per_em, request.units_per_em} {
    GError* problem = nullptr;
    rsvg_handle_get_geometry_for_layer(open_svg(text_, style_sheet_).get(), id_.c_str(),
                                       &em_square_, &ink_, nullptr, &problem);
    check_svg(problem);
  }

  const RsvgRectangle& ink() const { return ink_; }

  ImageFormat format() const override { return ImageFormat::Svg; }
  std::string_view data() const override { return text_; }
  Axes<double> natural_size() const override { return {ink_.width, ink_.height}; }
  std::optional<double> density() const override { return std::nullopt; }
  Hash hash() const override { return hash_all(text_, id_, style_sheet_); }
  Pixels pixels(std::uint32_t width, std::uint32_t height) const override {
    return draw_pixels({natural_size(), [this](cairo_t* context) { draw(context); }}, width,
                       height);
  }
  std::string to_pdf() const override {
    return draw_pdf({natural_size(), [this](cairo_t* context) { draw(context); }, true});
  }
  std::string to_svg() const override {
    return draw_svg({natural_size(), [this](cairo_t* context) { draw(context); }});
  }

private:
  void draw(cairo_t* context) const {
    GError* problem = nullptr;
    cairo_translate(context, -ink_.x, -ink_.y);
    rsvg_handle_render_layer(open_svg(text_, style_sheet_).get(), context, id_.c_str(), &em_square_,
                             &problem);
    check_svg(problem);
  }

  std::string text_;
  std::string id_;
  std::string style_sheet_;
  RsvgRectangle em_square_;
  RsvgRectangle ink_{};
};

class RsvgCodec final : public SvgCodec {
public:
  explicit RsvgCodec(const Library& library) : library_(library) {}

  std::optional<GlyphPicture> decode_glyph(const GlyphRequest& request) override {
    const Ref<SvgGlyph> glyph = make_ref<SvgGlyph>(request);
    const RsvgRectangle& ink = glyph->ink();
    return ink.width > 0 && ink.height > 0 ? std::optional(GlyphPicture{glyph, {ink.x, ink.y}})
                                           : std::nullopt;
  }

  Ref<const Image> decode(Engine& engine, const Loaded& source,
                          std::span<const Str> families) override {
    SelfContainedSvg svg = embed_links(engine, source);
    if (!svg.has_text) {
      return make_ref<SvgImage>(std::move(svg.text), "", nullptr, 0);
    }
    FontSet& fonts = font_sets_[hash_of(families)];
    if (!fonts) {
      fonts = make_font_set(library_, families);
    }
    if (svg.has_text_on_path) {
      engine.warn(source.span, "the text that follows a path in this SVG image is left out",
                  {"convert that text to outlines in the program that made the picture"});
    }
    return make_ref<SvgImage>(spread_letters(svg.text), text_style_sheet(first_metrics(families)),
                              fonts, hash_of(families));
  }

private:
  FontMetrics first_metrics(std::span<const Str> families) const {
    for (const Str& family : families) {
      if (const Font* font = library_.service<FontBook>().select(family, {})) {
        return font->metrics();
      }
    }
    return {.ascender = Em(0.8), .x_height = Em(0.5), .descender = Em(-0.2)};
  }

  const Library& library_;
  /// By the families that they fall back on.
  HashMap<FontSet> font_sets_;
};

void declare_svg_images(Registry& registry) { registry.service<SvgCodec, RsvgCodec>("librsvg"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_svg_images);
