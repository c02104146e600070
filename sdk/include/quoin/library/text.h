#pragma once

#include <quoin/cast_geometry.h>
#include <quoin/engine.h>
#include <quoin/frame.h>
#include <quoin/regex.h>
#include <quoin/regions.h>

/// The elements and services of the `text` plugin that other plugins use.
namespace quoin {

/// The kinds of value that only the `text` plugin reads in native form (weights, edges, features,
/// font lists) are `Field<Value>` here: set them as a document would write them, and read them
/// through `TextServices`.
namespace text {
inline constexpr Name element{"text"};
/// The characters of a leaf.
inline constexpr Field<Str> characters{element, "text"};

inline constexpr Field<Value> font{element, "font"};
inline constexpr Field<Value> weight{element, "weight"};
inline constexpr Field<Value> top_edge{element, "top-edge"};
inline constexpr Field<Value> bottom_edge{element, "bottom-edge"};
inline constexpr Field<Value> features{element, "features"};

inline constexpr Field<bool> fallback{element, "fallback"};
inline constexpr Field<FontStyle> style{element, "style"};
/// Folds: the font-relative part refers to the outer size. Read it by `StyleChain::font_size`.
inline constexpr Field<Length> size{element, "size"};
inline constexpr Field<Paint> fill{element, "fill"};
inline constexpr Field<std::optional<Stroke>> stroke{element, "stroke"};
inline constexpr Field<Length> baseline{element, "baseline"};
inline constexpr Field<bool> overhang{element, "overhang"};
inline constexpr Field<Str> lang{element, "lang"};
inline constexpr Field<std::optional<Str>> region{element, "region"};
/// Read it by `StyleChain::text_dir`.
inline constexpr Field<Smart<Dir>> dir{element, "dir"};
inline constexpr Field<Smart<bool>> hyphenate{element, "hyphenate"};

/// Added to the weight; folds by adding.
inline constexpr Field<std::int64_t> weight_delta{element, "#delta"};
/// Switches between upright and italic; folds by exclusive or.
inline constexpr Field<bool> emphasized{element, "#emph"};
/// How many bytes into its span's text a leaf starts, after a show rule has split it.
inline constexpr Field<std::int64_t> span_offset{element, "#span-offset"};
/// 1 in an equation's scripts and 2 in theirs, for which a font may have sturdier glyphs.
inline constexpr Field<std::int64_t> script_level{element, "#script-level"};
/// What `StyleChain::font_size` scales the size by at those two levels.
inline constexpr Field<Ratio> script_scale{element, "#script-scale"};
inline constexpr Field<Ratio> script_script_scale{element, "#script-script-scale"};

/// The language and region in force.
inline Locale locale(const StyleChain& styles) {
  return {styles.get(lang), styles.get(region).value_or(Str())};
}
} // namespace text

namespace linebreak {
inline constexpr Name element{"linebreak"};
inline constexpr Field<bool> justify{element, "justify"};
} // namespace linebreak

namespace smartquote {
inline constexpr Name element{"smartquote"};
inline constexpr Field<bool> is_double{element, "double"};
inline constexpr Field<bool> enabled{element, "enabled"};
} // namespace smartquote

namespace raw {
inline constexpr Name element{"raw"};
inline constexpr Field<Str> text{element, "text"};
inline constexpr Field<bool> block{element, "block"};
inline constexpr Field<std::optional<Str>> lang{element, "lang"};
/// From markup: where each line of the text was written.
inline constexpr Field<std::vector<Span>> line_spans{element, "#line-spans"};
} // namespace raw

namespace super {
inline constexpr Name element{"super"};
inline constexpr Field<Content> body{element, "body"};
} // namespace super

namespace par {
inline constexpr Name element{"par"};
inline constexpr Field<Length> leading{element, "leading"};
inline constexpr Field<Length> spacing{element, "spacing"};
inline constexpr Field<bool> justify{element, "justify"};
inline constexpr Field<Value> first_line_indent{element, "first-line-indent"};
inline constexpr Field<Length> hanging_indent{element, "hanging-indent"};
inline constexpr Field<Content> body{element, "body"};
/// Set inside the items of lists, enumerations and term lists, whose first paragraph is never
/// indented.
inline constexpr Field<bool> inside_list{element, "#inside-list"};
} // namespace par

namespace parbreak {
inline constexpr Name element{"parbreak"};
} // namespace parbreak

/// The settings of line numbers.
namespace par_line {
enum class Scope : std::uint8_t { Document, Page };
constexpr auto choices(Scope /*scope*/) { return std::array{"document", "page"}; }

inline constexpr Name element{"par.line"};
inline constexpr Field<std::optional<Numbering>> numbering{element, "numbering"};
inline constexpr Field<Smart<Alignment>> number_align{element, "number-align"};
inline constexpr Field<Alignment> number_margin{element, "number-margin"};
inline constexpr Field<Smart<Length>> number_clearance{element, "number-clearance"};
inline constexpr Field<Scope> numbering_scope{element, "numbering-scope"};
} // namespace par_line

/// Tagged on the baseline of each numbered line, with the first four fields of `par_line` set. It
/// does not count itself: the flow steps its counter where it prints the number.
namespace line_marker {
inline constexpr Name element{"par-line-marker"};
} // namespace line_marker

/// A piece of an inline element: a frame, or a space that vanishes at a line break if it is weak.
struct InlineSpace {
  Abs width;
  bool weak = false;
};
using InlinePiece = std::variant<InlineSpace, Frame>;

/// Lays an element out into pieces of a line, between which the line may break.
using InlineLayouter = std::vector<InlinePiece> (*)(Engine& engine, const Content& element,
                                                    Locator locator, const StyleChain& styles,
                                                    Size region);

/// Inline content that a function lays out.
namespace inline_layout {
inline constexpr Name element{"inline"};
inline constexpr Field<Content> subject{element, "#subject"};
inline constexpr Field<InlineLayouter> layouter{element, "#layouter"};

/// For a default show rule: content that lays `source` out with `function`.
inline Content of(const Content& source, InlineLayouter function) {
  return Content(element, source.span(), 2).with(subject, source).with(layouter, function);
}
} // namespace inline_layout

/// Where a paragraph stands in its flow, which decides its first line's indent.
enum class ParagraphPlace : std::uint8_t { First, AfterParagraph, AfterOther };

/// The service that sets inline content into lines. Both functions give one frame for each line.
class QUOIN_API ParagraphLayouter {
public:
  static constexpr Name service{"quoin.paragraph-layouter/1"};

  virtual ~ParagraphLayouter() = default;
  /// Realizes and sets a `par` element; memoized. With `expand`, lines take the region's width.
  virtual Fragment layout_paragraph(Engine& engine, const Content& paragraph, Locator locator,
                                    const StyleChain& styles, Size region, bool expand,
                                    ParagraphPlace place) = 0;
  /// Sets realized inline content that is no paragraph. `shared` is its trunk of styles.
  virtual Fragment layout_inline(Engine& engine, std::span<const Realized> children,
                                 LocatorSequence& locators, const StyleChain& shared, Size region,
                                 bool expand) = 0;
};

/// The service that interprets text styles for other plugins.
class QUOIN_API TextServices {
public:
  static constexpr Name service{"quoin.text/1"};

  struct Family {
    /// In lower case.
    Str name;
    /// If set, the family is only for the characters that this matches.
    std::optional<Regex> covers;
  };
  /// An OpenType feature; `tag` is its four letters, the first in the highest byte.
  struct Feature {
    std::uint32_t tag = 0;
    std::uint32_t value = 1;
  };
  /// What a lone last or first line of a paragraph costs; zero allows it.
  struct BreakCosts {
    Ratio widow{1};
    Ratio orphan{1};
  };
  struct Quotes {
    Str open;
    Str close;
  };

  virtual ~TextServices() = default;
  /// The families to try in order, the built-in fallbacks included if they are on.
  virtual const std::vector<Family>& families(const StyleChain& styles) = 0;
  /// With strong and emphasis applied.
  virtual FontVariant variant(const StyleChain& styles) = 0;
  virtual const std::vector<Feature>& features(const StyleChain& styles) = 0;
  virtual BreakCosts break_costs(const StyleChain& styles) = 0;
  /// The quotation marks that `smartquote` would use here.
  virtual Quotes quotes(const StyleChain& styles, bool is_double) = 0;
  /// How far text of this font and size reaches above (x) and below (y) the baseline, by its
  /// `top-edge` and `bottom-edge`. The edge `"bounds"` gives the frame's own ascent or descent.
  virtual Axes<Abs> edges(const StyleChain& styles, const Font& font, Abs size,
                          const Frame& frame) = 0;
  /// The instance that text takes here, if the font varies. NOLINTNEXTLINE(bugprone-return-const-*)
  virtual const Font& instance(const StyleChain& /*styles*/, const Font& font) { return font; }
};

} // namespace quoin
