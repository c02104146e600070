#pragma once

#include "layout/row.h"

namespace quoin::plugins {

/// A font's constants at one size.
struct Constants {
  const MathFont* font;
  Abs size;

  Abs operator[](hb_ot_math_constant_t name) const { return font->constant(name).at(size); }
};

/// The layout of one equation: it turns content into atoms.
class Formula {
public:
  /// Throws if the styles have no font, and warns if theirs is no math font.
  Formula(Engine& compilation, Locator locator, const StyleChain& styles, Size available,
          Span span);

  /// The equation's styles, with the script sizes of its font.
  const StyleChain& styles() const { return styles_; }
  const MathFont& font() const { return *font_; }
  Constants constants(const StyleChain& styles) const { return {font_, styles.font_size()}; }
  /// Those of a glyph's own font, for what is placed around it.
  Constants constants(const Atom& atom, const StyleChain& styles) const;

  /// Appends the atoms of any content, not yet spaced.
  void add(const Content& content, const StyleChain& styles, Atoms& output);
  Atoms spaced(const Content& content, const StyleChain& styles);
  Atom atom(const Content& content, const StyleChain& styles) {
    return merge_atoms(spaced(content, styles), styles);
  }
  /// A character that the layout adds. Show rules see it as a symbol.
  Atom symbol(char32_t character, Span span, const StyleChain& styles) {
    return atom(symbol_of(character, span), styles);
  }
  /// One cluster as it is; nothing if it is invisible.
  std::optional<Atom> glyph(std::string_view cluster, Span span, const StyleChain& styles);

  Engine& engine;
  LocatorSequence locators;
  /// What relative lengths refer to.
  Size region;

private:
  StyleChain use_font_of(const StyleChain& styles, Span span);
  void add_realized(const Content& element, const StyleChain& styles, Atoms& output);
  Atom foreign(const Content& element, const StyleChain& styles);

  MathFonts& fonts_;
  const MathFont* font_ = nullptr;
  StyleChain styles_;
  int depth_ = 0;
};

/// An element to lay out, and where its atoms go.
struct Job {
  Formula& formula;
  const Content& element;
  const StyleChain& styles;
  const MathStyle& style;
  Atoms& output;

  template <class T> T get(const Field<T>& field) const { return element.get(field, styles); }
  Span span() const { return element.span(); }
  Content body() const { return element.get(math_fields::body); }
  Atom& push(Atom atom) const { return output.emplace_back(std::move(atom)); }
  Atom& push(Frame frame) const { return push(Atom::of(std::move(frame), style)); }
};

/// How much lower than what it encloses a delimiter may be.
inline constexpr Em delimiter_shortfall{0.1};

inline ShapeItem rule_shape(Point end, FixedStroke stroke, Span span) {
  return {Shape{.geometry = Shape::Line{end}, .stroke = std::move(stroke)}, span};
}

/// The line of a fraction or root, or one over or under something.
struct Bar {
  Size size;
  Paint fill;
  std::optional<FixedStroke> outline;
  /// Whether it grows out of a glyph at its left end, and so has no outline there.
  bool is_attached = false;

  /// `at` is the middle of its left end.
  void draw(const Job& job, Frame& frame, Point at) const;
};

// characters.cpp
void layout_symbol(const Job& job);
void layout_text(const Job& job);
void layout_class(const Job& job);
void layout_operator(const Job& job);
// attachments.cpp
void layout_attach(const Job& job);
/// With a note that stands over or under it as a limit does.
Atom with_limit(const Job& job, Atom base, const Content& note, bool is_over);
void layout_primes(const Job& job);
void layout_limits(const Job& job);
// delimiters.cpp
void layout_delimited(const Job& job);
void layout_mid(const Job& job);
void layout_stretch(const Job& job);
/// Appends an opening or closing delimiter that is as high as `height`, around the axis.
void add_delimiter(const Job& job, char32_t character, MathClass side, Abs height);
// fractions.cpp
void layout_fraction(const Job& job);
void layout_binomial(const Job& job);
void layout_root(const Job& job);
// marks.cpp
void layout_accent(const Job& job);
void layout_bar(const Job& job);
void layout_spreader(const Job& job, const Spreader& spreader);
void layout_cancel(const Job& job);
// matrices.cpp
void layout_column(const Job& job);
void layout_matrix(const Job& job);

} // namespace quoin::plugins
