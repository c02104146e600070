#pragma once

#include <quoin/library/html.h>
#include <quoin/realize.h>
#include <quoin/registry.h>

namespace quoin::plugins {

/// What show rules leave for the converter. Each holds its `subject`, and comes in two kinds, since
/// an element joins paragraphs either always or never.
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
};

inline constexpr Name in_line{"html-inline"};
inline constexpr Name apart{"html-block"};
inline constexpr Field<Form> form{apart, "#form"};
inline constexpr Field<Content> subject{apart, "#subject"};

inline Content of(Form kind, const Content& content, bool is_inline) {
  return Content(is_inline ? in_line : apart, content.span(), 2)
      .with(form, kind)
      .with(subject, content);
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
