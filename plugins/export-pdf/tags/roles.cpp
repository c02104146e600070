#include "tags/roles.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/helpers/visible_text.h>
#include <quoin/library/grid.h>
#include <quoin/library/math.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>

namespace quoin::plugins::pdf {
namespace {

struct PlainRole {
  Id element;
  Role role;
  const char* entries = "";
};

/// The elements whose role does not depend on their fields, the commonest first.
constexpr auto plain_roles = std::to_array<PlainRole>({
    {par::element, Role::Paragraph},
    {strong::element, Role::Strong},
    {emph::element, Role::Emphasis},
    {link::element, Role::Link},
    {direct_link::element, Role::Link},
    {raw::element, Role::Code},
    {footnote_entry::element, Role::Note},
    {figure_caption::element, Role::Caption},
    {table::element, Role::Table},
    {grid::element, Role::Grid},
    {title::element, Role::Title},
    {list::element, Role::List, "/A<</O/List/ListNumbering/Disc>>"},
    {enumeration::element, Role::List, "/A<</O/List/ListNumbering/Decimal>>"},
    {terms::element, Role::List},
    {known::underline, Role::Span, "/A<</O/Layout/TextDecorationType/Underline>>"},
    {known::overline, Role::Span, "/A<</O/Layout/TextDecorationType/Overline>>"},
    {known::strike, Role::Span, "/A<</O/Layout/TextDecorationType/LineThrough>>"},
});

std::uint32_t as_rank(std::int64_t level) {
  return static_cast<std::uint32_t>(std::min<std::int64_t>(level, 1000));
}

} // namespace

Node described_node(Role role, const std::optional<Str>& description, Span span, Tree& tree) {
  return {.role = role,
          .has_description = description && !description->empty(),
          .entries = description ? tree.intern(compose("/Alt", Text{*description})) : 0,
          .span = span};
}

std::optional<Node> node_for(const Content& element, const Library& library, Tree& tree) {
  const Span span = element.span();
  for (const PlainRole& plain : plain_roles) {
    if (element.is(plain.element)) {
      return Node{.role = plain.role,
                  .entries = *plain.entries != 0 ? tree.intern(plain.entries) : 0,
                  .span = span};
    }
  }
  if (element.is(heading::element)) {
    const std::string title = visible_text(element.get(heading::body), library);
    return Node{.role = Role::Heading,
                .entries = tree.intern(compose("/T", Text{title})),
                .rank = as_rank(element.get(heading::level).value_or(1)),
                .span = span};
  }
  if (element.is(equation::element) || element.is(figure::element)) {
    const Role role = element.is(figure::element) ? Role::CaptionedFigure : Role::Formula;
    return described_node(role, element.get(figure::alt), span, tree);
  }
  if (element.is(quote::element)) {
    return Node{element.get(quote::block) ? Role::BlockQuote : Role::Quote};
  }
  if (element.is(outline_entry::element)) {
    return Node{.role = Role::ContentsItem, .rank = as_rank(element.get(outline_entry::level))};
  }
  return std::nullopt;
}

} // namespace quoin::plugins::pdf
