#include "text_style.h"

#include "characters.h"
#include "elements/paragraph.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

std::vector<Family> read_families(const StyleChain& styles) {
  std::vector<Family> families = styles.get(property::font).families;
  if (styles.get(text::fallback)) {
    for (const char* name : {"libertinus serif", "twitter color emoji", "noto color emoji",
                             "apple color emoji", "segoe ui emoji"}) {
      families.push_back({name});
    }
  }
  return families;
}

FontVariant read_variant(const StyleChain& styles) {
  FontStyle style = styles.get(text::style);
  if (styles.get(text::emphasized)) {
    style = style == FontStyle::Normal ? FontStyle::Italic : FontStyle::Normal;
  }
  const std::int64_t weight = styles.get(property::weight).number + styles.get(text::weight_delta);
  return {
      style, static_cast<std::uint16_t>(std::clamp<std::int64_t>(weight, 100, 900)),
      static_cast<std::uint16_t>(std::clamp(styles.get(property::stretch).raw(), 0.5, 2.0) * 1000)};
}

std::vector<Feature> read_features(const StyleChain& styles) {
  std::vector<Feature> features;
  const auto set_if = [&features](bool is_wanted, std::string_view tag, std::int64_t value = 1) {
    if (is_wanted) {
      features.push_back({open_type_tag(tag), static_cast<std::uint32_t>(value)});
    }
  };
  set_if(!styles.get(property::kerning), "kern", 0);
  set_if(styles.get(property::small_capitals) != SmallCapitals::None, "smcp");
  set_if(styles.get(property::small_capitals) == SmallCapitals::All, "c2sc");
  const std::uint32_t alternate = styles.get(property::alternates).number;
  set_if(alternate > 0, "salt", alternate);
  for (std::uint32_t sets = styles.get(property::stylistic_set).bits; sets != 0; sets &= sets - 1) {
    set_if(true, concat("ss", std::countr_zero(sets) / 10, std::countr_zero(sets) % 10));
  }
  set_if(!styles.get(property::ligatures), "liga", 0);
  set_if(!styles.get(property::ligatures), "clig", 0);
  set_if(styles.get(property::discretionary_ligatures), "dlig");
  set_if(styles.get(property::historical_ligatures), "hlig");
  const Smart<NumberType> type = styles.get(property::number_type);
  set_if(type.has_value(), type && *type == NumberType::Lining ? "lnum" : "onum");
  const Smart<NumberWidth> width = styles.get(property::number_width);
  set_if(width.has_value(), width && *width == NumberWidth::Tabular ? "tnum" : "pnum");
  set_if(styles.get(property::slashed_zero), "zero");
  set_if(styles.get(property::fractions), "frac");
  set_if(styles.get(text::script_level) > 0, "ssty", styles.get(text::script_level));
  std::ranges::copy(styles.get(property::features).features, std::back_inserter(features));
  return features;
}

PunctuationStyle punctuation_of(const Locale& locale) {
  if (locale.language == "zh" && (locale.region == "TW" || locale.region == "HK")) {
    return PunctuationStyle::Taiwan;
  }
  return locale.language == "ja" ? PunctuationStyle::Japan : PunctuationStyle::Mainland;
}

bool affects_text_style(const Style& style) {
  return style.element == text::element
             ? style.field != text::span_offset.name
             : style.element == par::element && style.field == property::justification_limits.name;
}

} // namespace

TextStyle::TextStyle(const StyleChain& styles)
    : families(read_families(styles)), variant(read_variant(styles)),
      features(read_features(styles)), variations(styles.get(property::variations).variations),
      size(styles.font_size()), locale(text::locale(styles)), dir(styles.text_dir()),
      tracking(Em::of(styles.resolve(styles.get(property::tracking)), size)),
      baseline(styles.resolve(styles.get(text::baseline))),
      edges{styles.get(property::top_edge), styles.get(property::bottom_edge)},
      fill(styles.get(text::fill)), decorations(styles.get(property::decorations)),
      shift(styles.get(property::shift)), costs(styles.get(property::costs)),
      hyphenate(styles.get(text::hyphenate)), letter_case(styles.get(property::letter_case)),
      punctuation(punctuation_of(locale)), fallback(styles.get(text::fallback)),
      overhang(styles.get(text::overhang)),
      cjk_latin_spacing(std::holds_alternative<Auto>(styles.get(property::cjk_latin_spacing))),
      library_(styles.library()), fonts_(families.size()) {
  if (const Smart<Str> tag = styles.get(property::script)) {
    script = open_type_tag(*tag);
  }
  if (const std::optional<Stroke> outline = styles.get(text::stroke)) {
    stroke = outline->fixed(styles);
  }
  const RelAbs space = styles.resolve(styles.get(property::spacing));
  word_space = {space.ratio.raw(), Em::of(space.fixed, size).raw()};
  read_justification_limits(styles);
}

void TextStyle::read_justification_limits(const StyleChain& styles) {
  const JustificationLimits limits = styles.get(property::justification_limits);
  const JustificationLimits::Range words =
      limits.spacing.value_or(JustificationLimits::Range{Ratio(1), Ratio(1)});
  const JustificationLimits::Range letters = limits.tracking.value_or(JustificationLimits::Range());
  const auto in_ems = [this](const Rel& length) {
    return length.fixed.em + Em::of(length.fixed.abs, size);
  };
  letter_stretch = in_ems(letters.max);
  letter_shrink = -in_ems(letters.min);
  space_stretch = {words.max.ratio.raw() - 1, (in_ems(words.max) + letter_stretch).raw()};
  space_shrink = {1 - words.min.ratio.raw(), (letter_shrink - in_ems(words.min)).raw()};
}

const TextStyle& TextStyle::of(const StyleChain& styles) { return *share(styles); }

Ref<const TextStyle> TextStyle::share(const StyleChain& styles) {
  constexpr Id key("quoin.text.style");
  return styles.derive<Ref<const TextStyle>>(key, [&]() -> Ref<const TextStyle> {
    if (styles.depth() == 0) {
      return make_ref<TextStyle>(styles);
    }
    Hash changes = 0;
    for (const Style& style : styles.innermost()) {
      changes = affects_text_style(style) ? hash_all(changes, style.field, style.value) : changes;
    }
    Ref<const TextStyle> outer = share(styles.outer());
    if (changes == 0) {
      return outer;
    }
    if (outer->derived_.size() >= limits::cached_style_chains) {
      outer->derived_.clear();
    }
    Ref<const TextStyle>& derived = outer->derived_[changes];
    if (!derived) {
      derived = make_ref<TextStyle>(styles);
    }
    return derived;
  });
}

const Font* TextStyle::font(std::size_t family) const {
  std::optional<const Font*>& known = fonts_[family];
  if (!known) {
    const Font* chosen = book().select(families[family].name, variant);
    known = chosen != nullptr ? &instance(*chosen) : nullptr;
  }
  return *known;
}

const Font* TextStyle::fallback_font(const Font* like, std::string_view text) const {
  const Font* chosen = book().select_fallback(like, variant, text);
  return chosen != nullptr ? &instance(*chosen) : nullptr;
}

std::size_t TextStyle::first_installed() const {
  std::size_t family = 0;
  while (family < families.size() && font(family) == nullptr) {
    ++family;
  }
  return family;
}

FontMetrics::Script TextStyle::script_metrics(const Font* font) const {
  const bool is_super = shift.level == ScriptShift::Level::Super;
  const FontMetrics::Script usual{Em(0.6), Em(0.6), Em(), Em(is_super ? 0.5 : -0.2)};
  return font == nullptr
             ? usual
             : (is_super ? font->metrics().superscript : font->metrics().subscript).value_or(usual);
}

const Face& TextStyle::face(const Font& font, bool scaled) const {
  std::list<Face>& faces = scaled ? scaled_faces_ : faces_;
  if (const auto found = std::ranges::find(faces, &font, &Face::font); found != faces.end()) {
    return *found;
  }
  Face& face = faces.emplace_back(
      Face{.font = &font, .size = size, .reach = edges.reach(font, size, Reach())});
  if (scaled) {
    const FontMetrics::Script metrics = script_metrics(&font);
    face.size = shift.size.value_or(metrics.height).at(size);
    face.rise = shift.rise.value_or(metrics.vertical_offset).at(size);
    face.indent = metrics.horizontal_offset;
  } else if (shift.level != ScriptShift::Level::None) {
    face.script_feature = open_type_tag(shift.level == ScriptShift::Level::Super ? "sups" : "subs");
  }
  const Ref<TextLook> look = make_ref<TextLook>();
  look->font = &font;
  look->size = face.size;
  look->fill = fill;
  look->stroke = stroke;
  look->locale = locale;
  face.look = look;
  return face;
}

const std::optional<TextStyle::Hyphen>& TextStyle::hyphen() const {
  if (hyphen_) {
    return *hyphen_;
  }
  std::optional<Hyphen>& found = hyphen_.emplace();
  const auto try_font = [&](const Font* candidate) {
    if (const std::optional<GlyphId> glyph =
            candidate != nullptr ? candidate->glyph('-') : std::nullopt) {
      found = {&face(*candidate), *glyph, candidate->advance(*glyph)};
    }
  };
  for (std::size_t family = 0; family < families.size() && !found; ++family) {
    if (const std::optional<Regex>& covers = families[family].covers;
        !covers || covers->find("-")) {
      try_font(font(family));
    }
  }
  if (!found && fallback) {
    try_font(fallback_font(nullptr, "-"));
  }
  return found;
}

Reach TextStyle::empty_reach() const {
  const std::size_t family = first_installed();
  return family < families.size() ? face(*font(family)).reach : Reach();
}

Point TextStyle::box_shift() const {
  if (shift.level == ScriptShift::Level::None) {
    return {Abs(), baseline};
  }
  const std::size_t family = first_installed();
  const FontMetrics::Script metrics =
      script_metrics(family < families.size() ? font(family) : nullptr);
  return {metrics.horizontal_offset.at(size),
          baseline - shift.rise.value_or(metrics.vertical_offset).at(size)};
}

} // namespace quoin::plugins
