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
/// These three are for a document in a bundle. Its path starts with `/`.
inline constexpr Field<Str> path{element, "path"};
inline constexpr Field<Smart<Str>> format{element, "format"};
inline constexpr Field<Content> body{element, "body"};
} // namespace document

/// A file that goes into a bundle as it is.
namespace asset {
inline constexpr Name element{"asset"};
inline constexpr Field<Str> path{element, "path"};
inline constexpr Field<Bytes> data{element, "data"};
} // namespace asset

namespace divider {
inline constexpr Name element{"divider"};
} // namespace divider

namespace title {
inline constexpr Name element{"title"};
inline constexpr Field<Smart<Content>> body{element, "body"};

/// Its own body, or else the document's title. Throws if there is neither.
inline Content text_of(const Content& title, const StyleChain& styles) {
  const Smart<Content> own = title.get(body, styles);
  if (own) {
    return *own;
  }
  if (const std::optional<Content> text = styles.get(document::title)) {
    return *text;
  }
  throw Error("the document has no title to show")
      .hint("write `set document(title: [..])`, or `title[..]`");
}
} // namespace title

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

/// `enum` and `terms` have these fields too.
namespace list {
inline constexpr Name element{"list"};
inline constexpr Field<bool> tight{element, "tight"};
inline constexpr Field<Smart<Length>> spacing{element, "spacing"};
/// Its items.
inline constexpr Field<Array> children{element, "children"};
} // namespace list

namespace enumeration {
inline constexpr Name element{"enum"};
inline constexpr Field<Numbering> numbering{element, "numbering"};
inline constexpr Field<Smart<Natural>> start{element, "start"};
inline constexpr Field<bool> reversed{element, "reversed"};
} // namespace enumeration

namespace terms {
inline constexpr Name element{"terms"};
} // namespace terms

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
/// The value of `current`.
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

/// A link that Quoin adds, as in a reference. Rules on `link` do not reach it.
namespace direct_link {
inline constexpr Name element{"direct-link"};
inline constexpr Field<Location> target{element, "#target"};
inline constexpr Field<Content> body{element, "body"};

inline Content of(Location location, Content content) {
  return Content(element, content.span(), 2).with(target, location).with(body, content);
}
} // namespace direct_link

namespace figure {
inline constexpr Name element{"figure"};
inline constexpr Field<Content> body{element, "body"};
inline constexpr Field<std::optional<Str>> alt{element, "alt"};
/// A `figure.caption`.
inline constexpr Field<std::optional<Content>> caption{element, "caption"};
} // namespace figure

/// Outside the paged target, it shows as its label and text, without a block around them.
namespace figure_caption {
inline constexpr Name element{"figure.caption"};
inline constexpr Field<Content> body{element, "body"};
} // namespace figure_caption

namespace quote {
inline constexpr Name element{"quote"};
inline constexpr Field<bool> block{element, "block"};
inline constexpr Field<std::optional<std::variant<Content, Label>>> attribution{element,
                                                                                "attribution"};
inline constexpr Field<Content> body{element, "body"};
} // namespace quote

namespace outline {
inline constexpr Name element{"outline"};
} // namespace outline

namespace outline_entry {
inline constexpr Name element{"outline.entry"};
inline constexpr Field<Positive> level{element, "level"};
inline constexpr Field<Content> listed{element, "element"};
} // namespace outline_entry

namespace bibliography {
inline constexpr Name element{"bibliography"};
} // namespace bibliography

namespace cite {
inline constexpr Name element{"cite"};
inline constexpr Field<Label> key{element, "key"};
inline constexpr Field<std::optional<Content>> supplement{element, "supplement"};
/// As a document would write it.
inline constexpr Field<Value> form{element, "form"};
} // namespace cite

/// The service that tells references from citations. It is only asked in a document that has a
/// bibliography.
class QUOIN_API Citations {
public:
  static constexpr Name service{"quoin.citations/1"};

  virtual ~Citations() = default;
  /// Whether the document's bibliography has a work under this key.
  virtual bool has_key(Engine& engine, const Label& key) = 0;
};

namespace ref {
inline constexpr Name element{"ref"};
inline constexpr Field<Label> target{element, "target"};
/// `auto`, `none`, content or a function.
inline constexpr Field<Value> supplement{element, "supplement"};
} // namespace ref

namespace footnote {
inline constexpr Name element{"footnote"};
inline constexpr Field<Numbering> numbering{element, "numbering"};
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
