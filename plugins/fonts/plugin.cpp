#include "font_book.h"
#include "providers.h"

#include <quoin/services/harfbuzz_fonts.h>
#include <quoin/services/system_fonts.h>

namespace quoin::plugins {
namespace {

class SharedHarfBuzzFonts final : public HarfBuzzFonts {
public:
  hb_font_t* font(const Font& font) override {
    if (const auto* own = dynamic_cast<const OpenTypeFont*>(&font)) {
      return own->harfbuzz();
    }
    OwnedFont& opened = foreign_[hash_of(&font)];
    if (!opened) {
      opened = open_instance(open_face(font.data(), font.face_index()).get(), font.variations());
    }
    return opened.get();
  }

private:
  /// For the fonts of another plugin's font book.
  HashMap<OwnedFont> foreign_;
};

class FontconfigFolders final : public SystemFonts {
public:
  explicit FontconfigFolders(const Library& library) : library_(library) {}
  std::vector<std::string> folders() override { return system_font_folders(library_); }

private:
  const Library& library_;
};

void declare_fonts(Registry& registry) {
  registry.service<SystemFonts, FontconfigFolders>("fonts");
  registry.font_provider("folders", make_folder_fonts);
  registry.font_provider("system", make_system_fonts);
  registry.service<FontBook, EditionFontBook>("fonts");
  registry.service<HarfBuzzFonts, SharedHarfBuzzFonts>("fonts");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_fonts);
