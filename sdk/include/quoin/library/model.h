#pragma once

#include <quoin/datetime.h>
#include <quoin/engine.h>
#include <quoin/frame.h>

/// The elements and services of the `model` plugin that other plugins use.
namespace quoin {

namespace document {
inline constexpr Name element{"document"};
inline constexpr Field<std::optional<Content>> title{element, "title"};
inline constexpr Field<OneOrMany<Str>> author{element, "author"};
inline constexpr Field<std::optional<Content>> description{element, "description"};
inline constexpr Field<OneOrMany<Str>> keywords{element, "keywords"};
inline constexpr Field<Smart<std::optional<Datetime>>> date{element, "date"};
} // namespace document

namespace strong {
inline constexpr Name element{"strong"};
inline constexpr Field<Content> body{element, "body"};
} // namespace strong

namespace emph {
inline constexpr Name element{"emph"};
inline constexpr Field<Content> body{element, "body"};
} // namespace emph

namespace heading {
inline constexpr Name element{"heading"};
/// A number once the heading is realized.
inline constexpr Field<Smart<Positive>> level{element, "level"};
inline constexpr Field<Positive> depth{element, "depth"};
inline constexpr Field<std::optional<Numbering>> numbering{element, "numbering"};
inline constexpr Field<bool> outlined{element, "outlined"};
inline constexpr Field<Smart<bool>> bookmarked{element, "bookmarked"};
inline constexpr Field<Content> body{element, "body"};
/// On a realized, numbered heading: its number as plain text, for bookmarks.
inline constexpr Field<Str> number_text{element, "#number-text"};
} // namespace heading

namespace list_item {
inline constexpr Name element{"list.item"};
inline constexpr Field<Content> body{element, "body"};
} // namespace list_item

namespace enum_item {
inline constexpr Name element{"enum.item"};
inline constexpr Field<Smart<Natural>> number{element, "number"};
inline constexpr Field<Content> body{element, "body"};
} // namespace enum_item

namespace terms_item {
inline constexpr Name element{"terms.item"};
inline constexpr Field<Content> term{element, "term"};
inline constexpr Field<Content> description{element, "description"};
} // namespace terms_item

namespace link {
struct Current {
  std::optional<Destination> destination;
  Hash hash() const { return hash_of(destination); }
};

inline constexpr Name element{"link"};
/// A URL, a label, a location or a dictionary with `page`, `x` and `y`.
inline constexpr Field<Value> dest{element, "dest"};
inline constexpr Field<Content> body{element, "body"};
/// Where frames made under these styles lead. It has no default: ask `StyleChain::has` first, or
/// use `FrameModifiers`.
inline constexpr Field<Current> current{element, "#current"};
} // namespace link

namespace ref {
inline constexpr Name element{"ref"};
inline constexpr Field<Label> target{element, "target"};
/// `auto`, `none`, content or a function.
inline constexpr Field<Value> supplement{element, "supplement"};
} // namespace ref

namespace footnote {
inline constexpr Name element{"footnote"};
/// A label stands for another footnote, which gets no second entry.
inline constexpr Field<std::variant<Content, Label>> body{element, "body"};
} // namespace footnote

/// The flow makes one for each footnote, with the location `note_location.variant(1)`, to which the
/// footnote's mark links.
namespace footnote_entry {
inline constexpr Name element{"footnote.entry"};
inline constexpr Field<Content> note{element, "note"};
inline constexpr Field<Content> separator{element, "separator"};
inline constexpr Field<Length> clearance{element, "clearance"};
inline constexpr Field<Length> gap{element, "gap"};
} // namespace footnote_entry

/// What an element offers so that `@label` can refer to it. The functions take it realized.
struct Referable {
  static constexpr Name capability{"quoin.referable/1"};

  /// The word before its number.
  Content (*supplement)(const Content& element);
  Counter (*counter)(const Content& element);
  std::optional<Numbering> (*numbering)(const Content& element);
};

/// What a `Referable` element also offers so that an outline can list it.
struct Outlinable {
  static constexpr Name capability{"quoin.outlinable/1"};

  bool (*is_outlined)(const Content& element);
  /// From 1.
  std::size_t (*level)(const Content& element);
  /// What stands before the body, given the element's number.
  Content (*prefix)(const Content& element, Content number);
  Content (*body)(const Content& element);
};

/// What an element offers so that a figure around it takes its kind.
struct Figurable {
  static constexpr Name capability{"quoin.figurable/1"};

  /// The `Words` key of such a figure's supplement.
  const char* word;
};

/// The service that translates the words which Quoin puts into documents.
class QUOIN_API Words {
public:
  static constexpr Name service{"quoin.words/1"};

  virtual ~Words() = default;
  /// `key` is one of `figure`, `table`, `equation`, `bibliography`, `heading`, `outline`, `raw`,
  /// `page` and `footnote`. A language without the word gets the English one.
  virtual Str word(std::string_view key, const Locale& locale) = 0;
};

} // namespace quoin
