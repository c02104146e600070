// Text is cut where its direction, script, font or features change, and each piece is shaped by
// HarfBuzz with the document's fonts. A change of colour alone does not cut it.

#include "passage.h"

#include <quoin/services/harfbuzz_fonts.h>
#include <quoin/unicode.h>

#include <hb.h>
#include <quoin/helpers/owned.h>
#include <unicode/ubidi.h>
#include <unicode/uchar.h>

namespace quoin::plugins::svg {
namespace {

/// As in `"wght" 300, "smcp"`.
std::vector<FontVariation> parse_settings(std::string_view text) {
  std::vector<FontVariation> settings;
  for (Scanner scanner(text); const std::optional<std::string_view> tag = scanner.string();
       scanner.eat(',')) {
    const std::optional<double> number = scanner.number();
    settings.push_back({hb_tag_from_string(tag->data(), static_cast<int>(tag->size())),
                        static_cast<float>(number                    ? *number
                                           : scanner.name() == "off" ? 0
                                                                     : 1)});
  }
  return settings;
}

std::vector<hb_feature_t> features_of(const TextStyle& style, bool is_upright) {
  std::vector<hb_feature_t> features;
  const auto set = [&](const char* tag, bool is_on) {
    features.push_back({hb_tag_from_string(tag, 4), is_on ? 1U : 0U, 0, HB_FEATURE_GLOBAL_END});
  };
  set("smcp", style.has_small_capitals);
  set("vert", is_upright);
  if (!style.has_kerning || is_upright) {
    set("kern", false);
  }
  if (!style.has_ligatures || style.letter_spacing != 0) {
    set("liga", false);
    set("clig", false);
  }
  for (const FontVariation& setting : parse_settings(style.features)) {
    features.push_back({setting.tag,
                        static_cast<std::uint32_t>(std::clamp(setting.value, 0.0F, 255.0F)), 0,
                        HB_FEATURE_GLOBAL_END});
  }
  return features;
}

const Font* instance_for(const Font* font, const Style& style) {
  return font != nullptr && font->info().is_variable
             ? &font->instance(style.text.variant, Abs::pt(style.units.font_size),
                               parse_settings(style.text.variations))
             : font;
}

/// The style's own fonts, and then the document's.
std::vector<const Font*> fonts_of(Reading& reading, const Style& style) {
  auto& book = reading.engine.library().service<FontBook>();
  std::vector<const Font*> fonts;
  const auto add = [&](std::string_view family) {
    if (const Font* font = book.select(family, style.text.variant)) {
      fonts.push_back(font);
    }
  };
  for (const std::string_view family : split_outermost(style.text.families, ',')) {
    add(Scanner(family).string().value_or(family));
  }
  for (const Str& family : reading.families) {
    add(family);
  }
  if (fonts.empty()) {
    add("Libertinus Serif");
  }
  return fonts;
}

bool clings(char32_t point) {
  const auto code = static_cast<UChar32>(point);
  return (U_GET_GC_MASK(code) & U_GC_M_MASK) != 0 ||
         u_hasBinaryProperty(code, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0 ||
         u_hasBinaryProperty(code, UCHAR_EMOJI_MODIFIER) != 0;
}

bool stands_upright(char32_t point) {
  const int orientation =
      u_getIntPropertyValue(static_cast<UChar32>(point), UCHAR_VERTICAL_ORIENTATION);
  return orientation != U_VO_ROTATED && orientation != U_VO_TRANSFORMED_ROTATED;
}

/// Spacing would tear the letters of these apart.
bool joins_letters(hb_script_t script) {
  return script == HB_SCRIPT_ARABIC || script == HB_SCRIPT_SYRIAC || script == HB_SCRIPT_NKO ||
         script == HB_SCRIPT_MONGOLIAN || script == HB_SCRIPT_MANDAIC;
}

class Shaper {
public:
  Shaper(Reading& reading, const Passage& passage, std::size_t begin, std::size_t end)
      : reading_(reading), characters_(passage.characters),
        is_vertical_(passage.stretches.front().style.text.is_vertical), begin_(begin), end_(end) {}

  std::vector<Cluster> shape() && {
    const std::vector<UBiDiLevel> levels = find_levels();
    std::vector<Piece> pieces;
    for (std::size_t index = begin_; index < end_; ++index) {
      extend(pieces, index, levels[index - begin_]);
    }
    std::vector<UBiDiLevel> piece_levels(pieces.size());
    std::ranges::transform(pieces, piece_levels.begin(), &Piece::level);
    std::vector<std::int32_t> order(pieces.size());
    ubidi_reorderVisual(piece_levels.data(), static_cast<std::int32_t>(pieces.size()),
                        order.data());
    for (const std::int32_t index : order) {
      shape_piece(pieces[static_cast<std::size_t>(index)]);
    }
    return std::move(clusters_);
  }

private:
  struct Piece {
    std::size_t begin;
    std::size_t end;
    UBiDiLevel level;
    hb_script_t script;
    const Font* font;
    bool is_upright;
    Hash features;
  };

  const Style& style_at(std::size_t index) const { return characters_[index].stretch->style; }

  std::vector<UBiDiLevel> find_levels() const {
    const UBiDiLevel base = style_at(begin_).text.is_rtl && !is_vertical_ ? 1 : 0;
    std::u16string units;
    for (std::size_t index = begin_; index < end_; ++index) {
      // One unit for each character; past the first plane, a letter of the same direction.
      const char32_t point = characters_[index].point;
      const UCharDirection direction = u_charDirection(static_cast<UChar32>(point));
      units += point <= 0xFFFF                ? static_cast<char16_t>(point)
               : direction == U_LEFT_TO_RIGHT ? u'a'
               : direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC ? u'\u05D0'
                                                                                     : u'*';
    }
    UErrorCode status = U_ZERO_ERROR;
    const Owned<UBiDi, ubidi_close> bidi(ubidi_open());
    ubidi_setPara(bidi.get(), units.data(), static_cast<std::int32_t>(units.size()), base, nullptr,
                  &status);
    std::vector<UBiDiLevel> levels(units.size(), base);
    for (std::size_t index = 0; index < levels.size() && U_SUCCESS(status); ++index) {
      const Stretch& stretch = *characters_[begin_ + index].stretch;
      levels[index] = stretch.node.declared("unicode-bidi"_w).ends_with("override")
                          ? (stretch.style.text.is_rtl ? 1 : 2 * base)
                          : ubidi_getLevelAt(bidi.get(), static_cast<std::int32_t>(index));
    }
    return levels;
  }

  const Font* font_for(const Character& character, const Font* before) {
    const Style& style = character.stretch->style;
    const bool is_same_style = std::exchange(fonts_style_, &style) == &style;
    if (!is_same_style) {
      fonts_ = fonts_of(reading_, style);
    }
    if (before != nullptr && clings(character.point) &&
        (before->glyph(character.point) ||
         u_hasBinaryProperty(static_cast<UChar32>(character.point),
                             UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0)) {
      return before;
    }
    const auto own = std::ranges::find_if(
        fonts_, [&](const Font* font) { return font->glyph(character.point).has_value(); });
    if (own != fonts_.end()) {
      return instance_for(*own, style);
    }
    if (before != nullptr && is_same_style && before->glyph(character.point)) {
      return before;
    }
    const Font* const first = fonts_.empty() ? nullptr : fonts_.front();
    const Font* other = reading_.engine.library().service<FontBook>().select_fallback(
        first, style.text.variant, to_utf8(character.point));
    return instance_for(other != nullptr ? other : first, style);
  }

  void extend(std::vector<Piece>& pieces, std::size_t index, UBiDiLevel level) {
    const Character& character = characters_[index];
    const Style& style = style_at(index);
    Piece* last = pieces.empty() ? nullptr : &pieces.back();
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character.point);
    script =
        script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
    const Piece next{index,
                     index + 1,
                     level,
                     script,
                     font_for(character, last != nullptr ? last->font : nullptr),
                     is_vertical_ && (last != nullptr && clings(character.point)
                                          ? last->is_upright
                                          : stands_upright(character.point)),
                     hash_all(style.units.font_size, style.text.has_small_capitals,
                              style.text.has_kerning, style.text.has_ligatures,
                              style.text.letter_spacing != 0, style.text.features)};
    if (last == nullptr || last->level != level || last->font != next.font ||
        last->is_upright != next.is_upright || last->features != next.features ||
        (script != last->script && script != HB_SCRIPT_COMMON &&
         last->script != HB_SCRIPT_COMMON)) {
      pieces.push_back(next);
    } else {
      last->end = next.end;
      last->script = script == HB_SCRIPT_COMMON ? last->script : script;
    }
  }

  /// The characters around a piece decide how its letters join.
  void fill(hb_buffer_t* buffer, const Piece& piece) const {
    constexpr std::size_t context = 4;
    const std::size_t first = piece.begin - std::min(piece.begin, context);
    std::vector<std::uint32_t> points;
    for (std::size_t index = first; index < std::min(piece.end + context, characters_.size());
         ++index) {
      points.push_back(characters_[index].point);
    }
    hb_buffer_add_utf32(buffer, points.data(), static_cast<int>(points.size()), piece.begin - first,
                        static_cast<int>(piece.end - piece.begin));
    for (hb_glyph_info_t& info :
         std::span(hb_buffer_get_glyph_infos(buffer, nullptr), hb_buffer_get_length(buffer))) {
      info.cluster += first;
    }
    const std::string_view language = style_at(piece.begin).text.language;
    hb_buffer_set_direction(buffer, piece.level % 2 == 1 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, piece.script);
    hb_buffer_set_language(
        buffer, language.empty()
                    ? hb_language_from_string("en", -1)
                    : hb_language_from_string(language.data(), static_cast<int>(language.size())));
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  }

  void shape_piece(const Piece& piece) {
    const Style& style = style_at(piece.begin);
    if (piece.font == nullptr) {
      reading_.omissions.add("the text of this SVG image is left out, since there is no font");
    }
    if (piece.font == nullptr || !(style.units.font_size > 0)) {
      return;
    }
    reading_.borrowed = hash_all(reading_.borrowed, piece.font);
    const Owned<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
    fill(buffer.get(), piece);
    const std::vector<hb_feature_t> features = features_of(style.text, piece.is_upright);
    hb_shape(reading_.engine.library().service<HarfBuzzFonts>().font(*piece.font), buffer.get(),
             features.data(), features.size());
    const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), nullptr);
    const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    const std::size_t first = clusters_.size();
    const auto em = [&](hb_position_t units) {
      return Em(units / piece.font->metrics().units_per_em);
    };
    for (unsigned index = 0; index < hb_buffer_get_length(buffer.get()); ++index) {
      if (index == 0 || infos[index].cluster != infos[index - 1].cluster) {
        clusters_.push_back({.begin = infos[index].cluster,
                             .font = piece.font,
                             .is_rtl = piece.level % 2 == 1,
                             .is_upright = piece.is_upright});
      }
      const hb_glyph_position_t& position = positions[index];
      clusters_.back().glyphs.push_back({.id = static_cast<GlyphId>(infos[index].codepoint),
                                         .x_advance = em(position.x_advance),
                                         .x_offset = em(position.x_offset),
                                         .y_offset = em(position.y_offset)});
      clusters_.back().width += em(position.x_advance).raw() * style.units.font_size;
    }
    measure(std::span(clusters_).subspan(first), piece);
  }

  void measure(std::span<Cluster> clusters, const Piece& piece) {
    for (std::size_t index = 0; index < clusters.size(); ++index) {
      Cluster& cluster = clusters[index];
      const std::size_t following = cluster.is_rtl ? index - 1 : index + 1;
      cluster.end = following < clusters.size()
                        ? std::max(clusters[following].begin, cluster.begin + 1)
                        : piece.end;
      const Style& style = style_at(cluster.begin);
      const char32_t point = characters_[cluster.begin].point;
      cluster.advance = (piece.is_upright ? style.units.font_size : cluster.width) +
                        (point == ' ' || point == U'\u00A0' ? style.text.word_spacing : 0);
      cluster.spacing = joins_letters(piece.script) && point != ' ' ? 0 : style.text.letter_spacing;
      if (cluster.glyphs.front().id == 0) {
        reading_.omissions.add(
            concat("no font has the character ", quoted(to_utf8(point)), " of this SVG image"));
      }
    }
  }

  Reading& reading_;
  const std::vector<Character>& characters_;
  bool is_vertical_;
  std::size_t begin_;
  std::size_t end_;
  std::vector<const Font*> fonts_;
  const Style* fonts_style_ = nullptr;
  std::vector<Cluster> clusters_;
};

} // namespace

Extents extents_of(Reading& reading, const Font& font) {
  hb_font_extents_t extents{};
  hb_font_get_h_extents(reading.engine.library().service<HarfBuzzFonts>().font(font), &extents);
  return {extents.ascender / font.metrics().units_per_em,
          -extents.descender / font.metrics().units_per_em};
}

const Font* primary_font(Reading& reading, const Style& style) {
  const std::vector<const Font*> fonts = fonts_of(reading, style);
  return !fonts.empty() ? fonts.front()
                        : reading.engine.library().service<FontBook>().select_fallback(
                              nullptr, style.text.variant, "a");
}

std::vector<Cluster> shape(Reading& reading, const Passage& passage, std::size_t begin,
                           std::size_t end) {
  return begin < end ? Shaper(reading, passage, begin, end).shape() : std::vector<Cluster>();
}

} // namespace quoin::plugins::svg
