#include "elements.h"

#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

constexpr Figurable table_figure{"table"};

Content as_child(const Value& value, const Family& own, bool is_in_section) {
  const Family& other = &own == &grid_family ? table_family : grid_family;
  Content content = cast<Content>(value);
  for (const auto member :
       {&Family::cell, &Family::hline, &Family::vline, &Family::header, &Family::footer}) {
    const bool is_section = member == &Family::header || member == &Family::footer;
    if (is_section && is_in_section && (content.is(own.*member) || content.is(other.*member))) {
      throw Error("a header or footer cannot stand inside another");
    }
    if (content.is(other.*member)) {
      throw Error(concat('`', (other.*member).text, "` cannot be part of a ", own.whole.text))
          .hint(concat("use `", (own.*member).text, "` instead"));
    }
    if (content.is(own.*member)) {
      return content;
    }
  }
  return Content(own.cell, content.span()).with(grid_cell::body, content);
}

/// An argument of a grid, or of a header or footer. Plain content becomes a cell.
template <const Family& Own, bool IsInSection> struct Child {
  Content content;

  static void describe(Expected& expected) { Cast<Content>::describe(expected); }
  static bool accepts(const Value& value) { return Cast<Content>::accepts(value); }
  static Child from_value(const Value& value) { return {as_child(value, Own, IsInSection)}; }
  Value to_value() const { return content; }
};

void parse_gutters(Call& call, FieldWriter& fields) {
  const Given<TrackSizes> both = call.args.named<TrackSizes>("gutter");
  for (const Field<TrackSizes>& axis : {grid::column_gutter, grid::row_gutter}) {
    const Given<TrackSizes> own = call.args.named<TrackSizes>(axis.name.text);
    fields.set_if_given(axis, own ? own : both);
  }
}

/// Takes the position of a line that runs along `Along`.
template <Axis Along> void parse_position(Call& call, FieldWriter& fields) {
  const auto position = call.args.named<Spanned<Alignment>>("position");
  if (!position) {
    return;
  }
  const Alignment side = position->value;
  if (Along == Axis::X && (side.has_x() || side.y == VAlign::Horizon)) {
    throw Error(position->span, "a horizontal line lies at the `top` or the `bottom` of its row");
  }
  if (Along == Axis::Y && (side.has_y() || side.x == HAlign::Center)) {
    throw Error(position->span,
                "a vertical line lies at the `start`, `left`, `right` or `end` of its column");
  }
  fields.set(grid_field::line_position, side);
}

Content show_cell(Engine& /*engine*/, const Content& cell, const StyleChain& styles) {
  Content body = cell.get(grid_cell::body);
  const Sides<Rel> inset = cell.get(grid_cell::inset, styles)
                               .value_or(PartialSides<Rel>())
                               .map([](const Given<Rel>& side) { return side.value_or(Rel()); });
  if (inset != Sides<Rel>()) {
    body = pad::of(std::move(body), inset);
  }
  const Smart<Alignment> alignment = cell.get(grid_cell::align, styles);
  return alignment ? body.styled(align::alignment, *alignment) : body;
}

void declare_cell(Registry& registry, const Name& cell) {
  registry.element(cell, "A cell with a place, an extent or a look of its own.")
      .required(grid_cell::body, "Its content.")
      .settable(grid_cell::x, {}, "Its column, from 0; `auto` takes the next free one.")
      .settable(grid_cell::y, {}, "Its row, from 0; `auto` takes the next free one.")
      .settable(grid_cell::colspan, 1, "How many columns it covers.")
      .settable(grid_cell::rowspan, 1, "How many rows it covers.")
      .settable(grid_cell::inset, {}, "The space around its content.")
      .settable(grid_cell::align, {}, "The alignment of its content.")
      .settable(grid_cell::fill, {}, "The paint behind it.")
      .settable(grid_cell::stroke, {}, "Its border, as a whole or by side.")
      .folding(grid_cell::stroke)
      .settable(grid_cell::breakable, {},
                "Whether a page may end inside it; `auto` allows that in `auto` rows.")
      .show(targets::paged, show_cell);
}

Element& declare_line(Element& line, Alignment position) {
  return line.settable(grid_field::line_start, 0, "The first track that it runs along.")
      .settable(grid_field::line_end, {}, "The track before which it ends.")
      .settable(grid_field::line_stroke, Stroke(),
                "How to draw it; `none` removes the lines there.")
      .folding(grid_field::line_stroke)
      .settable(grid_field::line_position, position,
                "The side of its row or column on which it lies.");
}

template <const Family& Own> void declare_parts(Registry& registry) {
  declare_cell(registry, Own.cell);
  registry.element(Own.header, "Rows that head the ones after them.")
      .settable(grid_field::repeat, true, "Whether it is repeated on each page.")
      .settable(grid_field::level, 1,
                "It repeats until a header of this level or a lower one follows.")
      .template variadic<Child<Own, true>>(grid::children, "Its cells and lines.");
  registry.element(Own.footer, "The last rows.")
      .settable(grid_field::repeat, true, "Whether it is repeated on each page.")
      .template variadic<Child<Own, true>>(grid::children, "Its cells and lines.");
  declare_line(
      registry.element(Own.hline, "A horizontal line between cells.")
          .settable(grid_field::line_y, {}, "Its row; `auto` is the one after the last cell."),
      {.y = VAlign::Top})
      .parse(parse_position<Axis::X>);
  declare_line(
      registry.element(Own.vline, "A vertical line between cells.")
          .settable(grid_field::line_x, {}, "Its column; `auto` is the one after the last cell."),
      {HAlign::Start})
      .parse(parse_position<Axis::Y>);
}

Element& declare_tracks(Element& whole, const PartialSides<Rel>& inset, const SideStrokes& stroke) {
  return whole.settable(grid::columns, {}, "The columns' widths, or their number.")
      .settable(grid::rows, {}, "The rows' heights; the last serves all further rows.")
      .shorthand<TrackSizes>("gutter", "Sets `column-gutter` and `row-gutter`.")
      .settable(grid::column_gutter, {}, "The gaps between columns.")
      .settable(grid::row_gutter, {}, "The gaps between rows.")
      .settable(grid_field::inset, {inset}, "The space around each cell's content.")
      .folding(grid_field::inset)
      .settable(grid_field::align, {}, "The alignment of each cell's content.")
      .settable(grid_field::fill, {}, "The paint behind each cell.")
      .settable(grid_field::stroke, {stroke}, "The border of each cell.")
      .folding(grid_field::stroke)
      .parse(parse_gutters)
      .structural();
}

} // namespace

void declare_grids(Registry& registry, ShowRule rule) {
  constexpr const char* children = "Cells, row by row, and lines, headers and a footer.";
  declare_tracks(registry.element(grid::element, "Arranges content in columns and rows."), {}, {})
      .variadic<Child<grid_family, false>>(grid::children, children)
      .show(targets::paged, rule);
  declare_parts<grid_family>(registry);
  declare_tracks(registry.element(table::element, "Presents data in columns and rows."),
                 PartialSides<Rel>::all(Rel(Abs::pt(5))), SideStrokes::all(std::optional(Stroke())))
      .variadic<Child<table_family, false>>(grid::children, children)
      .locatable()
      .offer(table_figure)
      .show(targets::paged, rule);
  declare_parts<table_family>(registry);
}

} // namespace quoin::plugins
