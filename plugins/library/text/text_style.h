#pragma once

#include "elements/decorations.h"

#include <list>

namespace quoin::plugins {

class ShapingPlan;

/// A font as one text style uses it.
struct Face {
  const Font* font = nullptr;
  /// Smaller than the style's size in a scaled sub- or superscript.
  Abs size;
  /// How far such a script is moved up, and to the right.
  Abs rise;
  Em indent;
  /// The feature that makes the font's own scripts, or zero.
  std::uint32_t script_feature = 0;
  Ref<const TextLook> look;
  /// Unless the edges follow the ink.
  Reach reach;
  /// The plan that it was last shaped by.
  mutable ShapingPlan* plan = nullptr;
};

/// Where Chinese and Japanese punctuation stands in its square.
enum class PunctuationStyle : std::uint8_t { Mainland, Taiwan, Japan };

/// All properties of `text` in force at one place, resolved. Places whose text looks alike share
/// one, so it also remembers the fonts that were chosen for it.
class TextStyle final : public Counted {
public:
  /// A share of a glyph's own width, plus a length.
  struct Allowance {
    double share = 0;
    double ems = 0;
    double of(double width) const { return share * width + ems; }
  };
  struct Hyphen {
    const Face* face = nullptr;
    GlyphId glyph = 0;
    Em advance;
  };

  explicit TextStyle(const StyleChain& styles);
  /// Lives as long as `styles`.
  static const TextStyle& of(const StyleChain& styles);

  FontBook& book() const { return library_.service<FontBook>(); }
  /// The font of one of the `families`; null if it is not installed.
  const Font* font(std::size_t family) const;
  /// Any font that has the first character of `text`; null if none does.
  const Font* fallback_font(const Font* like, std::string_view text) const;
  const Font& instance(const Font& font) const { return font.instance(variant, size, variations); }
  /// The index of the first family that is installed, or else their number.
  std::size_t first_installed() const;
  /// With `scaled`, it makes the sub- or superscript from the font's ordinary glyphs.
  const Face& face(const Font& font, bool scaled = false) const;
  /// Nothing if no font has one.
  const std::optional<Hyphen>& hyphen() const;
  /// The height of a line without glyphs.
  Reach empty_reach() const;
  /// How a box in a sub- or superscript, or on a shifted baseline, is moved.
  Point box_shift() const;

  std::vector<Family> families;
  FontVariant variant;
  std::vector<Feature> features;
  std::vector<FontVariation> variations;
  Abs size;
  Locale locale;
  /// The ISO 15924 tag that replaces the characters' own script, or zero.
  std::uint32_t script = 0;
  Dir dir;
  Em tracking;
  Allowance word_space;
  Allowance space_stretch;
  Allowance space_shrink;
  Em letter_stretch;
  Em letter_shrink;
  Abs baseline;
  Edges edges;
  Paint fill;
  std::optional<FixedStroke> stroke;
  Decorations decorations;
  ScriptShift shift;
  Costs costs;
  Smart<bool> hyphenate;
  LetterCase letter_case;
  PunctuationStyle punctuation;
  bool fallback;
  bool overhang;
  bool cjk_latin_spacing;

private:
  static Ref<const TextStyle> share(const StyleChain& styles);
  void read_justification_limits(const StyleChain& styles);
  FontMetrics::Script script_metrics(const Font* font) const;

  const Library& library_;
  mutable std::vector<std::optional<const Font*>> fonts_;
  mutable std::list<Face> faces_;
  mutable std::list<Face> scaled_faces_;
  mutable std::optional<std::optional<Hyphen>> hyphen_;
  /// The styles that differ from this one by a list of properties, by that list's hash.
  mutable HashMap<Ref<const TextStyle>> derived_;
};

} // namespace quoin::plugins
