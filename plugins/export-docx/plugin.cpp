// Word documents, by ECMA-376. This plugin uses only the installed SDK.

#include "writer.h"

namespace quoin::docx {
namespace {

class WordExporter final : public flowing::Exporter {
public:
  bool has_pages() const override { return true; }

  void write_tree(Engine& engine, const flowing::Tree& tree, Output& output) override {
    const std::optional<Bytes> reference =
        flowing::file_from_setting(engine, "exporters.docx.reference");
    const bool embeds_fonts = cast<bool>(engine.library().setting("exporters.docx.embed-fonts"));
    const std::string archive = engine.library().service<flowing::Reader>().archive(
        Writer(engine, tree).write(reference ? styles_in(*reference) : "", embeds_fonts));
    output.begin_file(std::nullopt);
    output.write(archive);
  }
};

void declare(Registry& registry) {
  registry.exporter("docx", "direct",
                    [](const Library&) { return std::make_unique<WordExporter>(); });
}

} // namespace
} // namespace quoin::docx

QUOIN_PLUGIN(quoin::docx::declare);
