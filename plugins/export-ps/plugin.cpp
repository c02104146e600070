#include <quoin/datetime.h>
#include <quoin/exporter.h>
#include <quoin/services/cairo_painter.h>

#include <cairo-ps.h>
#include <quoin/helpers/drawing.h>

namespace quoin::plugins {
namespace {

/// Cairo writes the present time, where the output should only depend on the compilation's.
void set_creation_date(std::string& file, std::int64_t now) {
  constexpr std::string_view comment = "%%CreationDate: ";
  const std::size_t start = file.find(comment);
  const auto [year, month, day] = Datetime::from_timestamp(now).date.value();
  if (start != std::string::npos) {
    file.replace(start, file.find('\n', start) - start,
                 concat(comment, year, month < 10 ? "-0" : "-", month, day < 10 ? "-0" : "-", day));
  }
}

class PostScriptExporter final : public Exporter {
public:
  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    std::string file;
    const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
        cairo_ps_surface_create_for_stream(append_to_string<cairo_status_t>, &file, 1, 1),
        cairo_surface_destroy);
    const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context(cairo_create(surface.get()),
                                                                     cairo_destroy);
    for (const std::size_t index : pages) {
      const Page& page = document.pages[index];
      const Rect sheet = sheet_of(page);
      cairo_ps_surface_set_size(surface.get(), std::max(sheet.size().x.to_pt(), 1.0),
                                std::max(sheet.size().y.to_pt(), 1.0));
      cairo_identity_matrix(context.get());
      cairo_translate(context.get(), -sheet.min.x.to_pt(), -sheet.min.y.to_pt());
      engine.library().service<CairoPainter>().draw_page(engine, context.get(), page, std::nullopt);
      cairo_show_page(context.get());
    }
    cairo_surface_finish(surface.get());
    if (const cairo_status_t status = cairo_surface_status(surface.get());
        status != CAIRO_STATUS_SUCCESS) {
      throw Error(concat("Cairo cannot write PostScript: ", cairo_status_to_string(status)));
    }
    set_creation_date(file, engine.now());
    output.begin_file(std::nullopt);
    output.write(file);
  }
};

void declare(Registry& registry) {
  registry.exporter("ps", "cairo",
                    [](const Library&) { return std::make_unique<PostScriptExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
