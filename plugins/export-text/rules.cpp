#include "rules.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/engine.h>
#include <quoin/library/grid.h>
#include <quoin/library/math.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>
#include <quoin/realize.h>

namespace quoin::plugins {
namespace {

/// For elements that become styles or other content on pages too.
Content show_as_on_pages(Engine& engine, const Content& element, const StyleChain& styles) {
  return engine.library()
      .element(element.element())
      .show_rule(targets::paged)(engine, element, styles);
}

Content keep_in_line(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const bool is_block = (element.is(raw::element) || element.is(equation::element)) &&
                        element.get(raw::block, styles);
  return Content(is_block ? block_subject : inline_subject::element, element.span())
      .with(inline_subject::subject, element);
}

Content show_with_address(Engine& engine, const Content& element, const StyleChain& /*styles*/) {
  Content body = element.get(link::body);
  const Value destination = element.get(link::dest);
  if (destination.is(Kind::Label)) {
    engine.query_label(cast<Label>(destination));
  }
  const std::string shown = body.plain_text(engine.library());
  if (!destination.is(Kind::Str) || (!shown.empty() && destination.as_text().ends_with(shown))) {
    return body;
  }
  return body + Content(space::element) + Content::text(concat('<', destination.as_text(), '>'));
}

Content show_cell_text(Engine& /*engine*/, const Content& cell, const StyleChain& /*styles*/) {
  return cell.get(grid_cell::body);
}

Content show_measured_text(Engine& engine, const Content& element, const StyleChain& styles) {
  const Value room = Dict::of({{"width", Abs::pt(450)}, {"height", Abs::pt(700)}});
  const Func function = element.get(known::layout_function);
  return Content::display(function.call(engine, Context(element.location(), styles), {room}),
                          engine.library());
}

} // namespace

void declare_plain_rules(Registry& registry) {
  registry.unnamed_element(inline_subject::element).grouped_by(paragraph_grouping);
  registry.unnamed_element(block_subject);
  for (const char* name : {"strong", "emph", "underline", "overline", "strike", "highlight",
                           "smallcaps", "hide", "direct-link", "figure", "terms"}) {
    registry.show(text_target, Name(name), show_as_on_pages);
  }
  for (const char* name : {"sub", "super", "raw", "math.equation"}) {
    registry.show(text_target, Name(name), keep_in_line);
  }
  registry.show(text_target, grid_cell::element, show_cell_text);
  registry.show(text_target, table_cell::element, show_cell_text);
  registry.show(text_target, link::element, show_with_address);
  registry.show(text_target, known::layout, show_measured_text);
}

} // namespace quoin::plugins
