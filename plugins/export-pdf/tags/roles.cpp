#include "tags/roles.h"

#include <quoin/elements/pdf_marks.h>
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
  const char* attributes = "";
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
    {grid::element, Role::Grid},
    {title::element, Role::Title},
    {list::element, Role::List, "<</O/List/ListNumbering/Disc>>"},
    {enumeration::element, Role::List, "<</O/List/ListNumbering/Decimal>>"},
    {terms::element, Role::List},
    {known::underline, Role::Span, "<</O/Layout/TextDecorationType/Underline>>"},
    {known::overline, Role::Span, "<</O/Layout/TextDecorationType/Overline>>"},
    {known::strike, Role::Span, "<</O/Layout/TextDecorationType/LineThrough>>"},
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

Node table_cell_node(const Tag& tag, Tree& tree) {
  constexpr std::array scopes{"/Scope/Column", "/Scope/Row", "/Scope/Both", ""};
  const cell_mark::Shape shape = tag.element->get(cell_mark::shape);
  const CellPurpose purpose =
      tag.element->given(cell_purpose)
          .value_or(shape.section == cell_mark::Section::Header ? CellPurpose::ColumnHeader
                                                                : CellPurpose::Data);
  Node cell{.role = purpose == CellPurpose::Data ? Role::DataCell : Role::HeaderCell,
            .section = shape.section,
            .rank = static_cast<std::uint32_t>(tag.key >> 32),
            .column = static_cast<std::uint32_t>(tag.key),
            .rows = shape.rowspan,
            .columns = shape.colspan};
  if (purpose != CellPurpose::Data || shape.colspan > 1 || shape.rowspan > 1) {
    cell.attributes =
        tree.intern(compose("<</O/Table", scopes.at(static_cast<std::size_t>(purpose)),
                            shape.colspan > 1 ? compose("/ColSpan", shape.colspan) : "",
                            shape.rowspan > 1 ? compose("/RowSpan", shape.rowspan) : "", ">>"));
  }
  return cell;
}

std::optional<Node> node_for(const Content& element, const Library& library, Tree& tree) {
  const Span span = element.span();
  for (const PlainRole& plain : plain_roles) {
    if (element.is(plain.element)) {
      return Node{.role = plain.role,
                  .attributes = *plain.attributes != 0 ? tree.intern(plain.attributes) : 0,
                  .span = span};
    }
  }
  if (element.is(table::element)) {
    const std::optional<Str> summary = element.given(table_summary).value_or(std::nullopt);
    return Node{.role = Role::Table,
                .attributes =
                    summary ? tree.intern(compose("<</O/Table/Summary", Text{*summary}, ">>")) : 0,
                .span = span};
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
