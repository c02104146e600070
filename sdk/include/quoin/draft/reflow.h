#pragma once

#include <quoin/draft/structure.h>
#include <quoin/engine.h>
#include <quoin/library/layout.h>
#include <quoin/library/pdf.h>
#include <quoin/realize.h>

/// Services for exporters of formats without pages. They tell what layout would decide on its way.
namespace quoin {

/// `base` with the top-level rules that are in force for all of the document, as footnotes get
/// them.
inline StyleChain document_wide_styles(const Realization& root, const StyleChain& base) {
  Styles shared = trunk_styles(root.children, base).suffix(base.depth());
  std::erase_if(shared.edit(), [](const Style& style) {
    return !style.outside || (style.is_property() && !style.liftable);
  });
  return base.with(shared);
}

/// The service that tells which characters text and smart quotes stand for.
class QUOIN_API CharacterChooser {
public:
  static constexpr Name service{"quoin.character-chooser/draft.1"};

  /// What a paragraph has held so far.
  struct Progress {
    /// Whether each open quotation is a double one, the innermost last.
    std::vector<bool> open_quotes;
    /// The characters of its last piece.
    std::string last;
  };

  virtual ~CharacterChooser() = default;

  /// For a realized `text` or `smartquote`.
  virtual std::string characters(const Realized& leaf, Progress& progress) = 0;
};

/// The service that gives each cell of a `grid` or `table` its place.
class QUOIN_API CellPlacer {
public:
  static constexpr Name service{"quoin.cell-placer/draft.1"};

  struct Cell {
    /// With its `x`, `y`, `align`, `fill` and `inset` decided.
    Content element;
    std::size_t column = 0;
    std::size_t row = 0;
    cell_mark::Shape shape;
  };

  /// Gutters are left out.
  struct Cells {
    std::vector<Sizing> columns;
    std::size_t rows = 0;
    /// By row and then by column. Together they cover all places.
    std::vector<Cell> cells;
  };

  virtual ~CellPlacer() = default;

  virtual Cells place(Engine& engine, const Content& grid, const StyleChain& styles) = 0;
};

/// An element of MathML Core.
struct MathNode {
  std::string_view tag;
  /// The characters of a token such as `mi`.
  std::string text;
  std::vector<MathNode> children;
  std::vector<std::pair<std::string_view, std::string>> attributes;
  /// In an `mtext`: content that is no mathematics, such as a box. A `Tag` has a node without a
  /// tag.
  std::optional<Realized> foreign;

  /// Empty if it is not set.
  std::string_view attribute(std::string_view name) const {
    const auto found =
        std::ranges::find(attributes, name, &decltype(attributes)::value_type::first);
    return found != attributes.end() ? std::string_view(found->second) : "";
  }
};

/// The service that gives the structure of equations.
class QUOIN_API FormulaReader {
public:
  static constexpr Name service{"quoin.formula-reader/draft.1"};

  virtual ~FormulaReader() = default;

  /// The `math` element for a realized `math.equation`, without its number.
  virtual MathNode read(Engine& engine, const Content& equation, Locator locator,
                        const StyleChain& styles) = 0;
};

} // namespace quoin
