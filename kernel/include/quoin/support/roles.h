#pragma once

#include <quoin/library/layout.h>
#include <quoin/library/model.h>

/// What formats without pages need of realization.
namespace quoin {

/// Holds what a document's show rule made of an element with a role, such as a heading, so that the
/// result can keep that role. Realization makes one only for a target without pages, and only if it
/// cannot see the element itself in the result.
namespace restyled {
inline constexpr Name element{"restyled"};
inline constexpr Field<Content> subject{element, "#subject"};
inline constexpr Field<Content> body{element, "body"};

inline Content of(const Content& source, Content shown) {
  return Content(element, source.span(), 2).with(subject, source).with(body, std::move(shown));
}

inline bool has_role(const Content& content, const StyleChain& styles) {
  switch (content.element().number()) {
  case title::element.number():
  case heading::element.number():
  case figure::element.number():
  case figure_caption::element.number():
  case list::element.number():
  case enumeration::element.number():
  case terms::element.number(): return true;
  case quote::element.number(): return content.get(quote::block, styles);
  default: return false;
  }
}
} // namespace restyled

/// Set by an exporter that lays out no pages but passes on their settings. Set rules on `page` then
/// break the page, as they do on pages, even inside a container.
inline constexpr Field<bool> keeps_page_settings{page::element, "#kept"};

} // namespace quoin
