#include "canvas.h"

#include <quoin/services/vector_image.h>

#include <poppler.h>

namespace quoin::plugins {
namespace {

void draw_page(std::string_view file, cairo_t* context, void (*render)(PopplerPage*, cairo_t*)) {
  const Owned<GBytes, g_bytes_unref> bytes(g_bytes_new_static(file.data(), file.size()));
  const Owned<PopplerDocument, g_object_unref> document(
      poppler_document_new_from_bytes(bytes.get(), nullptr, nullptr));
  const Owned<PopplerPage, g_object_unref> page(
      document ? poppler_document_get_page(document.get(), 0) : nullptr);
  if (!page) {
    throw Error("could not draw a PDF image");
  }
  render(page.get(), context);
}

class PopplerPainter final : public PdfPainter {
public:
  Pixels draw_pixels(std::string_view file, Axes<double> size,
                     Axes<std::uint32_t> pixels) override {
    return plugins::draw_pixels(
        {size, [&](cairo_t* context) { draw_page(file, context, poppler_page_render); }}, pixels.x,
        pixels.y);
  }

  std::string draw_svg(std::string_view file, Axes<double> size) override {
    return plugins::draw_svg({size, [&](cairo_t* context) {
                                draw_page(file, context, poppler_page_render_for_printing);
                              }});
  }
};

void declare(Registry& registry) { registry.service<PdfPainter, PopplerPainter>("poppler"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
