// Reads static SVG into a scene: `Tree` parses the file and applies its style sheets, and `Builder`
// walks that. Only the results of filters are pixels.

#include "builder.h"

#include <quoin/draft/svg_writer.h>
#include <quoin/services/cairo_painter.h>
#include <quoin/services/vector_image.h>

namespace quoin::plugins::svg {
namespace {

class SvgImage final : public scene::Drawing {
public:
  SvgImage(Engine& engine, Bytes text, Builder::Picture picture, Hash hash, bool is_portable)
      : engine_(engine), text_(std::move(text)), picture_(std::move(picture)), hash_(hash),
        is_portable_(is_portable) {}

  ImageFormat format() const override { return ImageFormat::Svg; }
  std::string_view data() const override { return text_.view(); }
  Axes<double> natural_size() const override { return picture_.size; }
  std::optional<double> density() const override { return 96; }
  Hash hash() const override { return hash_; }
  const scene::Placed& scene() const override { return picture_.scene; }

  Pixels pixels(std::uint32_t width, std::uint32_t height) const override {
    const Transform to_pixels = Transform::scale(width / picture_.size.x, height / picture_.size.y);
    return engine_.library().service<CairoPainter>().draw_pixels(engine_, scene().moved(to_pixels),
                                                                 width, height);
  }
  std::string to_pdf() const override {
    return engine_.library().service<CairoPainter>().draw_pdf(engine_, scene(),
                                                              picture_.size.map(Abs::pt));
  }
  std::string to_svg() const override {
    if (is_portable_) {
      return std::string(data());
    }
    const std::string size =
        concat("width=\"", picture_.size.x, "\" height=\"", picture_.size.y, '"');
    return engine_.library().service<SvgWriter>().write(engine_, as_frame(), {.attributes = size});
  }

private:
  Frame as_frame() const {
    Frame frame = Frame::soft(picture_.size.map(Abs::pt));
    frame.push({}, ImageItem{Ref<const Image>(this), frame.size()});
    return frame;
  }

  /// It lives as long as the compiler, as the fonts in the scene do.
  Engine& engine_;
  Bytes text_;
  Builder::Picture picture_;
  Hash hash_;
  bool is_portable_;
};

class OwnSvgCodec final : public SvgCodec {
public:
  Ref<const Image> decode(Engine& engine, const Loaded& source,
                          std::span<const Str> families) override {
    Reading reading{engine, families};
    const Tree tree(engine, source, reading.omissions);
    Builder builder(reading, tree, source);
    Builder::Picture picture = builder.draw_picture();
    for (const std::string& message : reading.omissions.messages()) {
      engine.warn(source.span, message);
    }
    const bool is_portable = builder.is_portable() && tree.has_namespace();
    return make_ref<SvgImage>(engine, tree.text(), std::move(picture),
                              hash_all(source.data, reading.borrowed), is_portable);
  }

  std::optional<GlyphPicture> decode_glyph(Engine& engine, const GlyphRequest& request) override {
    Reading reading{engine};
    // One document often holds many glyphs.
    if (!font_document_ || font_source_.data.view() != request.document) {
      font_document_.reset();
      font_source_ = {Bytes(std::string(request.document))};
      font_document_.emplace(engine, font_source_, reading.omissions);
    }
    const Node* glyph = font_document_->find(concat("glyph", request.glyph));
    const scene::Placed drawn =
        glyph == nullptr ? scene::Placed()
                         : Builder(reading, *font_document_, font_source_)
                               .draw_glyph(*glyph, request.units_per_em, request.foreground);
    const Rect ink = drawn.bounds();
    if (!scene::has_area(ink) || !is_finite(ink.size())) {
      return std::nullopt;
    }
    const auto in_units = [](Abs length) { return length.to_pt(); };
    const Builder::Picture picture{drawn.moved(Transform::translate(-ink.min)),
                                   ink.size().map(in_units)};
    const Hash hash = hash_all(font_source_.data, request.glyph, request.foreground);
    return GlyphPicture{make_ref<SvgImage>(engine, font_document_->text(), picture, hash, false),
                        ink.min.map(in_units)};
  }

private:
  Loaded font_source_;
  std::optional<Tree> font_document_;
};

void declare_svg_images(Registry& registry) {
  registry.service<SvgCodec, OwnSvgCodec>("svg-images");
}

} // namespace
} // namespace quoin::plugins::svg

QUOIN_PLUGIN(quoin::plugins::svg::declare_svg_images);
