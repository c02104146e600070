#include "elements/smartquote.h"

#include "characters.h"
#include "elements/declarations.h"
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

using Quotes = TextServices::Quotes;

/// An opening and a closing mark: a string of the two, or an array.
struct QuotePair : Quotes {
  static void describe(Expected& expected) { Cast<std::variant<Array, Str>>::describe(expected); }
  static bool accepts(const Value& value) { return Cast<std::variant<Array, Str>>::accepts(value); }
  static QuotePair from_value(const Value& value) {
    std::vector<Str> marks;
    if (value.is(Kind::Array)) {
      marks = cast<std::vector<Str>>(value);
    } else {
      const Str text = cast<Str>(value);
      for (std::size_t start = 0; start < text.size(); start += marks.back().size()) {
        marks.emplace_back(text.view().substr(start, next_cluster(text, start) - start));
      }
    }
    if (marks.size() != 2) {
      throw Error(concat("expected two marks, an opening and a closing one, found ", marks.size()));
    }
    return {{marks[0], marks[1]}};
  }
  Value to_value() const { return Array::of({open, close}); }
};

struct CustomQuotes {
  Smart<QuotePair> double_marks;
  Smart<QuotePair> single_marks;

  static void describe(Expected& expected) {
    Cast<std::variant<Dict, QuotePair>>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return value.is(Kind::Dict) || QuotePair::accepts(value);
  }
  static CustomQuotes from_value(const Value& value) {
    if (!value.is(Kind::Dict)) {
      return {QuotePair::from_value(value), Auto()};
    }
    const Dict dict = value.as<Dict>();
    dict.expect_keys({"double", "single"});
    return {cast_key<Smart<QuotePair>>(dict, "double").value_or(Auto()),
            cast_key<Smart<QuotePair>>(dict, "single").value_or(Auto())};
  }
  Value to_value() const {
    return Dict::of(
        {{"double", quoin::to_value(double_marks)}, {"single", quoin::to_value(single_marks)}});
  }
};

constexpr Field<bool> alternative_quotes{smartquote::element, "alternative"};
constexpr Field<Smart<CustomQuotes>> custom_quotes{smartquote::element, "quotes"};

/// Double marks and then single ones, each opening and closing.
using QuoteSet = std::array<const char*, 4>;

struct QuoteCustom {
  /// Each has a space on both sides.
  std::string_view locales;
  QuoteSet usual;
  std::optional<QuoteSet> alternative;
};

constexpr QuoteSet english_quotes{"“", "”", "‘", "’"};
constexpr QuoteSet low_high_quotes{"„", "“", "‚", "‘"};
constexpr QuoteSet inward_quotes{"»", "«", "›", "‹"};
constexpr QuoteSet romance_quotes{"«", "»", "“", "”"};
constexpr QuoteSet french_quotes{"«\u202F", "\u202F»", "“", "”"};
constexpr QuoteSet closing_quotes{"”", "”", "’", "’"};
constexpr QuoteSet mirrored_quotes{"”", "“", "’", "‘"};

/// A region's entry stands before its language's.
constexpr QuoteCustom quote_customs[] = {
    {" de-CH de-LI ", {"«", "»", "‹", "›"}, low_high_quotes},
    {" fr-CH ", {"«\u202F", "\u202F»", "‹\u202F", "\u202F›"}, english_quotes},
    {" es-MX ", english_quotes},
    {" cs de sk sl ", low_high_quotes, inward_quotes},
    {" et is lt lv ", low_high_quotes},
    {" da ", english_quotes, inward_quotes},
    {" fr ", french_quotes, english_quotes},
    {" it ", romance_quotes, english_quotes},
    {" la ", romance_quotes, french_quotes},
    {" es gl uk ", romance_quotes},
    {" ru ", {"«", "»", "„", "“"}},
    {" fi sv ", closing_quotes, QuoteSet{"»", "»", "’", "’"}},
    {" bs he ", closing_quotes},
    {" hu pl ro ", {"„", "”", "’", "’"}},
    {" nb nn no ", {"«", "»", "’", "’"}, low_high_quotes},
    {" el ", {"«", "»", "‘", "’"}},
    {" hr ", {"„", "”", "‘", "’"}},
    {" bg ", {"„", "“", "’", "’"}},
    {" ar ", {"«", "»", "’", "‘"}, mirrored_quotes},
    {" dv fa ks pa ps sd ug ur yi ", mirrored_quotes},
};

QuoteSet customary_quotes(const Locale& locale, bool alternative) {
  const std::string language = concat(' ', locale.language, ' ');
  const std::string regional = concat(' ', locale.language, '-', locale.region, ' ');
  for (const QuoteCustom& custom : quote_customs) {
    if (custom.locales.find(regional) != std::string_view::npos ||
        custom.locales.find(language) != std::string_view::npos) {
      return alternative ? custom.alternative.value_or(custom.usual) : custom.usual;
    }
  }
  return english_quotes;
}

char32_t last_visible(std::string_view text) {
  for (std::size_t offset = text.size(); offset > 0;) {
    if (const char32_t point = decode_previous(text, offset); !is_ignorable(point)) {
      return point;
    }
  }
  return U' ';
}

/// Whether a single quote between these two is inside of a word, or ends one with no quotation
/// open.
bool is_apostrophe(char32_t previous, char32_t following, bool could_close) {
  // Scripts after these may set a closing quote between two words without a space.
  constexpr char32_t first_hebrew = 0x590;
  const auto is_among = [previous](std::u32string_view marks) {
    return marks.find(previous) != std::u32string_view::npos;
  };
  if (following < first_hebrew && is_alphabetic(following)) {
    return is_alphabetic(previous) || is_numeric(previous) || previous == object_character ||
           is_among(U")]}.");
  }
  return !could_close && is_whitespace(following) && is_among(U")]}.,;:!?");
}

} // namespace

Quotes quotation_marks(const Content& quote, const StyleChain& styles, bool is_double) {
  const CustomQuotes custom = quote.get(custom_quotes, styles).value_or(CustomQuotes());
  if (const Smart<QuotePair>& marks = is_double ? custom.double_marks : custom.single_marks) {
    return *marks;
  }
  const Locale locale = text::locale(styles);
  const QuoteSet marks = locale.language == "gl" && !switches::galician_quotes.is_on(styles)
                             ? english_quotes
                             : customary_quotes(locale, quote.get(alternative_quotes, styles));
  return is_double ? Quotes{marks[0], marks[1]} : Quotes{marks[2], marks[3]};
}

Str QuoteTracker::next(const Content& quote, const StyleChain& styles, std::string_view before,
                       std::optional<char32_t> following) {
  const bool is_double = quote.get(smartquote::is_double, styles);
  if (!quote.get(smartquote::enabled, styles)) {
    return is_double ? "\"" : "'";
  }
  const char32_t previous = last_visible(before);
  const bool could_close = !open_quotes.empty() && open_quotes.back() == is_double;
  if (!is_double && following && is_apostrophe(previous, *following, could_close) &&
      mends::apostrophes.is_on(styles)) {
    return "’";
  }
  if (!could_close && is_numeric(previous)) {
    return is_double ? "″" : "′";
  }
  if (!could_close && !is_double && (is_alphabetic(previous) || previous == object_character)) {
    return "’";
  }
  const bool invites_opening =
      is_whitespace(previous) || previous == '(' || previous == '[' || previous == '{';
  if (could_close && !invites_opening) {
    open_quotes.pop_back();
    return quotation_marks(quote, styles, is_double).close;
  }
  open_quotes.push_back(is_double);
  return quotation_marks(quote, styles, is_double).open;
}

void declare_smartquote(Registry& registry) {
  registry.element(smartquote::element, "A quotation mark that suits its place and the language.")
      .settable(smartquote::is_double, true, "Whether it is a double mark.")
      .settable(smartquote::enabled, true, "Whether to replace the straight mark at all.")
      .settable(alternative_quotes, false, "Whether to use the language's second set of marks.")
      .settable(
          custom_quotes, Auto(),
          "The opening and closing double mark, or a dictionary of `double` and `single` ones.")
      .plain_text([](const Content& quote, std::string& text) {
        text += quote.given(smartquote::is_double).value_or(true) ? '"' : '\'';
      })
      .grouped_by(paragraph_grouping);
}

} // namespace quoin::plugins
