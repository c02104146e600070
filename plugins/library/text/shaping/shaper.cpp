// Font fallback. A slice is shaped with its first font; each stretch of clusters that this font
// lacks is shaped again with the next family, and so on, and at last with any font that has it.
// What no font has gets the first font's placeholder glyph.
#include "shaping/shaper.h"

#include "characters.h"
#include "shaping/cjk.h"

#include <quoin/services/harfbuzz_fonts.h>

namespace quoin::plugins {
namespace {

bool needs_glyphs(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (const char32_t point = decode_next(text, offset);
        point != '\n' && point != '\t' && !is_ignorable(point)) {
      return true;
    }
  }
  return false;
}

void add_placeholders(std::string_view text, const TextSlice& slice, const Face& face,
                      std::vector<ShapedGlyph>& output) {
  for (std::size_t end = slice.start; end < slice.end;) {
    const auto start = static_cast<std::uint32_t>(end);
    const char32_t character = decode_next(text, end);
    output.push_back({.face = &face,
                      .advance = face.font->advance(0).raw(),
                      .start = start,
                      .end = static_cast<std::uint32_t>(end),
                      .character = character});
  }
}

/// No glyph gives up more than this share of its width.
constexpr double most_shrink = 0.75;

void space_word_gap(ShapedGlyph& glyph, const TextStyle& style, double tracking) {
  if (glyph.character == no_break_space) {
    const Font& font = *glyph.face->font;
    const std::optional<GlyphId> own = font.glyph(no_break_space);
    const std::optional<GlyphId> plain = font.glyph(' ');
    glyph.advance += own && plain ? (font.advance(*plain) - font.advance(*own)).raw() : 0;
  }
  glyph.advance = style.word_space.of(glyph.advance) + tracking;
  glyph.stretch = static_cast<float>(std::max(style.space_stretch.of(glyph.advance), 0.0));
  glyph.shrink_right = static_cast<float>(
      std::min(style.space_shrink.of(glyph.advance), most_shrink * glyph.advance));
  glyph.is_gap = true;
}

/// Applies word spacing and tracking to glyphs from left to right, and says how far each may give.
void space_glyphs(std::span<ShapedGlyph> glyphs, const TextStyle& style) {
  const bool letters_give = !style.letter_stretch.is_zero() || !style.letter_shrink.is_zero();
  const bool letters_change = letters_give || !style.tracking.is_zero();
  bool has_marks = false;
  for (ShapedGlyph& glyph : glyphs) {
    const char32_t character = glyph.character;
    if (character != ' ' && character < no_break_space && !letters_change) {
      continue;
    }
    const bool is_last = &glyph == &glyphs.back();
    const bool ends_cluster = is_last || (&glyph)[1].start != glyph.start;
    const double tracking = ends_cluster && !is_last ? style.tracking.raw() : 0;
    if (character == ' ' || character == no_break_space || character == U'\u3000') {
      space_word_gap(glyph, style, tracking);
      continue;
    }
    const bool is_punctuation = is_cjk_punctuation(glyph);
    has_marks = has_marks || is_punctuation;
    glyph.is_gap = is_punctuation || is_ideographic(character);
    glyph.advance += tracking;
    if (!(is_punctuation && allow_punctuation_shrink(glyph, style.punctuation)) && letters_give &&
        ends_cluster) {
      glyph.stretch = static_cast<float>(style.letter_stretch.raw());
      glyph.shrink_right =
          static_cast<float>(std::min(style.letter_shrink.raw(), most_shrink * glyph.advance));
    }
  }
  if (has_marks) {
    compress_punctuation(glyphs, style.punctuation);
  }
}

} // namespace

struct Shaper::Search {
  std::string_view text;
  std::vector<ShapedGlyph>& output;
  /// The fonts that have already failed on the stretch at hand.
  std::vector<const Font*> exhausted;

  bool is_fresh(const Font* font) const {
    return font != nullptr && std::ranges::find(exhausted, font) == exhausted.end();
  }
};

void Shaper::shape(std::string_view text, const TextSlice& slice,
                   std::vector<ShapedGlyph>& output) {
  const std::size_t first = output.size();
  if (!shape_with_first_font(text, slice, output)) {
    Search search{text, output};
    shape_with_fallback(search, slice, 0);
  }
  const std::span<ShapedGlyph> glyphs = std::span(output).subspan(first);
  const auto turn = [&] {
    std::reverse(glyphs.begin(), slice.is_rtl ? glyphs.end() : glyphs.begin());
  };
  turn();
  space_glyphs(glyphs, *slice.style);
  turn();
}

hb_font_t* Shaper::harfbuzz_font(const Font& font) const {
  return library_.service<HarfBuzzFonts>().font(font);
}

const Face& Shaper::choose_face(const Font& font, const TextStyle& style, std::string_view text) {
  const Face& plain = style.face(font);
  if (style.shift.level == ScriptShift::Level::None) {
    return plain;
  }
  bool has_forms = style.shift.typographic;
  for (std::size_t start = 0, end = 0; has_forms && start < text.size(); start = end) {
    const Hash key = hash_all(&font, plain.script_feature, decode_next(text, end));
    const bool* known = script_forms_.find(key);
    has_forms = known != nullptr ? *known
                                 : script_forms_[key] =
                                       substitutes_all(harfbuzz_font(font), plain.script_feature,
                                                       text.substr(start, end - start));
  }
  return has_forms ? plain : style.face(font, true);
}

ShapingPlan& Shaper::plan_for(const Face& face, const TextSlice& slice) {
  if (face.plan == nullptr || !face.plan->suits(slice)) {
    std::unique_ptr<ShapingPlan>& plan = plans_[ShapingPlan::key(face, slice)];
    if (!plan) {
      plan = std::make_unique<ShapingPlan>(harfbuzz_font(*face.font), face, slice);
    }
    face.plan = plan.get();
  }
  return *face.plan;
}

bool Shaper::shape_with_first_font(std::string_view text, const TextSlice& slice,
                                   std::vector<ShapedGlyph>& output) {
  const TextStyle& style = *slice.style;
  const std::size_t family = style.first_installed();
  if (family == style.families.size() || style.families[family].covers) {
    return false;
  }
  const Face& face = choose_face(*style.font(family), style, slice.in(text));
  return plan_for(face, slice).shape_by_words(text, slice, face, output);
}

void Shaper::shape_with_fallback(Search& search, const TextSlice& slice, std::size_t family) {
  const TextStyle& style = *slice.style;
  const std::string_view characters = slice.in(search.text);
  if (!needs_glyphs(characters)) {
    return;
  }
  while (family < style.families.size() && !search.is_fresh(style.font(family))) {
    ++family;
  }
  const bool is_listed = family < style.families.size();
  const Font* model = search.exhausted.empty() ? nullptr : search.exhausted.front();
  const Font* font = is_listed        ? style.font(family)
                     : style.fallback ? style.fallback_font(model, characters)
                                      : nullptr;
  if (!search.is_fresh(font)) {
    if (model != nullptr) {
      add_placeholders(search.text, slice, style.face(*model), search.output);
    }
    return;
  }
  std::vector<ShapedGlyph> glyphs =
      shape_whole(search.text, slice, choose_face(*font, style, characters));
  if (is_listed && style.families[family].covers) {
    for (ShapedGlyph& glyph : glyphs) {
      glyph.id = style.families[family].covers->find(to_utf8(glyph.character)) ? glyph.id : 0;
    }
    replace_missing(search, slice, glyphs, family + 1);
  } else {
    search.exhausted.push_back(font);
    replace_missing(search, slice, glyphs, family + 1);
    search.exhausted.pop_back();
  }
}

std::vector<ShapedGlyph> Shaper::shape_whole(std::string_view text, const TextSlice& slice,
                                             const Face& face) {
  plan_for(face, slice).shape(slice.in(text), buffer_.get());
  if (slice.is_rtl) {
    hb_buffer_reverse(buffer_.get());
  }
  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer_.get(), &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer_.get(), nullptr);
  const double units = face.font->metrics().units_per_em;
  std::vector<ShapedGlyph> glyphs;
  glyphs.reserve(count);
  for (unsigned index = 0, next = 0; index < count; ++index) {
    const hb_glyph_info_t& info = infos[index];
    while (next < count && infos[next].cluster == info.cluster) {
      ++next;
    }
    std::size_t offset = slice.start + info.cluster;
    glyphs.push_back(
        {.face = &face,
         .advance = positions[index].x_advance / units,
         .x_offset = static_cast<float>(positions[index].x_offset / units + face.indent.raw()),
         .y_offset = static_cast<float>(positions[index].y_offset / units),
         .start = slice.start + info.cluster,
         .end = next < count ? slice.start + infos[next].cluster : slice.end,
         .character = decode_next(text, offset),
         .id = static_cast<GlyphId>(info.codepoint),
         .is_safe_start =
             (hb_glyph_info_get_glyph_flags(&info) & HB_GLYPH_FLAG_UNSAFE_TO_BREAK) == 0});
  }
  return glyphs;
}

/// Takes over the clusters that are complete, and hands the others to the families from `family`
/// on.
void Shaper::replace_missing(Search& search, const TextSlice& slice,
                             std::span<const ShapedGlyph> glyphs, std::size_t family) {
  std::optional<std::uint32_t> missing_from;
  const auto fill_gap = [&](std::uint32_t end) {
    if (const std::optional<std::uint32_t> start = std::exchange(missing_from, std::nullopt)) {
      shape_with_fallback(search, slice.part(*start, end), family);
    }
  };
  while (!glyphs.empty()) {
    const std::uint32_t start = glyphs.front().start;
    const auto end = std::ranges::find_if(
        glyphs, [start](const ShapedGlyph& glyph) { return glyph.start != start; });
    if (std::any_of(glyphs.begin(), end, [](const ShapedGlyph& glyph) { return glyph.id == 0; })) {
      missing_from = missing_from.value_or(start);
    } else {
      fill_gap(start);
      search.output.insert(search.output.end(), glyphs.begin(), end);
    }
    glyphs = {end, glyphs.end()};
  }
  fill_gap(slice.end);
}

} // namespace quoin::plugins
