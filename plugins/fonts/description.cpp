// Reads a font's family, variant and coverage.
//
// The family is the legacy family name (at most four styles each) less its trailing style words.
// The typographic family name would be simpler, but many fonts lack it, and others use it to join
// optical sizes that nothing else tells apart.
#include "description.h"

#include "axes.h"
#include "table.h"

#include <quoin/unicode.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

enum class NameId : std::uint8_t { Family = 1, Full = 4, PostScript = 6 };

std::string decode_utf16(TableView text) {
  std::string result;
  for (std::size_t at = 0; at + 1 < text.size(); at += 2) {
    char32_t point = text.u16(at);
    if (point >= 0xD800 && point < 0xDC00) {
      at += 2;
      point = 0x10000 + ((point & 0x3FFU) << 10 | (text.u16(at) & 0x3FFU));
    }
    append_utf8(result, point >= 0xD800 && point < 0xE000 ? U'\uFFFD' : point);
  }
  return result;
}

std::string decode_mac_roman(std::string_view text) {
  constexpr std::u16string_view upper_half =
      u"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
      u"¿¡¬√ƒ≈∆«»…\u00A0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";
  static_assert(upper_half.size() == 128);
  std::string result;
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    append_utf8(result, code < 0x80 ? code : upper_half[code - 0x80]);
  }
  return result;
}

/// The first record of this kind in a known encoding; empty if there is none.
std::string read_name(TableView names, NameId id) {
  for (std::size_t index = 0; index < names.u16(2); ++index) {
    const TableView record = names.from(6 + 12 * index);
    if (record.u16(6) != static_cast<std::uint16_t>(id)) {
      continue;
    }
    const std::string_view text =
        names.from(names.u16(4)).from(record.u16(10)).bytes().substr(0, record.u16(8));
    const unsigned platform = record.u16(0);
    const unsigned encoding = record.u16(2);
    if (platform == 0 || (platform == 3 && encoding <= 1)) {
      return decode_utf16(TableView(text));
    }
    if (platform == 1 && encoding == 0) {
      return decode_mac_roman(text);
    }
  }
  return {};
}

constexpr std::string_view style_words[] = {
    "normal", "italic",  "oblique",    "slanted",  "thin",  "th",     "hairline",  "light",
    "lt",     "regular", "medium",     "med",      "md",    "bold",   "bd",        "demi",
    "extb",   "black",   "blk",        "bk",       "heavy", "narrow", "condensed", "cond",
    "cn",     "cd",      "compressed", "expanded", "exp"};
constexpr std::string_view variable_words[] = {"variable", "var", "vf"};
constexpr std::string_view degree_words[] = {"extra", "ext",  "ex",  "x",     "semi", "sem",
                                             "sm",    "demi", "dem", "ultra", "ult"};

bool drop_last_word(std::string_view& text, std::span<const std::string_view> words) {
  const auto found =
      std::ranges::find_if(words, [&](std::string_view word) { return text.ends_with(word); });
  text.remove_suffix(found != words.end() ? found->size() : 0);
  return found != words.end();
}

bool drop_separator(std::string_view& text) {
  constexpr std::string_view separators[] = {" ", "-", "_"};
  return drop_last_word(text, separators);
}

/// `name` without one group of style words at its end, such as " Extra Bold" or "-BoldItalic".
std::string_view without_style_group(std::string_view name, bool drops_variable_words) {
  std::string_view rest = name;
  while (drop_last_word(rest, style_words) ||
         (drops_variable_words && drop_last_word(rest, variable_words))) {
  }
  if (rest.size() == name.size()) {
    return name;
  }
  if (drop_separator(rest)) {
    name = rest;
  }
  return drop_last_word(rest, degree_words) && drop_separator(rest) ? rest : name;
}

std::string trim_family(std::string_view name, bool drops_variable_words) {
  name.remove_prefix(std::min(name.find_first_not_of(" ."), name.size()));
  name = name.substr(0, name.find_last_not_of(' ') + 1);
  const std::string lower = ascii_lowercase(name);
  std::string_view kept = lower;
  for (std::size_t size = std::string::npos; kept.size() < size;) {
    size = kept.size();
    kept = without_style_group(kept, drops_variable_words);
  }
  return std::string(name.substr(0, kept.size()));
}

FontVariant read_variant(TableView os2, const std::string& full_name) {
  constexpr std::uint16_t widths[] = {500, 625, 750, 875, 1000, 1125, 1250, 1500, 2000};
  const auto is_named = [&](const char* word) { return full_name.find(word) != std::string::npos; };
  const unsigned selection = os2.u16(62);
  FontVariant variant;
  if ((selection & 1U) != 0 || is_named("italic")) {
    variant.style = FontStyle::Italic;
  } else if ((os2.u16(0) >= 4 && (selection & 0x200U) != 0) || is_named("oblique") ||
             is_named("slanted")) {
    variant.style = FontStyle::Oblique;
  }
  if (!os2.empty()) {
    variant.weight = std::clamp<std::uint16_t>(os2.u16(4), 100, 900);
  }
  if (const unsigned width = os2.u16(6); width >= 1 && width <= std::size(widths)) {
    variant.stretch = widths[width - 1];
  }
  return variant;
}

/// The Computer Modern revivals name neither their optical sizes nor their light weights usably.
void correct_computer_modern(FontInfo& info, std::string_view name) {
  const std::string_view stem = name.substr(0, name.find('-'));
  const std::size_t digits = std::min(stem.find_first_of("0123456789"), stem.size());
  const std::string_view design = stem.substr(0, digits);
  const std::string_view size = stem.substr(digits);
  const std::string size_suffix = size.empty() || size == "10" ? "" : concat(' ', size);
  if (design.starts_with("NewCM")) {
    const std::string_view kind = design == "NewCMSansMath" ? "Sans Math" : design.substr(5);
    info.family = concat("New Computer Modern", kind.empty() ? "" : " ", kind, size_suffix);
    if (name.find("-Book") != std::string_view::npos) {
      info.variant.weight = 450;
    }
    if (name.ends_with("Oblique")) {
      info.variant.style = FontStyle::Oblique;
    }
  } else if (design == "LMRoman" || design == "LMRomanSlant" || design == "LMSans" ||
             design == "LMMono") {
    info.family += size_suffix;
  } else if (design == "LMMonoLt" || design == "LMMonoLtCond" || design == "LMMonoPropLt") {
    info.variant.weight = name.find("-Bold") != std::string_view::npos ? 700 : 300;
    info.variant.stretch = design == "LMMonoLtCond" ? 666 : info.variant.stretch;
  }
}

/// Mends widespread fonts whose own data would make them indistinguishable from another.
void correct_known_faults(FontInfo& info, std::string_view name) {
  correct_computer_modern(info, name);
  if (name == "Arial-Black") {
    info.variant.weight = 900;
  } else if (name == "FandolHei-Bold" || name == "FandolSong-Bold") {
    info.variant.weight = 700;
  } else if (name.starts_with("ArchivoNarrow-")) {
    info.family = "Archivo Narrow";
  } else if (name.starts_with("NotoNaskhArabicUI")) {
    info.family = "Noto Naskh Arabic UI";
  } else if (name.starts_with("NotoSansSoraSompeng")) {
    info.family = "Noto Sans Sora Sompeng";
  } else if (name.starts_with("NotoSans-Display")) {
    info.family = "Noto Sans Display";
  } else if (name.starts_with("NotoSerif-Display")) {
    info.family = "Noto Serif Display";
  } else if (name == "SimSun-ExtB") {
    info.family = name;
  } else if (name.starts_with("STKaitiSC-") || name.starts_with("STKaitiTC-")) {
    info.variant.weight = name.ends_with("Black") ? 900 : name.ends_with("Bold") ? 700 : 400;
  }
}

std::string read_coverage(hb_face_t* face) {
  const HarfBuzzOwned<hb_set_t, hb_set_destroy> points(hb_set_create());
  hb_face_collect_unicodes(face, points.get());
  std::string coverage;
  hb_codepoint_t first = HB_SET_VALUE_INVALID;
  hb_codepoint_t last = HB_SET_VALUE_INVALID;
  while (hb_set_next_range(points.get(), &first, &last) != 0) {
    const std::uint32_t range[] = {first, last + 1};
    coverage.append(reinterpret_cast<const char*>(range), sizeof range);
  }
  return coverage;
}

/// Whether all tables lie inside the file. HarfBuzz would take the others as empty, and the font's
/// glyphs would be blank.
bool is_whole(TableView file, unsigned index) {
  const bool is_collection = file.bytes().starts_with("ttcf");
  const TableView directory =
      is_collection ? file.from(file.u32(12 + 4 * std::size_t{index})) : file;
  for (std::size_t table = 0; table < directory.u16(4); ++table) {
    const TableView record = directory.from(12 + 16 * table);
    if (std::size_t{record.u32(8)} + record.u32(12) > file.size()) {
      return false;
    }
  }
  return true;
}

std::optional<FaceDescription> describe_face(std::string_view data, unsigned index) {
  if (!is_whole(TableView(data), index)) {
    return std::nullopt;
  }
  const OwnedFace face = open_face(data, index);
  const TableView names = find_table(face.get(), "name");
  const TableView os2 = find_table(face.get(), "OS/2");
  FontInfo info;
  info.family = trim_family(read_name(names, NameId::Family), false);
  info.variant = read_variant(os2, ascii_lowercase(read_name(names, NameId::Full)));
  info.is_monospace = find_table(face.get(), "post").u32(12) != 0;
  // PANOSE: a Latin text face with one of the serif styles.
  info.is_serif = os2.u8(32) == 2 && os2.u8(33) >= 2 && os2.u8(33) <= 10;
  info.is_math = !find_table(face.get(), "MATH").empty();
  info.is_variable = !find_table(face.get(), "fvar").empty();
  info.axes = read_axes(find_table(face.get(), "fvar"));
  correct_known_faults(info, read_name(names, NameId::PostScript));
  if (info.family.empty() || find_table(face.get(), "head").empty() ||
      hb_face_get_glyph_count(face.get()) == 0) {
    return std::nullopt;
  }
  const bool names_variability = trim_family(info.family, true) != trim_family(info.family, false);
  std::string joint_family = names_variability ? trim_family(info.family, true) : info.family;
  return FaceDescription{std::move(info), std::move(joint_family), index,
                         read_coverage(face.get())};
}

} // namespace

std::vector<FaceDescription> describe_faces(std::string_view data) {
  std::vector<FaceDescription> faces;
  const unsigned count = hb_face_count(borrow_as_blob(data).get());
  for (unsigned index = 0; index < count; ++index) {
    if (std::optional<FaceDescription> face = describe_face(data, index)) {
      faces.push_back(*std::move(face));
    }
  }
  return faces;
}

bool coverage_contains(std::string_view coverage, char32_t point) {
  std::size_t low = 0;
  std::size_t high = coverage.size() / sizeof(std::uint32_t);
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    std::uint32_t boundary = 0;
    std::memcpy(&boundary, coverage.data() + middle * sizeof boundary, sizeof boundary);
    if (boundary <= point) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low % 2 == 1;
}

} // namespace quoin::plugins
