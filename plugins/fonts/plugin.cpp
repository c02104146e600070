#include "font_book.h"
#include "providers.h"

#include <quoin/services/harfbuzz_fonts.h>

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

void declare_fonts(Registry& registry) {
  registry.font_provider("folders", make_folder_fonts);
  registry.font_provider("system", make_system_fonts);
  registry.service<FontBook, EditionFontBook>("fonts");
  registry.service<HarfBuzzFonts, SharedHarfBuzzFonts>("fonts");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_fonts);
