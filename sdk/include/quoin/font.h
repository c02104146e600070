#pragma once

#include <quoin/shape.h>

namespace quoin {

class Engine;
class Frame;

enum class FontStyle : std::uint8_t { Normal, Italic, Oblique };
constexpr auto choices(FontStyle /*style*/) { return std::array{"normal", "italic", "oblique"}; }

/// One member of a font family.
struct FontVariant {
  FontStyle style = FontStyle::Normal;
  /// From 100 to 900.
  std::uint16_t weight = 400;
  /// In thousandths of the normal width, from 500 to 2000.
  std::uint16_t stretch = 1000;

  Hash hash() const { return hash_all(style, weight, stretch); }
  bool operator==(const FontVariant&) const = default;
};

/// A way in which a variable font varies. `tag` is four letters, the first in the highest byte.
struct FontAxis {
  std::uint32_t tag = 0;
  float least = 0;
  float usual = 0;
  float most = 0;
};

/// A place on the `FontAxis` with this tag, in that axis's own units.
struct FontVariation {
  std::uint32_t tag = 0;
  float value = 0;

  Hash hash() const { return hash_all(tag, value); }
};

/// What choosing a font needs to know of it.
struct FontInfo {
  /// The typographic family, without words for style, weight or stretch.
  std::string family;
  FontVariant variant;
  bool is_monospace = false;
  bool is_serif = false;
  bool is_math = false;
  bool is_variable = false;
  /// In the font's order; none unless it is variable.
  std::vector<FontAxis> axes{};
  /// The file that holds it; empty if its provider gave bytes.
  std::string path{};
};

/// Vertical measures above the baseline; negative ones lie below it.
struct FontMetrics {
  /// Where a decoration lies, and how thick it is.
  struct Line {
    Em position;
    Em thickness;
  };
  /// The font's advice on the size and place of sub- or superscripts.
  struct Script {
    Em width;
    Em height;
    Em horizontal_offset;
    Em vertical_offset;
  };

  double units_per_em = 1000;
  Em ascender;
  Em cap_height;
  Em x_height;
  Em descender;
  Line strikethrough;
  Line underline;
  Line overline;
  std::optional<Script> subscript;
  std::optional<Script> superscript;
};

/// The index of a glyph in its font; 0 is the placeholder for missing ones.
using GlyphId = std::uint16_t;

/// A loaded font. It lives as long as its compiler, so its address identifies it. Only `data`,
/// `face_index`, `variations`, `info` and `metrics` may be used from other threads.
class QUOIN_API Font {
public:
  /// With y growing upwards.
  struct Bounds {
    Em left;
    Em bottom;
    Em right;
    Em top;
  };

  virtual ~Font() = default;
  virtual const FontInfo& info() const = 0;
  virtual const FontMetrics& metrics() const = 0;
  /// The whole OpenType file or collection.
  virtual std::string_view data() const = 0;
  /// Its place in a collection; 0 in a plain file.
  virtual unsigned face_index() const = 0;
  /// Where this instance of a variable font leaves the defaults of `data`. Whoever opens `data`
  /// must apply these; the functions below already have.
  virtual std::span<const FontVariation> variations() const { return {}; }
  /// The instance of this font's file for text of that variant and size, which set the axes `wght`,
  /// `wdth`, `ital`, `slnt` and `opsz`. `custom` sets any axis, and later entries win. A font
  /// without axes is its only instance.
  virtual const Font& instance(FontVariant /*variant*/, Abs /*size*/,
                               std::span<const FontVariation> /*custom*/) const {
    return *this;
  }

  /// Nothing if the font has no glyph for the character.
  virtual std::optional<GlyphId> glyph(char32_t point) const = 0;
  /// Horizontal, without kerning.
  virtual Em advance(GlyphId glyph) const = 0;
  /// Nothing for a blank glyph.
  virtual std::optional<Bounds> bounds(GlyphId glyph) const = 0;
  /// At a font size of one point, from the glyph's origin, with y growing downwards.
  virtual const Path& outline(GlyphId glyph) const = 0;
  /// Whether the glyph is a picture (COLR, bitmap or SVG) and not a plain outline.
  virtual bool is_colored(GlyphId glyph) const = 0;
  /// A coloured glyph as shapes and images, at a font size of `units_per_em` points, from the
  /// glyph's origin. `foreground` is the colour of the text.
  virtual Frame picture(Engine& engine, GlyphId glyph, const Color& foreground) const = 0;
};

/// Where fonts come from. A provider only finds font files; the `FontBook` reads them.
class QUOIN_API FontProvider {
public:
  /// The path of an OpenType file or collection, whose description is then kept in the index on
  /// disk, or such a file's bytes.
  using File = std::variant<std::string, Bytes>;

  virtual ~FontProvider() = default;
  /// In order of preference.
  virtual std::vector<File> files() = 0;
};

/// The service that chooses among all providers' fonts. Family names ignore case.
class QUOIN_API FontBook {
public:
  static constexpr Name service{"quoin.font-book/1"};

  virtual ~FontBook() = default;
  /// Whether the family, or a configured substitute for it, is there.
  virtual bool has_family(std::string_view family) = 0;
  /// The family's member closest to `variant`; null if the family is not there. A variable font
  /// comes at its defaults: see `Font::instance`.
  virtual const Font* select(std::string_view family, FontVariant variant) = 0;
  /// A font that has the first significant character of `text` and resembles `like`, if given.
  virtual const Font* select_fallback(const Font* like, FontVariant variant,
                                      std::string_view text) = 0;
  /// Every font, without loading it.
  virtual std::vector<FontInfo> list() = 0;
};

} // namespace quoin
