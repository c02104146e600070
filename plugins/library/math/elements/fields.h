#pragma once

#include "layout/alphabets.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/library/math.h>
#include <quoin/library/text.h>

/// The elements and fields that only this plugin needs to name.
namespace quoin::plugins {

/// The classes that documents can give.
enum class NamedClass : std::uint8_t {
  Normal,
  Punctuation,
  Opening,
  Closing,
  Fence,
  Large,
  Relation,
  Unary,
  Binary,
  Vary
};
constexpr auto choices(NamedClass /*name*/) {
  return std::array{"normal", "punctuation", "opening", "closing", "fence",
                    "large",  "relation",    "unary",   "binary",  "vary"};
}
constexpr MathClass to_math_class(NamedClass name) {
  using enum MathClass;
  return std::array{Normal, Punctuation, Opening, Closing, Fence,
                    Large,  Relation,    Unary,   Binary,  Vary}
      .at(static_cast<std::size_t>(name));
}

enum class FractionStyle : std::uint8_t { Vertical, Skewed, Horizontal };
constexpr auto choices(FractionStyle /*style*/) {
  return std::array{"vertical", "skewed", "horizontal"};
}

/// A combining character, which documents may also write in its spacing form.
struct AccentMark {
  char32_t character = 0;

  bool is_below() const;
  static void describe(Expected& expected) { Cast<std::variant<Str, Content>>::describe(expected); }
  static bool accepts(const Value& value) {
    return Cast<Str>::accepts(value) || value.is(Kind::Content);
  }
  static AccentMark from_value(const Value& value);
  Value to_value() const { return to_utf8(character); }
  Hash hash() const { return character; }
};

/// Written as both sides, or as one that implies its mirror image.
struct Delimiters {
  std::optional<char32_t> open;
  std::optional<char32_t> close;

  static void describe(Expected& expected) {
    Cast<std::variant<Array, None, Str>>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<std::variant<Array, None, Str>>::accepts(value);
  }
  static Delimiters from_value(const Value& value);
  Value to_value() const;
  Hash hash() const { return hash_all(open, close); }
};

/// The lines in a matrix, by the number of rows or columns before them; negative from the end.
struct Augmentation {
  OneOrMany<std::int64_t> horizontal;
  OneOrMany<std::int64_t> vertical;
  Smart<Stroke> stroke;

  static void describe(Expected& expected) {
    Cast<std::variant<std::int64_t, Dict>>::describe(expected);
  }
  static bool accepts(const Value& value) { return value.is(Kind::Int) || value.is(Kind::Dict); }
  static Augmentation from_value(const Value& value);
  Value to_value() const;
  Augmentation fold(const Augmentation& outer) const {
    return {horizontal, vertical, stroke ? quoin::fold(stroke, outer.stroke) : outer.stroke};
  }
};

namespace math_fields {
/// On any element that has one.
inline constexpr Field<Content> body{equation::element, "body"};

inline constexpr auto numbering = known::equation_numbering;
inline constexpr auto number_align = known::equation_number_align;
/// Whether operators are large and have limits. It only counts outside of scripts.
inline constexpr Field<bool> is_display{equation::element, "#display"};
/// Whether superscripts stay low, because something is above them.
inline constexpr Field<bool> is_cramped{equation::element, "#cramped"};
inline constexpr Field<Alphabet> alphabet{equation::element, "#alphabet"};
inline constexpr Field<bool> is_bold{equation::element, "#bold"};
inline constexpr Field<Smart<bool>> is_italic{equation::element, "#italic"};
inline constexpr Field<std::optional<NamedClass>> forced_class{equation::element, "#class"};

inline constexpr Field<std::optional<Content>> top_left{attach::element, "tl"};
inline constexpr Field<std::optional<Content>> bottom_left{attach::element, "bl"};
inline constexpr Field<std::optional<Content>> bottom_right{attach::element, "br"};

inline constexpr Name scripts{"math.scripts"};
inline constexpr Name limits{"math.limits"};
inline constexpr Field<bool> limits_inline{limits, "inline"};
inline constexpr Name stretch{"math.stretch"};
/// Also on `accent` and `lr`.
inline constexpr Field<Rel> size{stretch, "size"};

inline constexpr Name accent{"math.accent"};
inline constexpr Field<Content> accent_base{accent, "base"};
inline constexpr Field<AccentMark> accent_mark{accent, "accent"};
inline constexpr Field<bool> dotless{accent, "dotless"};

inline constexpr Name underline{"math.underline"};
inline constexpr Name overline{"math.overline"};
inline constexpr Field<std::optional<Content>> annotation{Id("math.underbrace"), "annotation"};

inline constexpr Name cancel{"math.cancel"};
inline constexpr Field<Rel> cancel_length{cancel, "length"};
inline constexpr Field<bool> cancel_inverted{cancel, "inverted"};
inline constexpr Field<bool> cancel_cross{cancel, "cross"};
inline constexpr Field<Smart<std::variant<Angle, Func>>> cancel_angle{cancel, "angle"};
inline constexpr Field<Stroke> cancel_stroke{cancel, "stroke"};
/// Whether the document gave that stroke a thickness.
inline constexpr Field<bool> cancel_has_thickness{cancel, "#has-thickness"};

inline constexpr Field<FractionStyle> fraction_style{frac::element, "style"};
inline constexpr Name binom{"math.binom"};
inline constexpr Field<Content> upper{binom, "upper"};
inline constexpr Field<Array> lower{binom, "lower"};
inline constexpr Name mid{"math.mid"};

inline constexpr Name vec{"math.vec"};
inline constexpr Name mat{"math.mat"};
inline constexpr Name cases{"math.cases"};
inline constexpr Field<Delimiters> delim{vec, "delim"};
inline constexpr Field<Alignment> cell_align{vec, "align"};
inline constexpr Field<Rel> gap{vec, "gap"};
inline constexpr Field<Array> children{vec, "children"};
inline constexpr Field<std::optional<Augmentation>> augment{mat, "augment"};
inline constexpr Field<Rel> row_gap{mat, "row-gap"};
inline constexpr Field<Rel> column_gap{mat, "column-gap"};
/// Arrays of content, all of one length.
inline constexpr Field<Array> rows{mat, "rows"};
inline constexpr Field<bool> reverse{cases, "reverse"};

inline constexpr Name class_element{"math.class"};
inline constexpr Field<NamedClass> class_name{class_element, "class"};
inline constexpr Name op{"math.op"};
inline constexpr Field<Content> op_text{op, "text"};
inline constexpr Field<bool> op_limits{op, "limits"};
} // namespace math_fields

/// The usual spaces between the parts of a formula.
inline constexpr Em thin_space{1.0 / 6};
inline constexpr Em medium_space{2.0 / 9};
inline constexpr Em thick_space{5.0 / 18};

/// A stretching mark over or under its body.
struct Spreader {
  Name name;
  char32_t character;
  bool is_over;
  const char* documentation;
};
inline constexpr Spreader spreaders[] = {
    {Name("math.underbrace"), U'⏟', false, "A brace under something, with an optional note."},
    {Name("math.overbrace"), U'⏞', true, "A brace over something, with an optional note."},
    {Name("math.underbracket"), U'⎵', false,
     "A square bracket under something, with an optional note."},
    {Name("math.overbracket"), U'⎴', true,
     "A square bracket over something, with an optional note."},
    {Name("math.underparen"), U'⏝', false, "A parenthesis under something, with an optional note."},
    {Name("math.overparen"), U'⏜', true, "A parenthesis over something, with an optional note."},
    {Name("math.undershell"), U'⏡', false,
     "A tortoise-shell bracket under something, with an optional note."},
    {Name("math.overshell"), U'⏠', true,
     "A tortoise-shell bracket over something, with an optional note."},
};

inline Content symbol_of(char32_t character, Span span) {
  return Content::symbol(to_utf8(character), span);
}

/// The items with commas between them.
inline Content joined_by_commas(std::span<const Content> items, Span span) {
  std::vector<Content> parts;
  for (const Content& item : items) {
    if (!parts.empty()) {
      parts.push_back(symbol_of(',', span));
    }
    parts.push_back(item);
  }
  return Content::sequence(parts);
}

inline Content delimited(char32_t open, const Content& body, char32_t close, Span span) {
  return Content(lr::element, span)
      .with(lr::body,
            Content::sequence(std::array{symbol_of(open, span), body, symbol_of(close, span)}));
}

} // namespace quoin::plugins
