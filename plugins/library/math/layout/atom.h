#pragma once

#include "layout/math_style.h"

namespace quoin::plugins {

/// When attachments go above and below a base, and not beside it.
enum class Limits : std::uint8_t { Never, InDisplay, Always };

/// A laid-out part of a formula, with what its neighbours and attachments need to know of it.
struct Atom {
  enum class Form : std::uint8_t {
    Glyph,
    Frame,
    /// Explicit or automatic spacing.
    Gap,
    /// White space in the source, which counts only next to text and boxes.
    Space,
    Linebreak,
    AlignPoint,
    Tag,
  };
  /// A character, or the variant or the pieces that it was stretched to.
  struct Character {
    const MathFont* font = nullptr;
    Ref<const TextLook> look;
    Str text;
    /// Its own first glyph, before any stretching.
    Glyph original;
    /// The one whose larger forms it takes: `original`, or the plain glyph that this replaces.
    GlyphId stretchable = 0;
    std::vector<Glyph> glyphs;
    /// The length that it was last stretched for.
    std::optional<Abs> target;
    /// The `size` of the last `stretch` around it.
    std::optional<RelAbs> request;
    /// From the atom's top.
    Abs origin;
    Abs baseline_shift;
    FrameModifiers modifiers;
    /// Whether `mid` has marked it, and no `lr` has stretched it yet.
    bool awaits_stretch = false;
  };

  static Atom of(Form form, Abs width = {});
  static Atom of(Frame frame, const MathStyle& style);
  /// `shaped` must have a glyph.
  static Atom of(const ShapedCluster& shaped, std::string_view text, Span span,
                 const MathStyle& style);

  Abs descent() const { return height - ascent; }
  bool is_drawn() const { return form == Form::Glyph || form == Form::Frame; }
  /// Takes over how attachments and spacing treat `inner`, which this atom decorates.
  void stand_in_for(const Atom& inner);

  /// Makes a glyph at least `target` long less `shortfall`, as far as its font allows.
  void stretch(Axis axis, Abs target, Abs shortfall = {});
  bool can_stretch(Axis axis) const;
  /// Only moves a glyph.
  void center_on_axis();
  Abs kerning(hb_ot_math_kern_t corner, Abs at_height) const;

  /// Adds it to `target` with its top left corner at `position`.
  void draw(Frame& target, Point position) &&;
  Frame into_frame() &&;

  Form form = Form::Gap;
  MathClass kind = MathClass::Space;
  Limits limits = Limits::Never;
  bool is_script = false;
  /// Whether scripts are placed by its baseline alone.
  bool is_text_like = false;
  /// Whether white space next to it is kept.
  bool keeps_spaces = false;
  /// Whether spacing passes over it.
  bool is_transparent = false;
  /// Whether it is a part of a finished `lr`.
  bool is_enclosed = false;
  /// For a gap: whether it vanishes at the edge of a formula or a delimiter.
  bool is_weak = false;
  Abs width;
  Abs height;
  Abs ascent;
  Abs font_size;
  Abs italics_correction;
  /// Where accents above and below it are centred.
  Abs top_anchor;
  Abs bottom_anchor;
  /// How much of its ascent and descent is accents, which scripts ignore.
  Abs accent_height;
  Abs accent_depth;
  Character character;
  Frame frame;

private:
  void measure_glyphs();
  void assemble(const MathFont::Construction& construction, Axis axis, Em target);
};

using Atoms = std::vector<Atom>;

} // namespace quoin::plugins
