#pragma once

#include "elements/fields.h"

#include <quoin/draft/reflow.h>

namespace quoin::plugins {

/// A piece of a formula, before its neighbours have decided its spacing.
struct Term {
  enum class Form : std::uint8_t {
    /// A script that is not there.
    Absent,
    /// `node.text` is one symbol, or the name of an operator.
    Glyph,
    /// `node` is finished.
    Leaf,
    /// `parts` side by side.
    Row,
    /// Likewise, and its first and last part may be delimiters.
    Fenced,
    /// `parts` are the base and six `Corner`s for each layer of attachments, the innermost first.
    Scripted,
    /// `node` with one child for each of `parts`.
    Schema,
    /// Likewise, but it is spaced as its first part is. The others are scripts.
    Marked,
    /// `node` with the terms of `parts` as its children.
    Enclosure,
    /// `parts` are the rows of a matrix, and theirs its cells.
    Table,
    /// `node` is an `mspace`.
    Space,
    /// A space in the source, which only counts beside words.
    Blank,
    /// `node` carries a tag.
    Mark,
    AlignPoint,
    Break,
  };
  enum class Limits : std::uint8_t { Never, InDisplay, Always };
  enum Corner : std::uint8_t { Top, Bottom, TopLeft, BottomLeft, TopRight, BottomRight, Corners };

  Form form = Form::Absent;
  /// Its attributes go to whatever element the term becomes.
  MathNode node;
  std::vector<Term> parts;

  MathClass kind = MathClass::Normal;
  bool has_chosen_class = false;
  /// Whether it comes from `math.op`.
  bool is_named_operator = false;
  /// Whether blanks beside it stay.
  bool keeps_blanks = false;
  Limits limits = Limits::Never;
  bool is_display = false;
  bool is_script = false;
  /// In eighteenths of an em.
  int before = 0;
  int after = 0;

  /// For a glyph: how far it is to grow.
  Axes<std::optional<Rel>> stretch;
  bool is_middle = false;
  /// For a fenced term.
  bool opens = false;
  bool closes = false;
  /// For a space that gives way.
  std::optional<Abs> weak_width;
  /// Those that it was read with, if they have a show rule for the elements of MathML.
  std::optional<StyleChain> ruled_by;

  bool is_visible() const { return form < Form::Space; }
  bool is_prime() const {
    return form == Form::Glyph &&
           (node.text.starts_with("′") || node.text == "″" || node.text == "‴" || node.text == "⁗");
  }
  bool takes_limits() const {
    return limits == Limits::Always || (limits == Limits::InDisplay && is_display);
  }
};

using Terms = std::vector<Term>;

/// Replaces an attribute of the same name.
void set_attribute(MathNode& node, std::string_view name, std::string value);
/// As CSS writes it.
std::string length_text(Rel length);
Term space_term(Rel width);

/// Decides the gaps between the terms, and drops the spaces and blanks that do not count.
void space_terms(Terms& terms);
/// The children of an element that holds the terms.
std::vector<MathNode> write_terms(Terms terms);

} // namespace quoin::plugins
