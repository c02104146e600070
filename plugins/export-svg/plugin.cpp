#include "picture.h"

#include <quoin/exporter.h>

namespace quoin::plugins {
namespace {

class DirectSvgWriter final : public SvgWriter {
public:
  std::string write(Engine& engine, const Frame& frame, const Options& options) override {
    return Picture(engine, options).write(frame);
  }
};

class SvgExporter final : public Exporter {
public:
  bool writes_single_pages() const override { return true; }

  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    for (const std::size_t index : pages) {
      engine.check_budget();
      const Page& page = document.pages[index];
      output.begin_file(index + 1);
      output.write(Picture(engine, {.background = page.fill.value_or(Paint(Color::luma(1)))})
                       .write(page.frame));
    }
  }
};

void declare(Registry& registry) {
  registry.service<SvgWriter, DirectSvgWriter>("direct");
  registry.exporter("svg", "direct",
                    [](const Library&) { return std::make_unique<SvgExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
