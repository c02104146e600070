#pragma once

#include <quoin/document.h>

/// Pages as lists of what is printed on them, in the pages' own coordinates.
namespace quoin::cli {

struct Imprint {
  enum class Form : std::uint8_t { Text, Image, Shape };

  Form form = Form::Shape;
  Rect area;
  Span span;
  /// Unset for a shape.
  const Item* item = nullptr;
  Transform to_page;
  /// Whether the document chose its place: it is placed, moved, turned or clipped, or an artifact.
  bool is_deliberate = false;
  /// Whether it lies in the page's body, and not in a header or the like.
  bool is_in_body = false;
  /// The outermost equation around it, or zero.
  Hash equation = 0;
  bool is_in_inline_equation = false;
  bool is_equation_number = false;
  /// The float or footnote that it belongs to, or zero.
  Hash insertion = 0;
  bool is_in_float = false;
  /// The heading around it, or zero.
  Hash heading = 0;
};

struct SurveyedPage {
  Size size;
  /// Between the margins.
  Rect body;
  /// In reading order, floats and footnotes aside.
  std::vector<Imprint> imprints;
};

/// A point of the document. Pages count from 0.
struct Spot {
  std::size_t page = 0;
  Rect area;
};

struct SurveyedElement {
  Content element;
  /// Where it counts as being.
  Spot start;
  /// The first thing that it prints, in the flow or as a float.
  std::optional<Spot> first_print;
  bool is_printed_as_float = false;
  /// For a footnote: where its text begins.
  std::optional<Spot> note;
};

struct Survey {
  explicit Survey(const Document& document);

  std::vector<SurveyedPage> pages;
  /// Those that queries can find, in the order of their starts.
  std::vector<SurveyedElement> elements;
  /// Indices of `elements`, by location.
  HashMap<std::size_t> by_location;
};

struct InkedGlyph {
  Glyph glyph;
  /// Empty for a space.
  Rect ink;
};

/// The glyphs of an imprint of text.
std::vector<InkedGlyph> glyphs_of(const Imprint& text);

} // namespace quoin::cli
