#include "characters.h"
#include "elements/declarations.h"
#include "elements/decorations.h"
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

void check_fonts(Engine& engine, const Spanned<FontList>& list) {
  FontBook& book = engine.library().service<FontBook>();
  for (const Family& family : list.value.families) {
    if (!book.has_family(family.name)) {
      engine.warn(list.span, concat("no font of the family ", repr_text(family.name), " was found"),
                  {"install it, or name its folder with `--font-path`"});
    } else if (const Font* font = switches::automatic_font_axes.is_on(engine)
                                      ? nullptr
                                      : book.select(family.name, {});
               font != nullptr && font->info().is_variable) {
      engine.warn(list.span,
                  concat(repr_text(family.name),
                         " is a variable font, of which only the default style is used"),
                  {"install its static files, or use the current edition, to get other weights and "
                   "widths"});
    }
  }
}

/// A code of ASCII characters in one case. `kind` completes the sentence "expected ...".
Str read_code(const Spanned<Str>& code, std::size_t shortest, std::size_t longest,
              LetterCase change, const char* kind) {
  const std::string_view letters = code.value;
  if (letters.size() >= shortest && letters.size() <= longest && is_ascii(letters)) {
    return change_case(letters, change);
  }
  Error error(code.span, concat("expected ", kind, ", found ", repr_text(letters)));
  if (letters.find('-') != std::string_view::npos) {
    throw std::move(error).hint("give the language as `lang` and its region as `region`");
  }
  throw std::move(error);
}

void parse_locale(Args& args, FieldWriter& fields) {
  if (const auto lang = args.named<Spanned<Str>>("lang")) {
    fields.set(text::lang, read_code(*lang, 2, 3, LetterCase::Lower,
                                     "a language code of two or three letters (ISO 639)"));
  }
  if (const auto region = args.named<Spanned<std::optional<Str>>>("region")) {
    std::optional<Str> code = region->value;
    if (code) {
      code = read_code({*code, region->span}, 2, 2, LetterCase::Upper,
                       "a region code of two letters (ISO 3166-1)");
    }
    fields.set(text::region, code);
  }
  if (const auto script = args.named<Spanned<Smart<Str>>>("script")) {
    Smart<Str> code = script->value;
    if (code) {
      code = read_code({*code, script->span}, 3, 4, LetterCase::Lower,
                       "a script code of three or four letters (ISO 15924)");
    }
    fields.set(property::script, code);
  }
  if (const auto dir = args.named<Spanned<Smart<Dir>>>("dir")) {
    if (dir->value && axis_of(*dir->value) == Axis::Y) {
      throw Error(dir->span,
                  "expected a horizontal direction, `ltr` or `rtl`, found a vertical one");
    }
    fields.set(text::dir, dir->value);
  }
}

void parse_features(Call& call, FieldWriter& fields) {
  const auto given = call.args.named<Spanned<Value>>("features");
  if (!given) {
    return;
  }
  at(given->span, [&] {
    fields.set(property::features, cast<FeatureList>(given->value));
    if (!switches::strict_feature_tags.is_on(call.engine)) {
      return;
    }
    if (given->value.is(Kind::Array)) {
      std::ranges::for_each(cast<std::vector<Str>>(given->value), check_tag);
    } else {
      for (const auto& [tag, setting] : given->value.as<Dict>()) {
        check_tag(tag);
      }
    }
  });
}

void parse_text(Call& call, FieldWriter& fields) {
  if (const auto font = call.args.named<Spanned<FontList>>("font")) {
    check_fonts(call.engine, *font);
    fields.set(property::font, font->value);
  }
  fields.set_if_given(text::size, call.args.named_or_find<Length>("size"));
  if (const auto fill = call.args.named_or_find<Spanned<Paint>>("fill")) {
    if (!std::holds_alternative<Color>(fill->value) &&
        relative_to(fill->value, true) == RelativeTo::Self) {
      throw Error(fill->span, "a gradient or tiling on text cannot be relative to the text itself")
          .hint("give it `relative: \"parent\"`, or leave that out");
    }
    fields.set(text::fill, fill->value);
  }
  parse_locale(call.args, fields);
  parse_features(call, fields);
}

Content construct_text(Call& call, const Element& element) {
  const Styles styles = element.parse_styles(call);
  return call.args.expect<Content>("body").styled(styles);
}

Length fold_size(const Length& inner, const Length& outer) {
  return outer * inner.em.raw() + inner.abs;
}
std::int64_t fold_delta(const std::int64_t& inner, const std::int64_t& outer) {
  // Far past any weight, and far from overflowing.
  constexpr std::int64_t bound = std::int64_t{1} << 40;
  return std::clamp(inner, -bound, bound) + std::clamp(outer, -bound, bound);
}
bool fold_emphasis(const bool& inner, const bool& outer) { return inner != outer; }

void declare_appearance(Element& element) {
  element
      .style_only(property::font, {{{"libertinus serif"}}},
                  "The font families to try, in order. An entry `(name: .., covers: ..)` serves "
                  "only some characters.")
      .style_only(text::fallback, true,
                  "Whether to search all fonts for a character that the families lack.")
      .style_only(text::style, FontStyle::Normal, "Upright, italic or oblique.")
      .style_only(property::weight, {},
                  "How bold the font is: a name, or a number from 100 to 900.")
      .style_only(property::stretch, Ratio(1),
                  "Which width of the family to pick, from 50% to 200%.")
      .style_only(text::size, Abs::pt(11), "The font size, on which `em` depends.")
      .folding<fold_size>(text::size)
      .style_only(text::fill, Color(), "The paint of the glyphs.")
      .style_only(text::stroke, std::nullopt, "A line around the glyphs.")
      .style_only(property::tracking, {}, "Extra space between characters.")
      .style_only(property::spacing, Ratio(1),
                  "The space between words, relative to the font's own.")
      .style_only(property::cjk_latin_spacing, Auto(),
                  "Whether to part Chinese and Japanese from Latin text by a small space.")
      .style_only(text::baseline, {}, "How far to lower the text.")
      .style_only(text::overhang, true,
                  "Whether punctuation at a line's end may hang into the margin.")
      .style_only(property::top_edge, TopMetric::CapHeight,
                  "Where the text's box ends above the baseline.")
      .style_only(property::bottom_edge, BottomMetric::Baseline,
                  "Where the text's box ends below the baseline.");
}

void declare_language(Element& element) {
  element
      .style_only(text::lang, "en",
                  "The language, which decides hyphenation, quotes and generated words.")
      .style_only(text::region, std::nullopt,
                  "The country or region in which the language is used.")
      .style_only(property::script, Auto(),
                  "The OpenType script, in place of the one that the characters belong to.")
      .style_only(text::dir, Auto(),
                  "The main direction of writing; by default that of the language.")
      .style_only(text::hyphenate, Auto(),
                  "Whether words may be divided; by default in justified text.")
      .style_only(property::costs, {}, "How hard to avoid hyphenation, runts, widows and orphans.")
      .folding(property::costs);
}

void declare_features(Element& element) {
  element.style_only(property::kerning, true, "Whether to adjust the space in pairs of letters.")
      .style_only(property::alternates, {},
                  "Which of the font's alternative glyphs to use: a number from 1, or `true` for "
                  "the first.")
      .style_only(property::stylistic_set, {}, "The font's stylistic sets to use, from 1 to 20.")
      .style_only(property::ligatures, true, "Whether to use the standard ligatures.")
      .style_only(property::discretionary_ligatures, false, "Whether to use decorative ligatures.")
      .style_only(property::historical_ligatures, false, "Whether to use historical ligatures.")
      .style_only(property::number_type, Auto(), "Lining or old-style figures.")
      .style_only(property::number_width, Auto(), "Proportional or tabular figures.")
      .style_only(property::slashed_zero, false, "Whether zero has a slash.")
      .style_only(property::fractions, false, "Whether digits around a slash become a fraction.")
      .style_only(property::features, {},
                  "OpenType features by tag: a list to turn on, or a dictionary of values.")
      .folding(property::features)
      .style_only(property::variations, {},
                  "The values of a variable font's axes, by tag. They override those that follow "
                  "from `weight`, `stretch`, `style` and `size`.")
      .folding(property::variations);
}

} // namespace

void declare_text(Registry& registry) {
  Element& element = registry.element(text::element, "Changes the look of the text in its body.");
  declare_appearance(element);
  declare_language(element);
  declare_features(element);
  element.shorthand<Content>("body", "The content to style.")
      .required(text::characters, "The characters of a piece of text.")
      .internal(text::weight_delta, 0)
      .folding<fold_delta>(text::weight_delta)
      .internal(text::emphasized, false)
      .folding<fold_emphasis>(text::emphasized)
      .internal(text::span_offset, 0)
      .internal(text::script_level, 0)
      .internal(text::script_scale, Ratio(0.7))
      .internal(text::script_script_scale, Ratio(0.5))
      .internal(property::letter_case, LetterCase::Unchanged)
      .internal(property::small_capitals, SmallCapitals::None)
      .internal(property::shift, {})
      .internal(property::decorations, {})
      .folding(property::decorations)
      .parse(parse_text)
      .construct(construct_text)
      .grouped_by(paragraph_grouping);

  registry.element(linebreak::element, "Ends a line.")
      .settable(linebreak::justify, false, "Whether the line before it fills the whole width.")
      .grouped_by(paragraph_grouping);
}

} // namespace quoin::plugins
