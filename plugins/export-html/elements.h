#pragma once

#include <quoin/library/html.h>
#include <quoin/realize.h>
#include <quoin/registry.h>

namespace quoin::plugins {

/// On an `html.elem` that the document made, and no default show rule.
inline constexpr Field<bool> is_written{html::element, "#written"};

/// What show rules leave for the converter. Each holds its `subject`, and comes in three kinds,
/// since an element stands to paragraphs always in the same way.
namespace web_piece {

enum class Form : std::uint8_t {
  /// The subject is an `html.elem`.
  Element,
  /// It is laid out and drawn, in unlimited room.
  Frame,
  /// It is laid out and drawn, in the room of a page.
  Picture,
  /// It is an equation.
  Formula,
  /// It is the body of a plain `box` or `block`.
  Contained,
  /// It is a `restyled` element.
  Restyled,
};

inline constexpr Name in_line{"html-inline"};
inline constexpr Name apart{"html-block"};
inline constexpr Name neutral{"html-neutral"};
inline constexpr Field<Form> form{apart, "#form"};
inline constexpr Field<Content> subject{apart, "#subject"};

inline Content of(Form kind, const Content& content, Id standing) {
  return Content(standing, content.span(), 2).with(form, kind).with(subject, content);
}

inline Content of(Form kind, const Content& content, bool is_inline) {
  return of(kind, content, is_inline ? in_line : apart);
}

} // namespace web_piece

/// The room that content is given where it asks for it: the text of an A4 page.
inline constexpr Size nominal_room{Abs::pt(450), Abs::pt(700)};

void declare_html_elements(Registry& registry);
/// `html.div` and its like.
Scope::Supplier typed_functions();
/// The default show rules for the elements of other plugins.
void declare_text_rules(Registry& registry);
void declare_layout_rules(Registry& registry);
void declare_table_rules(Registry& registry);

} // namespace quoin::plugins
