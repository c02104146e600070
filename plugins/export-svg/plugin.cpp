#include <quoin/draft/svg_writer.h>
#include <quoin/exporter.h>

namespace quoin::plugins {
namespace {

class SvgExporter final : public Exporter {
public:
  bool writes_single_pages() const override { return true; }

  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    const bool is_pretty = engine.library().setting("exporters.svg.pretty") == Value(true);
    for (const std::size_t index : pages) {
      engine.check_budget();
      const Page& page = document.pages[index];
      output.begin_file(index + 1);
      output.write(engine.library().service<SvgWriter>().write(
          engine, page.frame,
          {.background = page.fill.value_or(Paint(Color::luma(1))), .is_pretty = is_pretty}));
      output.write("\n");
    }
  }
};

void declare(Registry& registry) {
  registry.exporter("svg", "direct",
                    [](const Library&) { return std::make_unique<SvgExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
