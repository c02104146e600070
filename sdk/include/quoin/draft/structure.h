#pragma once

#include <quoin/content.h>

/// What the standard elements tell exporters of their inner structure.
namespace quoin {

/// Marks a piece of a default show rule's output that has a role in the logical structure.
namespace part {
enum class Role : std::uint8_t {
  /// The marker or number of an item in a bullet or numbered list, and that item's body after it.
  ItemLabel,
  ItemBody,
  /// A term, which lies inside the `TermBody` that covers its whole item.
  TermLabel,
  TermBody,
  /// The entries of an outline, without its title.
  OutlineBody,
  /// The number of a footnote, in the text or in its entry, or the prefix of an outline's entry.
  Label,
  /// The entries of a bibliography, and each of them. An `ItemLabel` before an entry is its prefix.
  Bibliography,
  BibliographyEntry,
};

inline constexpr Name element{"pdf-marker-tag"};
inline constexpr Field<Role> role{element, "#role"};
inline constexpr Field<Content> body{element, "body"};

inline Content of(Role played, Content content) {
  return Content(element, content.span(), 2).with(role, played).with(body, content);
}
} // namespace part

/// What the tags around the cells of grids, tables and lists carry. A start tag's `key` is the
/// cell's `position`, so that cells of one shape can share their element.
namespace cell_mark {
enum class Section : std::uint8_t { Body, Header, Footer };

struct Shape {
  std::uint32_t colspan = 1;
  std::uint32_t rowspan = 1;
  Section section = Section::Body;
  Hash hash() const { return hash_all(colspan, rowspan, section); }
};

inline constexpr Name element{"cell-mark"};
inline constexpr Field<Shape> shape{element, "#shape"};

constexpr Hash position(std::size_t column, std::size_t row) { return row << 32 | column; }
} // namespace cell_mark

} // namespace quoin
