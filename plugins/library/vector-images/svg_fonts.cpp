// The renderer finds its fonts through Fontconfig. It gets a configuration without the system's
// rules, so that a picture's text is set as the document's is, on any computer.
#include "svg_fonts.h"

#include "canvas.h"

#include <quoin/font.h>
#include <quoin/services/harfbuzz_fonts.h>

#include <glib.h>
#include <hb-ot.h>

#include <set>

namespace quoin::plugins {
namespace {

const FcChar8* as_fc_text(const std::string& text) {
  return reinterpret_cast<const FcChar8*>(text.c_str());
}

std::string xml_text(std::string_view text) {
  const Owned<char, g_free> escaped(
      g_markup_escape_text(text.data(), static_cast<gssize>(text.size())));
  return escaped.get();
}

/// What the font's file calls the family that the font book knows as `family`; empty if none.
std::string name_in_file(const Library& library, std::string_view family) {
  const Font* font = library.service<FontBook>().select(family, {});
  if (font == nullptr) {
    return {};
  }
  hb_face_t* face = hb_font_get_face(library.service<HarfBuzzFonts>().font(*font));
  std::array<char, 256> name{};
  for (const hb_ot_name_id_t id : {HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY, HB_OT_NAME_ID_FONT_FAMILY}) {
    auto size = static_cast<unsigned>(name.size());
    if (hb_ot_name_get_utf8(face, id, HB_LANGUAGE_INVALID, &size, name.data()) > 0) {
      return {name.data(), size};
    }
  }
  return {};
}

void add_folders(const Library& library, FcConfig* config) {
  const Value folders = library.setting("fonts.folders");
  for (const Str& folder : folders.is_none() ? OneOrMany<Str>() : cast<OneOrMany<Str>>(folders)) {
    FcConfigAppFontAddDir(config, as_fc_text(folder.string()));
  }
  const Owned<FcConfig, FcConfigDestroy> system(
      library.setting("fonts.system") != Value(false) ? FcInitLoadConfig() : nullptr);
  if (const Owned<FcStrList, FcStrListDone> list{system ? FcConfigGetFontDirs(system.get())
                                                        : nullptr}) {
    while (const FcChar8* folder = FcStrListNext(list.get())) {
      FcConfigAppFontAddDir(config, folder);
    }
  }
}

/// The book's families and substitutes that Fontconfig has no font for.
std::set<std::string> unknown_families(const Library& library, FcConfig* config) {
  std::set<std::string> names;
  for (FontInfo& info : library.service<FontBook>().list()) {
    names.insert(std::move(info.family));
  }
  const Value substitutes = library.setting("fonts.substitutes");
  for (const Dict::Entry& entry : substitutes.is(Kind::Dict) ? substitutes.as<Dict>() : Dict()) {
    names.insert(entry.key.string());
  }
  const FcFontSet* fonts = FcConfigGetFonts(config, FcSetApplication);
  for (int font = 0; fonts != nullptr && font < fonts->nfont; ++font) {
    FcChar8* name = nullptr;
    for (int index = 0;
         FcPatternGetString(fonts->fonts[font], FC_FAMILY, index, &name) == FcResultMatch;
         ++index) {
      names.erase(reinterpret_cast<const char*>(name));
    }
  }
  return names;
}

void add_rules(FcConfig* config, std::string_view rules) {
  FcConfigParseAndLoadFromMemory(config, as_fc_text(concat("<fontconfig>", rules, "</fontconfig>")),
                                 FcFalse);
}

} // namespace

FontSet make_font_set(const Library& library, std::span<const Str> families) {
  FontSet config(FcConfigCreate(), FcConfigDestroy);
  add_rules(
      config.get(),
      "<cachedir prefix='xdg'>fontconfig</cachedir><cachedir>/var/cache/fontconfig</cachedir>");
  add_folders(library, config.get());
  std::string rules;
  for (const std::string& family : unknown_families(library, config.get())) {
    rules += concat("<alias binding='same'><family>", xml_text(family), "</family><accept><family>",
                    xml_text(name_in_file(library, family)), "</family></accept></alias>");
  }
  rules += "<match><edit name='family' mode='append_last' binding='strong'>";
  for (const Str& family : families) {
    rules += concat("<string>", xml_text(name_in_file(library, family)), "</string>");
  }
  add_rules(config.get(),
            concat(rules, "<string>", xml_text(name_in_file(library, "Libertinus Serif")),
                   "</string></edit></match>"));
  return config;
}

} // namespace quoin::plugins
