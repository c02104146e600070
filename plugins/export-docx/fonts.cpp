#include "fonts.h"

#include <quoin/font.h>

namespace quoin::docx {
namespace {

/// ECMA-376 has the first 32 bytes of a font combined with the bytes of a key. It hides nothing, so
/// one key serves all.
constexpr std::string_view font_key = "{51515151-5151-5151-5151-515151515151}";

std::string obfuscated(std::string_view font) {
  constexpr std::size_t length = 32;
  std::string bytes(font);
  for (char& byte : std::span(bytes).first(std::min(length, bytes.size()))) {
    byte ^= 0x51;
  }
  return bytes;
}

/// Many fonts, Libertinus among them, leave their classification blank, so the name counts too.
bool has_serifs(const FontInfo& font) {
  const auto is_in_name = [&](const char* word) {
    return font.family.find(word) != std::string::npos;
  };
  constexpr std::array signs{"Serif", "Roman", "Times", "Garamond", "Computer Modern"};
  return !is_in_name("Sans") && (font.is_serif || std::ranges::any_of(signs, is_in_name));
}

std::string substitute_for(const FontInfo& font) {
  const auto [name, kind] = font.is_monospace  ? std::pair("Courier New", "modern")
                            : has_serifs(font) ? std::pair("Times New Roman", "roman")
                                               : std::pair("Arial", "swiss");
  return concat(property("altName", name), property("family", kind),
                property("pitch", font.is_monospace ? "fixed" : "variable"));
}

} // namespace

void FontTable::use(const Look& look) {
  if (look.font != nullptr) {
    const std::size_t face = (look.is_bold ? 1 : 0) + (look.is_italic ? 2 : 0);
    const Font*& known = families_[look.font->info().family].at(face);
    known = known != nullptr ? known : look.font;
  }
}

std::string FontTable::xml(bool embeds, Package& package, Relations& relations) const {
  constexpr std::array faces{"Regular", "Bold", "Italic", "BoldItalic"};
  std::string xml;
  for (const auto& [family, fonts] : families_) {
    const Font* any =
        *std::ranges::find_if(fonts, [](const Font* font) { return font != nullptr; });
    xml += concat("<w:font w:name=\"", escape_xml(family), "\">", substitute_for(any->info()));
    for (std::size_t face = 0; embeds && face < faces.size(); ++face) {
      // Readers take no collections.
      if (const Font* font = fonts.at(face); font != nullptr && !font->data().starts_with("ttcf")) {
        const std::string path =
            package.add_file("fonts/font", {"odttf", obfuscated(font->data())});
        xml += concat("<w:embed", faces.at(face), " r:id=\"", relations.add("font", path),
                      "\" w:fontKey=\"", font_key, "\"/>");
      }
    }
    xml += "</w:font>";
  }
  return part_xml("w:fonts", xml);
}

} // namespace quoin::docx
