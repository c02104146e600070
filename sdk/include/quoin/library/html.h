#pragma once

#include <quoin/content.h>

/// The elements of the `export-html` plugin, for default show rules of the target `html`.
namespace quoin::html {

inline constexpr Name element{"html.elem"};
inline constexpr Field<Str> tag{element, "tag"};
/// Strings by their names.
inline constexpr Field<Dict> attributes{element, "attrs"};
inline constexpr Field<std::optional<Content>> body{element, "body"};
/// On an `a`: where in the document it leads. The exporter gives both ends what they need.
inline constexpr Field<Location> target{element, "#target"};

/// As `html.elem(name, attrs: values, content)`. The names are not checked.
inline Content of(const Str& name, Dict values, std::optional<Content> content = std::nullopt) {
  const Span span = content ? content->span() : Span();
  return Content(element, span, 3)
      .with(tag, name)
      .with(attributes, std::move(values))
      .with(body, std::move(content));
}

} // namespace quoin::html
