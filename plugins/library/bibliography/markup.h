#pragma once

#include "csl/text.h"

#include <quoin/engine.h>

/// Turns the processor's text into content.
namespace quoin::plugins {

/// A link from a citation to its entry, or back.
namespace citation_link {
inline constexpr Name element{"citation-link"};
inline constexpr Field<Location> target{element, "#target"};
inline constexpr Field<bool> leads_back{element, "#leads-back"};
inline constexpr Field<Content> body{element, "body"};

inline Content of(Location location, Content content, bool is_back = false) {
  return Content(element, content.span(), 3)
      .with(target, location)
      .with(leads_back, is_back)
      .with(body, content);
}
} // namespace citation_link

/// A part of an entry that its style sets as a block, or indents.
namespace entry_block {
inline constexpr Name element{"bibliography-block"};
inline constexpr Field<bool> is_indented{element, "#indented"};
inline constexpr Field<Content> body{element, "body"};
} // namespace entry_block

struct CiteTarget {
  Location entry;
  Content supplement;
};

/// `cites` has an item for each cite that the text's runs belong to.
Content to_markup(Engine& engine, std::span<const csl::Run> text, Span span,
                  std::span<const CiteTarget> cites = {});

/// Takes out what an entry sets in its left margin.
csl::Text take_margin(csl::Text& entry);

} // namespace quoin::plugins
