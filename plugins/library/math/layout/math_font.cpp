#include "layout/math_font.h"

#include "elements/fields.h"

#include <quoin/services/harfbuzz_fonts.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

constexpr std::size_t most_shaped_clusters = 1 << 16;

/// Reads one of HarfBuzz's lists, which `read(count, items)` measures and fills.
template <class Item, class F> std::vector<Item> read_list(F read) {
  unsigned count = read(nullptr, nullptr);
  std::vector<Item> items(count);
  read(&count, items.data());
  return items;
}

std::optional<GlyphId> stretchable_stand_in(const MathFont& font, std::string_view cluster,
                                            GlyphId shaped) {
  const std::optional<char32_t> character = only_char(cluster);
  const std::optional<GlyphId> plain = character ? font.font().glyph(*character) : std::nullopt;
  const bool is_rigid = plain != shaped && font.construction(shaped, Axis::X).empty() &&
                        font.construction(shaped, Axis::Y).empty();
  return is_rigid ? plain : std::nullopt;
}

} // namespace

MathFont::MathFont(const Font& source, hb_font_t* harfbuzz) : font_(source), harfbuzz_(harfbuzz) {
  const std::optional<GlyphId> space = source.glyph(' ');
  space_width_ = space ? source.advance(*space) : thick_space;
  if (hb_ot_math_has_data(hb_font_get_face(harfbuzz)) == 0) {
    guess_constants();
    return;
  }
  for (std::size_t index = 0; index < constants_.size(); ++index) {
    const auto name = static_cast<hb_ot_math_constant_t>(index);
    const hb_position_t value = hb_ot_math_get_constant(harfbuzz, name);
    const bool is_percentage = name <= HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN ||
                               name == HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT;
    constants_.at(index) = is_percentage ? Em(value / 100.0) : em(value);
  }
  // This font has the two the wrong way round, as Word reads them.
  Em& operator_height = constants_[HB_OT_MATH_CONSTANT_DISPLAY_OPERATOR_MIN_HEIGHT];
  if (source.info().family == "Cambria Math") {
    operator_height.raise_to(constants_[HB_OT_MATH_CONSTANT_DELIMITED_SUB_FORMULA_MIN_HEIGHT]);
  }
}

void MathFont::guess_constants() {
  const FontMetrics& metrics = font_.metrics();
  const Em rule = metrics.underline.thickness;
  const auto set = [this](Em value, std::initializer_list<hb_ot_math_constant_t> names) {
    for (const hb_ot_math_constant_t name : names) {
      constants_.at(name) = value;
    }
  };
  set(Em(0.7), {HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN});
  set(Em(0.5), {HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN,
                HB_OT_MATH_CONSTANT_SKEWED_FRACTION_HORIZONTAL_GAP});
  set(metrics.x_height / 2, {HB_OT_MATH_CONSTANT_AXIS_HEIGHT});
  set(metrics.x_height, {HB_OT_MATH_CONSTANT_ACCENT_BASE_HEIGHT});
  set(metrics.cap_height, {HB_OT_MATH_CONSTANT_FLATTENED_ACCENT_BASE_HEIGHT});
  set(metrics.subscript ? metrics.subscript->vertical_offset : Em(-0.2),
      {HB_OT_MATH_CONSTANT_SUBSCRIPT_SHIFT_DOWN});
  set(metrics.superscript ? metrics.superscript->vertical_offset : Em(0.5),
      {HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP});
  set(0.8 * metrics.x_height, {HB_OT_MATH_CONSTANT_SUBSCRIPT_TOP_MAX,
                               HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT});
  set(metrics.x_height / 4, {HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MIN});
  set(4 * rule, {HB_OT_MATH_CONSTANT_SUB_SUPERSCRIPT_GAP_MIN});
  set(Em(1.0 / 24), {HB_OT_MATH_CONSTANT_SPACE_AFTER_SCRIPT});
  set(rule,
      {HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_GAP_MIN,
       HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_GAP_MIN,
       HB_OT_MATH_CONSTANT_FRACTION_RULE_THICKNESS, HB_OT_MATH_CONSTANT_OVERBAR_RULE_THICKNESS,
       HB_OT_MATH_CONSTANT_OVERBAR_EXTRA_ASCENDER, HB_OT_MATH_CONSTANT_UNDERBAR_RULE_THICKNESS,
       HB_OT_MATH_CONSTANT_UNDERBAR_EXTRA_DESCENDER, HB_OT_MATH_CONSTANT_RADICAL_RULE_THICKNESS,
       HB_OT_MATH_CONSTANT_RADICAL_EXTRA_ASCENDER});
  set(3 * rule,
      {HB_OT_MATH_CONSTANT_FRACTION_NUM_DISPLAY_STYLE_GAP_MIN,
       HB_OT_MATH_CONSTANT_FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN,
       HB_OT_MATH_CONSTANT_OVERBAR_VERTICAL_GAP, HB_OT_MATH_CONSTANT_UNDERBAR_VERTICAL_GAP});
  set(1.25 * rule, {HB_OT_MATH_CONSTANT_RADICAL_VERTICAL_GAP});
  set(rule + metrics.x_height / 4, {HB_OT_MATH_CONSTANT_RADICAL_DISPLAY_STYLE_VERTICAL_GAP});
  set(Em(5.0 / 18), {HB_OT_MATH_CONSTANT_RADICAL_KERN_BEFORE_DEGREE});
  set(Em(-10.0 / 18), {HB_OT_MATH_CONSTANT_RADICAL_KERN_AFTER_DEGREE});
  set(Em(0.6), {HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT});
}

/// HarfBuzz answers half the advance for a glyph that the table does not list. Asking a font whose
/// advances are all absurd tells that from a listed value.
bool MathFont::lists_accent_anchor(GlyphId glyph) const {
  constexpr hb_position_t absurd = 1 << 24;
  hb_font_funcs_t* functions = hb_font_funcs_create();
  hb_font_funcs_set_glyph_h_advance_func(
      functions, [](hb_font_t*, void*, hb_codepoint_t, void*) { return absurd; }, nullptr, nullptr);
  hb_font_t* probe = hb_font_create_sub_font(harfbuzz_);
  hb_font_set_funcs(probe, functions, nullptr, nullptr);
  const bool is_listed = hb_ot_math_get_glyph_top_accent_attachment(probe, glyph) != absurd / 2;
  hb_font_destroy(probe);
  hb_font_funcs_destroy(functions);
  return is_listed;
}

MathFont::GlyphMetrics MathFont::metrics(GlyphId glyph) const {
  if (const GlyphMetrics* known = metrics_.find(glyph)) {
    return *known;
  }
  const Font::Bounds ink = font_.bounds(glyph).value_or(Font::Bounds());
  GlyphMetrics metrics{
      .advance = font_.advance(glyph),
      .ascent = ink.top,
      .descent = -ink.bottom,
      .italics_correction = em(hb_ot_math_get_glyph_italics_correction(harfbuzz_, glyph)),
      .is_extended = hb_ot_math_is_glyph_extended_shape(hb_font_get_face(harfbuzz_), glyph) != 0};
  if (lists_accent_anchor(glyph)) {
    metrics.accent_anchor = em(hb_ot_math_get_glyph_top_accent_attachment(harfbuzz_, glyph));
  }
  return metrics_[glyph] = metrics;
}

MathFont::Construction MathFont::construction(GlyphId glyph, Axis axis) const {
  const hb_direction_t direction = axis == Axis::X ? HB_DIRECTION_LTR : HB_DIRECTION_BTT;
  Construction result{.least_overlap =
                          em(hb_ot_math_get_min_connector_overlap(harfbuzz_, direction))};
  for (const hb_ot_math_glyph_variant_t& variant : read_list<hb_ot_math_glyph_variant_t>(
           [&](unsigned* count, hb_ot_math_glyph_variant_t* items) {
             return hb_ot_math_get_glyph_variants(harfbuzz_, glyph, direction, 0, count, items);
           })) {
    result.variants.push_back({static_cast<GlyphId>(variant.glyph), em(variant.advance)});
  }
  hb_position_t italics_correction = 0;
  for (const hb_ot_math_glyph_part_t& part :
       read_list<hb_ot_math_glyph_part_t>([&](unsigned* count, hb_ot_math_glyph_part_t* items) {
         return hb_ot_math_get_glyph_assembly(harfbuzz_, glyph, direction, 0, count, items,
                                              &italics_correction);
       })) {
    result.parts.push_back({static_cast<GlyphId>(part.glyph), em(part.full_advance),
                            em(part.start_connector_length), em(part.end_connector_length),
                            (part.flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0});
  }
  result.italics_correction = em(italics_correction);
  return result;
}

Em MathFont::kerning(GlyphId glyph, hb_ot_math_kern_t corner, Em height) const {
  const double units =
      std::clamp(std::ceil(height.raw() * font_.metrics().units_per_em), -1e9, 1e9);
  return em(
      hb_ot_math_get_glyph_kerning(harfbuzz_, glyph, corner, static_cast<hb_position_t>(units)));
}

const MathFont& MathFonts::of(const Font& font) {
  std::unique_ptr<MathFont>& known = fonts_[hash_of(&font)];
  if (!known) {
    known = std::make_unique<MathFont>(font, library_.service<HarfBuzzFonts>().font(font));
  }
  return *known;
}

/// The default math font is the first of the built-in fallbacks.
std::vector<TextServices::Family> MathFonts::families(const StyleChain& styles) const {
  std::vector<TextServices::Family> list = library_.service<TextServices>().families(styles);
  if (styles.get(text::fallback)) {
    const Value chosen = styles.get(text::font);
    const auto count =
        static_cast<std::ptrdiff_t>(chosen.is(Kind::Array) ? chosen.as<Array>().size() : 1);
    list.insert(list.begin() + count, {"new computer modern math"});
  }
  return list;
}

const MathFont* MathFonts::main_font(const StyleChain& styles) {
  const FontVariant variant = library_.service<TextServices>().variant(styles);
  for (const TextServices::Family& family : families(styles)) {
    if (const Font* font =
            family.covers ? nullptr : library_.service<FontBook>().select(family.name, variant)) {
      return &of(library_.service<TextServices>().instance(styles, *font));
    }
  }
  return nullptr;
}

Hash MathFonts::shaping_key(const StyleChain& styles) const {
  TextServices& services = library_.service<TextServices>();
  Hash key = hash_all(styles.get_stored(text::element, text::font.name), styles.get(text::fallback),
                      services.variant(styles), text::locale(styles), styles.font_size(),
                      styles.get_stored(text::element, Id("variations")),
                      switches::alternates_stretch.is_on(styles));
  for (const auto& [tag, value] : services.features(styles)) {
    key = hash_all(key, tag, value);
  }
  return key;
}

const ShapedCluster& MathFonts::shape(std::string_view cluster, const StyleChain& styles,
                                      Hash key) {
  key = hash_all(key, cluster);
  if (const ShapedCluster* known = clusters_.find(key)) {
    return *known;
  }
  if (clusters_.size() >= most_shaped_clusters) {
    clusters_.clear();
  }
  return clusters_[key] = shape_with_fallback(cluster, styles);
}

/// What no font has gets the first font's placeholder for each character.
ShapedCluster MathFonts::shape_with_fallback(std::string_view cluster, const StyleChain& styles) {
  FontBook& book = library_.service<FontBook>();
  const FontVariant variant = library_.service<TextServices>().variant(styles);
  const auto is_complete = [](const ShapedCluster& shaped) {
    return std::ranges::find(shaped.glyphs, 0, &Glyph::id) == shaped.glyphs.end();
  };
  std::size_t first_end = 0;
  decode_next(cluster, first_end);
  ShapedCluster first;
  for (const TextServices::Family& family : families(styles)) {
    const Font* font = !family.covers || family.covers->find(cluster.substr(0, first_end))
                           ? book.select(family.name, variant)
                           : nullptr;
    if (font == nullptr) {
      continue;
    }
    ShapedCluster shaped = shape_with(*font, cluster, styles);
    if (is_complete(shaped)) {
      return shaped;
    }
    if (first.font == nullptr && !family.covers) {
      first = std::move(shaped);
    }
  }
  const Font* other =
      styles.get(text::fallback)
          ? book.select_fallback(first.font != nullptr ? &first.font->font() : nullptr, variant,
                                 cluster)
          : nullptr;
  if (ShapedCluster shaped = other != nullptr ? shape_with(*other, cluster, styles) : first;
      is_complete(shaped)) {
    return shaped;
  }
  if (first.font != nullptr) {
    first.glyphs.assign(to_code_points(cluster).size(),
                        {.x_advance = first.font->font().advance(0),
                         .text_end = static_cast<std::uint32_t>(cluster.size())});
  }
  return first;
}

ShapedCluster MathFonts::shape_with(const Font& family_member, std::string_view cluster,
                                    const StyleChain& styles) {
  const Font& font = library_.service<TextServices>().instance(styles, family_member);
  ShapedCluster shaped{&of(font)};
  std::vector<hb_feature_t> features;
  for (const auto& [tag, value] : library_.service<TextServices>().features(styles)) {
    features.push_back({tag, value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
  }
  const std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer(hb_buffer_create(),
                                                                    hb_buffer_destroy);
  hb_buffer_add_utf8(buffer.get(), cluster.data(), static_cast<int>(cluster.size()), 0, -1);
  hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  hb_buffer_set_direction(buffer.get(), HB_DIRECTION_LTR);
  hb_buffer_set_script(buffer.get(), HB_SCRIPT_MATH);
  hb_buffer_set_language(buffer.get(),
                         hb_language_from_string(styles.get(text::lang).string().c_str(), -1));
  if (hb_shape_full(shaped.font->harfbuzz(), buffer.get(), features.data(),
                    static_cast<unsigned>(features.size()), nullptr) == 0 ||
      hb_buffer_allocation_successful(buffer.get()) == 0) {
    throw Error("this symbol could not be shaped with its font")
        .hint("the font's file may be damaged");
  }

  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
  const double units = font.metrics().units_per_em;
  for (unsigned index = 0; index < count; ++index) {
    shaped.glyphs.push_back({.id = static_cast<GlyphId>(infos[index].codepoint),
                             .x_advance = Em(positions[index].x_advance / units),
                             .x_offset = Em(positions[index].x_offset / units),
                             .y_offset = Em(positions[index].y_offset / units),
                             .text_end = static_cast<std::uint32_t>(cluster.size())});
  }
  if (count == 1 && switches::alternates_stretch.is_on(styles)) {
    shaped.stretchable = stretchable_stand_in(*shaped.font, cluster, shaped.glyphs.front().id);
  }
  return shaped;
}

} // namespace quoin::plugins
