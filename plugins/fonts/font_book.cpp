#include "font_book.h"

#include <quoin/support/ascii.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

constexpr std::array<std::string_view, 3> default_families{
    "Libertinus Serif", "New Computer Modern", "New Computer Modern Math"};

constexpr const char* how_to_get_defaults =
    "`quoin fonts --install-defaults` fetches the default fonts";

bool is_same_family(std::string_view first, std::string_view second) {
  return first.size() == second.size() && ascii_lowercase(first) == ascii_lowercase(second);
}

} // namespace

EditionFontBook::EditionFontBook(const Library& library)
    : library_(library), warns_(cast<bool>(library.setting("fonts.warn-of-substitutes"))) {}

FontCatalog& EditionFontBook::catalog() {
  std::optional<FontCatalog>& catalog =
      switches::revised_default_fonts.is_on(library_) ? revised_ : released_;
  return catalog ? *catalog : catalog.emplace(library_);
}

const Font* EditionFontBook::select(std::string_view family, FontVariant variant) {
  const Font* font = catalog().select(family, variant);
  if (font != nullptr && !is_same_family(family, font->info().family)) {
    for (const std::string_view usual : default_families) {
      if (is_same_family(family, usual)) {
        substitutes_[usual] = font->info().family;
      }
    }
  }
  return font;
}

const Font* EditionFontBook::select_fallback(const Font* like, FontVariant variant,
                                             std::string_view text) {
  const Font* font = catalog().select_fallback(like, variant, text);
  if (font == nullptr && like == nullptr && !trimmed(text).empty() && list().empty()) {
    throw Error("there is no font at all to set the text in")
        .hint(how_to_get_defaults)
        .hint("--font-path names a folder of fonts");
  }
  return font;
}

void EditionFontBook::warn_of_substitutes(Engine& engine) const {
  if (!warns_ || substitutes_.empty()) {
    return;
  }
  std::string pairs;
  for (const auto& [family, substitute] : substitutes_) {
    pairs += concat(pairs.empty() ? "" : ", ", substitute, " for ", family);
  }
  engine.warn(Span(), concat("default fonts are missing, so this uses ", pairs),
              {how_to_get_defaults});
}

} // namespace quoin::plugins
