#pragma once

#include <quoin/library/text.h>

/// The properties of `text` in the form in which this plugin reads them.
namespace quoin::plugins {

using Family = TextServices::Family;
using Feature = TextServices::Feature;

/// The four letters of an OpenType tag as a number; shorter tags are padded with spaces.
constexpr std::uint32_t open_type_tag(std::string_view letters) {
  std::uint32_t tag = 0;
  for (std::size_t index = 0; index < 4; ++index) {
    tag = tag << 8 | static_cast<unsigned char>(index < letters.size() ? letters[index] : ' ');
  }
  return tag;
}

/// Throws unless `letters` are one to four printable ASCII characters, with spaces only at the end.
void check_tag(std::string_view letters);

struct FontList {
  std::vector<Family> families;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static FontList from_value(const Value& value);
  Value to_value() const;
  Hash hash() const;
};

struct FontWeight {
  std::uint16_t number = 400;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static FontWeight from_value(const Value& value);
  Value to_value() const;
};

struct FeatureList {
  std::vector<Feature> features;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static FeatureList from_value(const Value& value);
  Value to_value() const;
  FeatureList fold(const FeatureList& outer) const;
};

struct VariationList {
  /// Later ones win.
  std::vector<FontVariation> variations;

  static void describe(Expected& expected) { Cast<Dict>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Dict); }
  static VariationList from_value(const Value& value);
  Value to_value() const;
  VariationList fold(const VariationList& outer) const;
};

/// Which of a glyph's stylistic alternates to use; `true` is the first, and `false` or 0 none.
struct Alternate {
  std::uint32_t number = 0;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static Alternate from_value(const Value& value);
  Value to_value() const { return number; }
};

struct StylisticSets {
  /// Bit n stands for set n.
  std::uint32_t bits = 0;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static StylisticSets from_value(const Value& value);
  Value to_value() const;
};

/// How much to avoid each flaw, relative to the default.
struct Costs {
  Given<Ratio> hyphenation;
  Given<Ratio> runt;
  Given<Ratio> widow;
  Given<Ratio> orphan;

  static void describe(Expected& expected) { Cast<Dict>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Dict); }
  static Costs from_value(const Value& value);
  Value to_value() const;
  Costs fold(const Costs& outer) const;
  Hash hash() const { return hash_all(hyphenation, runt, widow, orphan); }
};

enum class TopMetric : std::uint8_t { Ascender, CapHeight, XHeight, Baseline, Bounds };
constexpr auto choices(TopMetric /*metric*/) {
  return std::array{"ascender", "cap-height", "x-height", "baseline", "bounds"};
}
enum class BottomMetric : std::uint8_t { Baseline, Descender, Bounds };
constexpr auto choices(BottomMetric /*metric*/) {
  return std::array{"baseline", "descender", "bounds"};
}
using TopEdge = std::variant<TopMetric, Length>;
using BottomEdge = std::variant<BottomMetric, Length>;

enum class NumberType : std::uint8_t { Lining, OldStyle };
constexpr auto choices(NumberType /*type*/) { return std::array{"lining", "old-style"}; }
enum class NumberWidth : std::uint8_t { Proportional, Tabular };
constexpr auto choices(NumberWidth /*width*/) { return std::array{"proportional", "tabular"}; }

enum class LetterCase : std::uint8_t { Unchanged, Lower, Upper };
constexpr auto choices(LetterCase /*change*/) { return std::array{"unchanged", "lower", "upper"}; }
enum class SmallCapitals : std::uint8_t { None, LowerCase, All };

/// What `sub` or `super` asks of the text inside.
struct ScriptShift {
  enum class Level : std::uint8_t { None, Sub, Super };

  Level level = Level::None;
  bool typographic = true;
  /// Upwards. Where these two are absent, the font decides.
  std::optional<Em> rise;
  std::optional<Em> size;

  Hash hash() const { return hash_all(level, typographic, rise, size); }
};

namespace property {
inline constexpr Field<FontList> font{text::element, "font"};
inline constexpr Field<FontWeight> weight{text::element, "weight"};
inline constexpr Field<Ratio> stretch{text::element, "stretch"};
inline constexpr Field<Length> tracking{text::element, "tracking"};
inline constexpr Field<Rel> spacing{text::element, "spacing"};
inline constexpr Field<std::variant<None, Auto>> cjk_latin_spacing{text::element,
                                                                   "cjk-latin-spacing"};
inline constexpr Field<TopEdge> top_edge{text::element, "top-edge"};
inline constexpr Field<BottomEdge> bottom_edge{text::element, "bottom-edge"};
inline constexpr Field<Smart<Str>> script{text::element, "script"};
inline constexpr Field<Costs> costs{text::element, "costs"};
inline constexpr Field<bool> kerning{text::element, "kerning"};
inline constexpr Field<Alternate> alternates{text::element, "alternates"};
inline constexpr Field<StylisticSets> stylistic_set{text::element, "stylistic-set"};
inline constexpr Field<bool> ligatures{text::element, "ligatures"};
inline constexpr Field<bool> discretionary_ligatures{text::element, "discretionary-ligatures"};
inline constexpr Field<bool> historical_ligatures{text::element, "historical-ligatures"};
inline constexpr Field<Smart<NumberType>> number_type{text::element, "number-type"};
inline constexpr Field<Smart<NumberWidth>> number_width{text::element, "number-width"};
inline constexpr Field<bool> slashed_zero{text::element, "slashed-zero"};
inline constexpr Field<bool> fractions{text::element, "fractions"};
inline constexpr Field<FeatureList> features{text::element, "features"};
inline constexpr Field<VariationList> variations{text::element, "variations"};
inline constexpr Field<LetterCase> letter_case{text::element, "#case"};
inline constexpr Field<SmallCapitals> small_capitals{text::element, "#smallcaps"};
inline constexpr Field<ScriptShift> shift{text::element, "#shift"};
} // namespace property

} // namespace quoin::plugins
