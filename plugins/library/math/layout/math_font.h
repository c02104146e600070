#pragma once

#include <quoin/library/text.h>

#include <hb-ot.h>

namespace quoin::plugins {

/// A font with what its OpenType MATH table says. A font without one gets the substitutes that
/// MathML Core gives for the constants.
class MathFont {
public:
  /// A way to make a glyph larger along one axis.
  struct Construction {
    struct Variant {
      GlyphId glyph;
      Em length;
    };
    struct Part {
      GlyphId glyph;
      Em length;
      /// How far it may overlap its neighbours.
      Em start_connector;
      Em end_connector;
      bool repeats;
    };

    /// From small to large.
    std::vector<Variant> variants;
    /// From left to right, or upwards.
    std::vector<Part> parts;
    Em least_overlap;
    Em italics_correction;

    bool empty() const { return variants.empty() && parts.empty(); }
  };
  struct GlyphMetrics {
    Em advance;
    Em ascent;
    Em descent;
    Em italics_correction;
    /// Where an accent above it is centred, if the font says.
    std::optional<Em> accent_anchor;
    /// Whether it is so tall that scripts are placed by its box, not by the baseline.
    bool is_extended = false;
  };

  MathFont(const Font& source, hb_font_t* harfbuzz);

  const Font& font() const { return font_; }
  hb_font_t* harfbuzz() const { return harfbuzz_; }
  /// Percentages come as ratios.
  Em constant(hb_ot_math_constant_t name) const { return constants_.at(name); }
  Em space_width() const { return space_width_; }
  GlyphMetrics metrics(GlyphId glyph) const;
  Construction construction(GlyphId glyph, Axis axis) const;
  /// How much closer or farther a script at this corner and height may stand.
  Em kerning(GlyphId glyph, hb_ot_math_kern_t corner, Em height) const;

private:
  Em em(hb_position_t units) const { return Em(units / font_.metrics().units_per_em); }
  void guess_constants();
  bool lists_accent_anchor(GlyphId glyph) const;

  const Font& font_;
  hb_font_t* harfbuzz_;
  std::array<Em, HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT + 1> constants_;
  Em space_width_;
  mutable HashMap<GlyphMetrics> metrics_;
};

/// A cluster of characters as the glyphs of one font.
struct ShapedCluster {
  /// Null if there is no font at all.
  const MathFont* font = nullptr;
  /// None for invisible characters.
  std::vector<Glyph> glyphs;
  /// The plain glyph, if a feature replaced it by one that has no larger forms.
  std::optional<GlyphId> stretchable;
};

/// The plugin's own service, which keeps a compiler's math fonts and what they have shaped.
class MathFonts {
public:
  static constexpr Name service{"quoin.math.fonts/1"};

  explicit MathFonts(const Library& library) : library_(library) {}

  const MathFont& of(const Font& font);
  /// The first of the styles' families that is installed and serves all characters; null if none.
  const MathFont* main_font(const StyleChain& styles);
  /// Covers all that `shape` reads from the styles.
  Hash shaping_key(const StyleChain& styles) const;
  /// Valid until the next call. `key` is the styles' `shaping_key`.
  const ShapedCluster& shape(std::string_view cluster, const StyleChain& styles, Hash key);

private:
  std::vector<TextServices::Family> families(const StyleChain& styles) const;
  ShapedCluster shape_with(const Font& family_member, std::string_view cluster,
                           const StyleChain& styles);
  ShapedCluster shape_with_fallback(std::string_view cluster, const StyleChain& styles);

  const Library& library_;
  HashMap<std::unique_ptr<MathFont>> fonts_;
  HashMap<ShapedCluster> clusters_;
};

} // namespace quoin::plugins
