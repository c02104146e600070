#include "fonts.h"

#include "font_program.h"
#include "winding.h"

#include <quoin/frame.h>
#include <quoin/operators.h>

#include <map>
#include <quoin/helpers/win_ansi.h>
#include <quoin/unicode.h>

namespace quoin::plugins::pdf {
namespace {

constexpr std::string_view identity_system =
    "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>";

std::string code_of(const Character& character) {
  std::string code = "<";
  put_hex(code, character.code, character.code < Subset::first_wide_code ? 2 : 4);
  return code + '>';
}

/// A CMap from a subset's codes, of which `lines` are the mappings of the given `kind`.
///
/// MuPDF 1.21 finds no text for a CID that is not also a number in one of the ranges of codes. With
/// `has_high_cids`, there is a range for that, of codes that are never used.
std::string cmap(const Subset& subset, std::string_view name, std::string_view kind,
                 std::span<const std::string> lines, bool has_high_cids) {
  constexpr std::size_t lines_per_block = 100;
  const bool is_unicode = kind == "bfchar";
  std::string out =
      concat("/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n/CIDSystemInfo 3 dict "
             "dup begin\n"
             "/Registry(Adobe)def\n/Ordering(",
             is_unicode ? "UCS" : "Identity", ")def\n/Supplement 0 def\nend def\n/CMapName/", name,
             " def\n/CMapType ", is_unicode ? 2 : 1, " def\n/WMode 0 def\n",
             subset.picture_color ? "1 begincodespacerange\n<00> <FF>"
             : has_high_cids ? "3 begincodespacerange\n<01> <BF>\n<C000> <FFFF>\n<000000> <00FFFF>"
                             : "2 begincodespacerange\n<00> <BF>\n<C000> <FFFF>",
             "\nendcodespacerange\n");
  while (!lines.empty()) {
    const std::span<const std::string> block = lines.first(std::min(lines.size(), lines_per_block));
    out += concat(block.size(), " begin", kind, '\n');
    for (const std::string& line : block) {
      out += line + '\n';
    }
    out += concat("end", kind, '\n');
    lines = lines.subspan(block.size());
  }
  return out + "endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend";
}

Object add_text_map(File& file, const Subset& subset) {
  std::vector<std::string> lines;
  for (const Character& character : subset.characters()) {
    if (!character.text.empty() && character.glyph != 0) {
      std::string& line = lines.emplace_back(code_of(character) + " <");
      put_utf16(line, character.text);
      line += '>';
    }
  }
  std::ranges::sort(lines);
  return file.add_text("", cmap(subset, "Adobe-Identity-UCS", "bfchar", lines, false));
}

Object add_encoding(File& file, const Subset& subset, const FontProgram& program,
                    std::string_view name) {
  std::vector<std::string> lines;
  for (const Character& character : subset.characters()) {
    lines.push_back(concat(code_of(character), ' ', program.cids[lines.size()]));
  }
  std::ranges::sort(lines);
  return file.add_text(compose("/Type/CMap/CMapName/", name, identity_system),
                       cmap(subset, name, "cidchar", lines,
                            std::ranges::max(program.cids) >= Subset::first_wide_code >> 8));
}

/// Six capitals that tell this subset from others of the same font.
std::string subset_tag(const FontProgram& program) {
  std::string tag;
  for (Hash rest = hash_all(program.data, program.cids); tag.size() < 6; rest /= 26) {
    tag += static_cast<char>('A' + rest % 26);
  }
  return tag;
}

std::string widths_entry(const Subset& subset, const FontProgram& program) {
  std::map<std::uint16_t, double> widths;
  for (std::size_t index = 0; index < program.cids.size(); ++index) {
    widths[program.cids[index]] = subset.characters()[index].width;
  }
  std::string entry = "/W[";
  int expected = -1;
  for (const auto& [cid, width] : widths) {
    if (cid != expected) {
      write(entry, expected < 0 ? "" : "]", cid, "[");
    }
    put(entry, width);
    expected = cid + 1;
  }
  return entry + "]]";
}

/// A bit for each CID, which PDF/A-1 asks for.
Object add_cid_set(File& file, const FontProgram& program) {
  std::string bits(1, '\x80');
  for (const std::uint16_t cid : program.all_cids.empty() ? program.cids : program.all_cids) {
    bits.resize(std::max<std::size_t>(bits.size(), cid / 8U + 1));
    bits[cid / 8U] = static_cast<char>(bits[cid / 8U] | 0x80 >> cid % 8);
  }
  return file.add_deflated("", std::move(bits));
}

/// How a font's codes select its glyphs.
enum class Keying : std::uint8_t { Cids, ListedCids, Characters };

Object add_descriptor(File& file, const Font& font, FontProgram program, std::string_view name,
                      Keying keying) {
  constexpr int fixed_pitch = 1;
  constexpr int serif = 2;
  constexpr int symbolic = 4;
  constexpr int latin = 32;
  constexpr int italic = 64;
  const FontInfo& info = font.info();
  const FontMetrics& metrics = font.metrics();
  const int flags = (keying == Keying::Characters ? latin : symbolic) |
                    (info.is_monospace ? fixed_pitch : 0) | (info.is_serif ? serif : 0) |
                    (info.variant.style != FontStyle::Normal ? italic : 0);
  const auto [left, bottom, right, top] = program.bounds;
  const std::string stream_entries = !program.is_cff ? compose("/Length1", program.data.size())
                                     : keying == Keying::Characters ? "/Subtype/Type1C"
                                                                    : "/Subtype/CIDFontType0C";
  const std::string cid_set =
      keying == Keying::ListedCids ? compose("/CIDSet", add_cid_set(file, program)) : "";
  // Fonts do not state the width of their stems, which only matters to a reader that replaces them.
  const int stem = info.variant.weight / 5;
  return file.add(compose(
      "/Type/FontDescriptor/FontName", NameOf{name}, "/Flags", flags, "/FontBBox[", left, bottom,
      right, top, "]/ItalicAngle", program.italic_angle, "/Ascent", metrics.ascender.raw() * 1000,
      "/Descent", metrics.descender.raw() * 1000, "/CapHeight", metrics.cap_height.raw() * 1000,
      "/StemV", stem, cid_set, program.is_cff ? "/FontFile3" : "/FontFile2",
      file.add_deflated(stream_entries, std::move(program.data))));
}

void define_outlines(File& file, const Subset& subset, FontProgram program,
                     const Standards& standards) {
  const std::string tag = subset_tag(program);
  const std::string name = concat(tag, '+', program.postscript_name);
  const Object encoding = add_encoding(file, subset, program, tag);
  const Object text_map = add_text_map(file, subset);
  std::string glyphs = compose(
      "/Type/Font/Subtype", program.is_cff ? "/CIDFontType0" : "/CIDFontType2/CIDToGIDMap/Identity",
      "/BaseFont", NameOf{name}, identity_system, widths_entry(subset, program));
  write(glyphs, "/FontDescriptor",
        add_descriptor(file, subset.font, std::move(program), name,
                       standards.archive_part == 1 ? Keying::ListedCids : Keying::Cids));
  file.define(subset.object, compose("/Type/Font/Subtype/Type0/BaseFont", NameOf{name}, "/Encoding",
                                     encoding, "/ToUnicode", text_map, "/DescendantFonts[",
                                     file.add(std::move(glyphs)), "]"));
}

/// With its width, to which marks and the spacing after it add nothing.
std::pair<Path, Em> joined_outline(const Font& font, std::span<const Glyph> glyphs) {
  Path whole;
  Em pen;
  Em width;
  for (const Glyph& glyph : glyphs) {
    const Em left = pen + glyph.x_offset;
    Path part = wound_anticlockwise(font.outline(glyph.id));
    part.transform(Transform::translate({Abs::pt(left.raw()), Abs::pt(-glyph.y_offset.raw())}));
    whole.append(part);
    if (const Em advance = font.advance(glyph.id); !advance.is_zero()) {
      width = std::max(width, left + advance);
    }
    pen += glyph.x_advance;
  }
  return {std::move(whole), width};
}

/// At a font size of `units_per_em` points.
Frame picture_of(Engine& engine, const Subset& subset, GlyphId glyph) {
  const Font& font = subset.font;
  if (font.is_colored(glyph)) {
    return font.picture(engine, glyph, *subset.picture_color);
  }
  Path outline = font.outline(glyph);
  outline.transform(Transform::scale(font.metrics().units_per_em, font.metrics().units_per_em));
  Frame frame;
  frame.push({}, ShapeItem{{.geometry = std::move(outline), .fill = *subset.picture_color}});
  return frame;
}

} // namespace

Fonts::Usage& Fonts::usage_of(const Font& font) {
  Usage*& usage = usage_by_font_[hash_of(&font)];
  if (usage == nullptr) {
    usage = &usages_.emplace_back(Usage{&font, is_embeddable(font), is_restricted(font)});
  }
  return *usage;
}

Fonts::Encoded Fonts::encode_rare(Usage& usage, const Glyph& glyph, std::string_view text,
                                  const Paint& fill) {
  const Font& font = *usage.font;
  check(usage, glyph, text);
  if (text.empty() && standards_.needs_text()) {
    return encode(usage, glyph, "\u200B", fill);
  }
  if (!usage.is_embeddable || font.is_colored(glyph.id)) {
    const Color* color = std::get_if<Color>(&fill);
    return encode_picture(usage, glyph.id, text, color != nullptr ? *color : Color());
  }
  // MuPDF keeps one text for each glyph, so a second meaning needs a copy of the glyph.
  const bool is_second_meaning =
      text.size() > 1 && ((usage.outlines != nullptr && usage.outlines->has(glyph.id)) ||
                          font.glyph(U' ') == glyph.id || font.glyph(U'-') == glyph.id);
  if (const std::optional<Encoded> copy =
          is_second_meaning ? compose_glyph(usage, std::array{Glyph{.id = glyph.id}}, text)
                            : std::nullopt) {
    return *copy;
  }
  const Character* added =
      usage.outlines != nullptr ? usage.outlines->add(glyph.id, text) : nullptr;
  if (added == nullptr) {
    usage.outlines = &subsets_.emplace_back(font, file_.reserve(), std::nullopt);
    added = usage.outlines->add(glyph.id, text);
  }
  return {usage.outlines, added->code, added->width};
}

std::optional<Fonts::Encoded> Fonts::compose_glyph(Usage& usage, std::span<const Glyph> glyphs,
                                                   std::string_view text) {
  constexpr std::size_t most_parts = 32;
  const Font& font = *usage.font;
  Hash key = hash_bytes(text);
  Em pen;
  for (const Glyph& glyph : glyphs) {
    if (glyph.id == 0 || !glyph.y_advance.is_zero() || font.is_colored(glyph.id)) {
      return std::nullopt;
    }
    key = hash_all(key, glyph.id, std::lround((pen + glyph.x_offset).raw() * 1000),
                   std::lround(glyph.y_offset.raw() * 1000));
    pen += glyph.x_advance;
  }
  if (const Encoded* known = usage.composed.find(key)) {
    return *known;
  }
  if (text.empty() || !usage.is_embeddable || glyphs.size() > most_parts) {
    return std::nullopt;
  }
  check(usage, glyphs.empty() ? Glyph{.id = 1} : glyphs.front(), text);
  const auto [outline, width] = joined_outline(font, glyphs);
  const Character* added =
      usage.composites != nullptr ? usage.composites->add(outline, width, text) : nullptr;
  if (added == nullptr) {
    usage.composites = &subsets_.emplace_back(font, file_.reserve(), std::nullopt);
    added = usage.composites->add(outline, width, text);
  }
  return usage.composed[key] = {usage.composites, added->code, added->width};
}

Fonts::Encoded Fonts::encode_picture(Usage& usage, GlyphId glyph, std::string_view text,
                                     const Color& color) {
  for (Subset* subset : usage.pictures) {
    if (subset->picture_color != color) {
      continue;
    }
    const Character* known = subset->find(glyph, text);
    if (const Character* character = known != nullptr ? known : subset->add(glyph, text)) {
      return {subset, character->code, character->width};
    }
  }
  usage.pictures.push_back(&subsets_.emplace_back(*usage.font, file_.reserve(), color));
  const Character* added = usage.pictures.back()->add(glyph, text);
  return {usage.pictures.back(), added->code, added->width};
}

void Fonts::check(Usage& usage, const Glyph& glyph, std::string_view text) {
  const Font& font = *usage.font;
  if (std::exchange(usage.is_restricted, false)) {
    standards_.forbid_if_any(
        glyph.span, concat("the font ", font.info().family, ", whose licence forbids embedding"),
        "choose another font");
  }
  if (glyph.id == 0) {
    const std::string problem =
        concat("a missing glyph: the font ", font.info().family, " cannot show ", repr_text(text));
    standards_.forbid_if_any(glyph.span, problem, "choose a font that has this character");
  }
  standards_.check_characters(glyph.span, text);
}

void Fonts::define_pictures(const Subset& subset, FormMaker make_form) {
  const double units = subset.font.metrics().units_per_em;
  const Rect bounds{{Abs::pt(-2 * units), Abs::pt(-2 * units)},
                    {Abs::pt(4 * units), Abs::pt(2 * units)}};
  std::string procedures;
  std::string forms;
  std::string names;
  std::vector<double> widths;
  // Drawing a picture may show text, and so add to the subsets.
  for (const Character& character : std::vector(subset.characters())) {
    const std::string name = concat("/g", character.code);
    write(forms, name, make_form(picture_of(engine_, subset, character.glyph), bounds));
    const std::string steps = compose(
        character.width, " 0 d0", Transform::scale(1000 / units, 1000 / units), " cm", name, " Do");
    write(procedures, name, file_.add_encoded("", steps));
    write(names, character.code, name);
    widths.resize(std::max<std::size_t>(widths.size(), character.code + 1U));
    widths[character.code] = character.width;
  }
  std::string entries = compose(
      "/Type/Font/Subtype/Type3/FontBBox[0 0 0 0]/FontMatrix[.001 0 0 .001 0 0]/CharProcs<<",
      procedures, ">>/Resources<</XObject<<", forms, ">>>>/Encoding<</Differences[", names,
      "]>>/ToUnicode", add_text_map(file_, subset), "/FirstChar 0/LastChar", widths.size() - 1,
      "/Widths[");
  for (const double width : widths) {
    put(entries, width);
  }
  const std::string& family = subset.font.info().family;
  write(entries, "]/Name", NameOf{family}, "/FontDescriptor",
        file_.add_shared(
            compose("/Type/FontDescriptor/FontName", NameOf{family}, "/Flags 4/ItalicAngle 0")));
  file_.define(subset.object, std::move(entries));
}

Object Fonts::add_typing_font(const Font& font) {
  constexpr char32_t first_code = ' ';
  constexpr char32_t last_code = 0xFF;
  Subset subset(font, Object::None, std::nullopt);
  std::string widths;
  for (char32_t code = first_code; code <= last_code; ++code) {
    const std::optional<GlyphId> glyph = font.glyph(from_win_ansi(static_cast<std::uint8_t>(code)));
    put(widths, glyph ? subset.add(*glyph, "")->width : 0);
  }
  std::optional<FontProgram> program;
  if (is_embeddable(font) && !is_restricted(font) && !needs_tracing(font)) {
    program = make_program(subset, true);
  }
  if (!program || program->is_cid_keyed) {
    return file_.add_shared("/Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding");
  }
  // Without a subset's tag, since readers type only in fonts that they take for whole.
  const std::string name = program->postscript_name;
  const char* const subtype = program->is_cff ? "/Type1" : "/TrueType";
  return file_.add(
      compose("/Type/Font/Subtype", subtype, "/BaseFont", NameOf{name},
              "/Encoding/WinAnsiEncoding/FirstChar", int{first_code}, "/LastChar", int{last_code},
              "/Widths[", widths, "]/FontDescriptor",
              add_descriptor(file_, font, *std::move(program), name, Keying::Characters)));
}

void Fonts::finish(FormMaker make_form, ProgramCache& cache) {
  std::vector<const Subset*> embedded;
  for (std::size_t index = 0; index < subsets_.size();
       ++index) { // NOLINT(modernize-loop-convert): it grows
    if (subsets_[index].picture_color) {
      define_pictures(subsets_[index], make_form);
    } else if (!subsets_[index].composites().empty() || needs_tracing(subsets_[index].font)) {
      define_outlines(file_, subsets_[index], trace_program(subsets_[index]), standards_);
    } else {
      embedded.push_back(&subsets_[index]);
    }
  }
  std::vector<FontProgram> programs(embedded.size());
  engine_.in_parallel(embedded.size(), [&](std::size_t index) {
    programs[index] = cache.program_for(*embedded[index]);
  });
  for (std::size_t index = 0; index < embedded.size(); ++index) {
    define_outlines(file_, *embedded[index], std::move(programs[index]), standards_);
  }
}

} // namespace quoin::plugins::pdf
