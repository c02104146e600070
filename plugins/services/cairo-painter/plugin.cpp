#include "painter.h"
#include "patterns.h"
#include "scene_painter.h"

#include <quoin/limits.h>
#include <quoin/services/cairo_painter.h>

#include <cairo-pdf.h>

namespace quoin::plugins {
namespace {

class PagePainter final : public CairoPainter {
public:
  void draw_page(Engine& engine, cairo_t* context, const Page& page,
                 const std::optional<Paint>& blank) override {
    engine.check_budget();
    FramePainter painter(engine, context, faces_);
    const Rect sheet = sheet_of(page);
    Frame paper = Frame::hard(sheet.size());
    paper.push({}, ShapeItem{{Shape::Rectangle{sheet.size()}, page.fill.value_or(blank)}});
    Frame whole = Frame::hard(page.frame.size());
    whole.push_frame(sheet.min, std::move(paper));
    whole.push_frame({}, page.frame);
    painter.draw_frame(whole, {});
    require_success(cairo_status(context));
  }

  Pixels draw_pixels(Engine& engine, const scene::Placed& scene, std::uint32_t width,
                     std::uint32_t height) override {
    if (std::uint64_t{width} * height > limits::image_pixels) {
      throw Error(concat("an image of ", width, " by ", height, " pixels is too large to draw"));
    }
    const SurfaceHandle surface(cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, static_cast<int>(width), static_cast<int>(height)));
    draw_on(engine, surface, scene);
    return pixels_of(surface.get());
  }

  std::string draw_pdf(Engine& engine, const scene::Placed& scene, Size size) override {
    std::string file;
    const SurfaceHandle surface(cairo_pdf_surface_create_for_stream(
        append_to_string<cairo_status_t>, &file, size.x.to_pt(), size.y.to_pt()));
    // Cairo would write the present time.
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE,
                                   "1970-01-01T00:00:00");
    draw_on(engine, surface, scene);
    cairo_surface_finish(surface.get());
    require_success(cairo_surface_status(surface.get()));
    return file;
  }

private:
  void draw_on(Engine& engine, const SurfaceHandle& surface, const scene::Placed& scene) {
    const ContextHandle context(cairo_create(surface.get()));
    draw_scene(engine, context.get(), faces_, scene);
    require_success(cairo_status(context.get()));
  }

  Faces faces_;
};

void declare(Registry& registry) { registry.service<CairoPainter, PagePainter>("cairo"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
