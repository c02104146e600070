#pragma once

#include <quoin/frame.h>

/// The elements of the `pdf` plugin that other plugins use.
namespace quoin {

/// Content that decorates a page and is no part of what it says.
namespace artifact {
enum class Purpose : std::uint8_t {
  Header,
  Footer,
  Page,
  Other,
  Watermark,
  PageNumber,
  LineNumber,
  Redaction,
  Bates,
  PaginationOther,
  Layout,
  Background,
};
constexpr auto choices(Purpose /*purpose*/) {
  return std::array{"header",    "footer",           "page",        "other",
                    "watermark", "page-number",      "line-number", "redaction",
                    "bates",     "pagination-other", "layout",      "background"};
}

inline constexpr Name element{"pdf.artifact"};
inline constexpr Field<Purpose> kind{element, "kind"};
inline constexpr Field<Content> body{element, "body"};

/// Makes all of `frame` an artifact, without the need for the `pdf` plugin.
inline void mark(Frame& frame, Purpose purpose) {
  if (frame.empty()) {
    return;
  }
  const Location location(mix(element.hash(), hash_of(purpose)));
  Tag tag{Content(element).with(kind, purpose), location, 0, false, true};
  frame.prepend(std::array{Item({}, tag)});
  tag.element.reset();
  frame.push({}, std::move(tag));
}
} // namespace artifact

/// A file that is embedded in the document.
namespace attachment {
enum class Relationship : std::uint8_t { Source, Data, Alternative, Supplement };
constexpr auto choices(Relationship /*relationship*/) {
  return std::array{"source", "data", "alternative", "supplement"};
}

inline constexpr Name element{"pdf.attach"};
inline constexpr Field<Str> path{element, "path"};
inline constexpr Field<Bytes> data{element, "data"};
inline constexpr Field<std::optional<Relationship>> relationship{element, "relationship"};
inline constexpr Field<std::optional<Str>> mime_type{element, "mime-type"};
inline constexpr Field<std::optional<Str>> description{element, "description"};
} // namespace attachment

} // namespace quoin
