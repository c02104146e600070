#pragma once

#include <quoin/frame.h>
#include <quoin/numbering.h>

namespace quoin {

/// A finished page, with its margins and all in them.
struct Page {
  Frame frame;
  /// `auto` leaves the choice to the exporter: nothing in PDF, white in pictures.
  Smart<std::optional<Paint>> fill;
  /// How references and page labels write `number`.
  std::optional<Numbering> numbering;
  /// The word for "page" in references.
  Content supplement;
  /// The page counter's value, which may differ from the page's place in the document.
  std::uint64_t number = 1;
  /// How far the sheet reaches past the frame on each side, to be trimmed off after printing.
  Sides<Abs> bleed{};
};

/// What layout produces and exporters take.
struct Document {
  std::vector<Page> pages;
  /// The library's defaults with the set rules on `document`, and the document's language. Read the
  /// title, authors and so on from it with the fields in library/model.h.
  StyleChain info;
  /// Whatever else a layouter passes to its own exporter.
  Ref<const Counted> attachment;
};

/// The service that turns content into pages.
class QUOIN_API PageLayouter {
public:
  static constexpr Name service{"quoin.page-layouter/1"};

  virtual ~PageLayouter() = default;
  /// Called once for each layout pass.
  virtual Document layout_document(Engine& engine, const Content& content,
                                   const StyleChain& styles) = 0;
};

} // namespace quoin
