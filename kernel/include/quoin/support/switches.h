#pragma once

#include <quoin/engine.h>
#include <quoin/field.h>

namespace quoin {

/// The year of the main file's edition.
QUOIN_API int layout_year(const Library& library);

/// A rule of layout that not all editions have. The main file's edition decides for the whole
/// document. Code asks for a switch by its name, and never for a year.
struct Switch {
  /// The first edition that has it.
  int since;

  bool is_on(const Library& library) const { return layout_year(library) >= since; }
  bool is_on(const Engine& engine) const { return is_on(engine.library()); }
  bool is_on(const StyleChain& styles) const { return is_on(styles.library()); }
};

/// A rule of layout that is right where Typst's is wrong, and changes nothing else. It is on where
/// a set rule on `quoin.mend` or the configuration's `mend` asks for it.
struct Mend {
  static constexpr Name element{"quoin.mend"};
  static constexpr Field<Smart<bool>> all{element, "all"};

  Field<Smart<bool>> field;
  /// What holds while it is on.
  const char* rule;

  constexpr Mend(const char* name, const char* description)
      : field(element, name), rule(description) {}

  /// Ask only where the fault is about to be made: this is slower than a `Switch`.
  bool is_on(const StyleChain& styles) const {
    for (const Field<Smart<bool>>& choice : {field, all}) {
      if (const Smart<bool> is_wanted =
              styles.has(element, choice.name) ? styles.get(choice) : Auto()) {
        return *is_wanted;
      }
    }
    return cast<bool>(styles.library().setting("mend"));
  }
};

namespace mends {

inline constexpr Mend notes{"notes", "A footnote begins in the column of its mark."};
inline constexpr Mend floats{
    "floats", "What is too tall for the room that a wide float leaves waits for the next page."};
inline constexpr Mend float_pages{
    "float-pages", "A floating figure counts as being on the page where it is printed."};
inline constexpr Mend equation_numbers{"equation-numbers",
                                       "A number that would touch its equation goes below it."};
inline constexpr Mend long_formulas{
    "long-formulas", "An inline formula that is longer than the line can break after a comma."};
inline constexpr Mend apostrophes{"apostrophes",
                                  "An apostrophe neither opens nor closes a quotation."};
inline constexpr Mend outline_direction{
    "outline-direction",
    "An outline's entry that ends in right-to-left text keeps its page number at the margin."};
inline constexpr Mend hyphenation{"hyphenation",
                                  "A word with an elision or a note's mark can be divided."};
inline constexpr Mend line_numbers{"line-numbers", "Words inside a formula do not count as lines."};
inline constexpr Mend cjk_formulas{
    "cjk-formulas", "A formula in Chinese or Japanese text has the gaps that a Latin word has."};

inline constexpr std::array all{&notes,         &floats,      &float_pages,       &equation_numbers,
                                &long_formulas, &apostrophes, &outline_direction, &hyphenation,
                                &line_numbers,  &cjk_formulas};

} // namespace mends

/// Every way in which the editions set the same content differently. Each comment says what holds
/// while the switch is on.
namespace switches {

// Default fonts and citation styles

/// New Computer Modern is the version that Typst 0.15 carries.
inline constexpr Switch revised_default_fonts{2026};
/// The citation styles that come with Quoin go before those that the system has.
inline constexpr Switch revised_citation_styles{2026};

// Values

/// Locations and styles are shown as `location(..)` and `styles(..)`, not as `..`, and combined
/// selectors as `selector.or(..)`.
inline constexpr Switch named_reprs{2026};

// Boxes, blocks, lists and pages

/// A flow has the baseline of its first line or block, so boxes, blocks and shapes have that of
/// their content. Without it, they stand on their bottom edge.
inline constexpr Switch baselines_through_containers{2026};
/// The marker of a list's item shares the baseline of the item's body, and the body takes all of
/// the width that is left. Without it, a list is a grid whose cells are aligned at the top and only
/// as wide as the widest.
inline constexpr Switch list_markers_on_baseline{2026};
/// Fractional spacing can be weak, as that of `v(1fr, weak: true)` and of a block is.
inline constexpr Switch weak_fractional_spacing{2026};
/// A paragraph after a column break does not count as following another.
inline constexpr Switch no_indent_after_column_break{2026};
/// The paper "us-executive" is 7.25 inches wide, not 10 cm less.
inline constexpr Switch true_executive_paper{2026};
/// An index repeats a term whose subentries go on in another column, unless it is told not to.
inline constexpr Switch continued_index_heads{2026};

// Text and fonts

/// A variable font follows the text's weight, stretch, style and size, and joins the family without
/// "Variable", "Var" or "VF" in its name. Without it, only `text.variations` moves its axes.
inline constexpr Switch automatic_font_axes{2026};
/// A tag in `text.features` that OpenType does not allow is an error, and is not cut to size.
inline constexpr Switch strict_feature_tags{2026};
/// Justification widens the gap between Latin and CJK text on both sides of the Latin.
inline constexpr Switch even_cjk_latin_gaps{2026};
/// Lines break by the rules of Unicode 15.1, which keep a spaced quotation mark with what it
/// quotes.
inline constexpr Switch spaced_quotes_hold_on{2026};
/// Galician has its own quotation marks, and not the English ones.
inline constexpr Switch galician_quotes{2026};
/// `lorem` does not count a dash as a word.
inline constexpr Switch lorem_counts_only_words{2026};
/// The `amount` and `all` of `par.first-line-indent` are set apart from each other. Without it, a
/// value that does not name `all` turns it off.
inline constexpr Switch first_line_indent_folds{2026};

// Mathematics

/// A brace or bracket over or under something is set as an accent, and its note as a limit.
inline constexpr Switch braces_as_accents{2026};
/// As in TeX, a root's index is cramped, and the base of an accent below it is not.
inline constexpr Switch cramped_as_in_tex{2026};
/// `lr.size` is relative to what lies between the delimiters, and reaches no inner pair.
inline constexpr Switch delimiters_sized_by_content{2026};
/// `stretch.size` is relative to the size last asked of the glyph, not to the one that it got.
inline constexpr Switch stretches_compose{2026};
/// A glyph for scripts or a flattened accent stretches as its plain form does.
inline constexpr Switch alternates_stretch{2026};
/// The space beside an operator stays in the operator's column of an aligned equation.
inline constexpr Switch operators_keep_their_space{2026};
/// A binomial is spaced by the font's constants for stacks, not by those for fractions.
inline constexpr Switch binomials_as_stacks{2026};
/// The default excess and thickness of `cancel` are 0.3em and 0.05em, not 3pt and 0.5pt.
inline constexpr Switch cancel_scales_with_text{2026};
/// The bars of fractions, roots, `overline` and `underline` take `text.stroke`.
inline constexpr Switch stroked_bars{2026};
/// An accent is drawn over its base, not under it.
inline constexpr Switch accents_in_front{2026};
/// `class` classifies its body as a whole, and not each part of it too.
inline constexpr Switch class_of_whole_body{2026};
/// Scripts move to an inner base past any base that has no room, and primes keep their order.
inline constexpr Switch scripts_keep_their_order{2026};
/// A string with one line and a line break after it stays on the baseline, and an empty one is on
/// the axis.
inline constexpr Switch single_line_strings_on_baseline{2026};
/// A string with several points, or with nothing but one, is not set as a number.
inline constexpr Switch strict_numbers_in_strings{2026};
/// Punctuation at the end of a string does not hang out of it.
inline constexpr Switch no_overhang_in_formulas{2026};
/// A row without alignment points widens the first column, and not all of them.
inline constexpr Switch plain_rows_widen_one_column{2026};
/// Show rules for the prime do not reach a run of more than four.
inline constexpr Switch long_primes_are_no_symbols{2026};
/// Any opening delimiter can be called like `floor`.
inline constexpr Switch callable_delimiters{2026};

// Graphics

/// The `repr` of a tiling names its spacing if it has some, not if it has none.
inline constexpr Switch tiling_repr_names_spacing{2026};
/// A conic gradient runs clockwise.
inline constexpr Switch clockwise_conic_gradients{2026};
/// A rectangle of negative size is mirrored, a stroke keeps its thickness and its cap in a round
/// corner, and dashed sides that differ are drawn apart.
inline constexpr Switch exact_borders{2026};
/// A stack or a polygon is not the parent that a gradient or tiling spans.
inline constexpr Switch paints_span_only_containers{2026};
/// A gradient's stops are converted to its colour space, and a PDF follows the blend in that space.
inline constexpr Switch gradients_in_their_space{2026};
/// A gradient spans what its shape covers: from the corner of a curve's bounds, and across the
/// thickness of a stroke.
inline constexpr Switch gradients_span_the_ink{2026};

// The document's model: numbers, notes, words and citations

/// Patterns count with `ա`, `Ա`, `أ` and `༡` too, and the Greek six is `στ`. A number that its
/// system cannot write is written in Arabic digits, with a warning.
inline constexpr Switch revised_numerals{2026};
/// `counter.display` prefers the numbering of the counted element or page where it counts.
inline constexpr Switch numbering_of_counted{2026};
/// The line above footnotes is 0.05em thick, not 0.5pt.
inline constexpr Switch relative_footnote_rule{2026};
/// Finnish, Polish, Slovak and Welsh have revised words for figures, sections and the like.
inline constexpr Switch revised_words{2026};
/// Headings have no numbers unless a rule says so. Without this, they get them in a document that
/// refers to one.
inline constexpr Switch unnumbered_headings{2023};
/// A document can have several bibliographies.
inline constexpr Switch several_bibliographies{2026};

// HTML

/// An element of HTML is inline if it is phrasing content, and otherwise makes no paragraphs of the
/// text beside it. A `box` or `block` around one element only sets its `display`.
inline constexpr Switch mixed_web_flows{2026};
/// A footnote's link is inside its `sup`, `br` swallows spaces, lines of code end in line feeds,
/// and an `img` states its size.
inline constexpr Switch revised_web_markup{2026};

} // namespace switches
} // namespace quoin
