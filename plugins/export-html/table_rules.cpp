// The default show rules in HTML for tables, which stay tables, and for grids, which are CSS's.

#include "css.h"
#include "elements.h"

#include <quoin/draft/reflow.h>
#include <quoin/draft/structure.h>
#include <quoin/library/grid.h>

namespace quoin::plugins {
namespace {

using cell_mark::Section;

InlineStyle cell_look(const Content& cell) {
  const Alignment alignment = cell.given(grid_cell::align)->value_or(Alignment());
  InlineStyle style;
  style.add("text-align", alignment.has_x() ? css_side(alignment.x) : "");
  if (alignment.has_y()) {
    const bool is_table = cell.is(table_cell::element);
    const char* middle = is_table ? "middle" : "center";
    const char* edge =
        alignment.y == VAlign::Top ? (is_table ? "top" : "start") : (is_table ? "bottom" : "end");
    style.add(is_table ? "vertical-align" : "align-content",
              alignment.y == VAlign::Horizon ? middle : edge);
  }
  return style.add_background(cell.given(grid_cell::fill)->value_or(std::nullopt));
}

Content table_cell_of(const CellPlacer::Cell& cell) {
  Dict attributes;
  for (const auto& [name, count] :
       {std::pair{"colspan", cell.shape.colspan}, {"rowspan", cell.shape.rowspan}}) {
    if (count > 1) {
      attributes.insert(name, concat(count));
    }
  }
  attributes.merge(cell_look(cell.element).attributes());
  return html::of(cell.shape.section == Section::Header ? "th" : "td", attributes, cell.element);
}

Content show_table(Engine& engine, const Content& element, const StyleChain& styles) {
  const CellPlacer::Cells placed =
      engine.library().service<CellPlacer>().place(engine, element, styles);
  std::vector<Content> rows(placed.rows);
  std::vector<Section> sections(placed.rows, Section::Body);
  for (const CellPlacer::Cell& cell : placed.cells) {
    rows[cell.row] += table_cell_of(cell);
    std::fill_n(sections.begin() + static_cast<std::ptrdiff_t>(cell.row), cell.shape.rowspan,
                cell.shape.section);
  }
  for (Content& row : rows) {
    row = html::of("tr", {}, row);
  }
  // Only the headers before all other rows are the table's head.
  const auto head = static_cast<std::size_t>(
      std::ranges::find_if(sections, [](Section section) { return section != Section::Header; }) -
      sections.begin());
  const auto foot =
      static_cast<std::size_t>(std::ranges::find(sections, Section::Footer) - sections.begin());
  const auto group = [&](const char* tag, std::size_t start, std::size_t end) {
    return html::of(tag, {}, Content::sequence(std::span(rows).subspan(start, end - start)));
  };
  if (head == 0 && foot == rows.size()) {
    return group("table", 0, rows.size());
  }
  return html::of("table", {},
                  (head > 0 ? group("thead", 0, head) : Content()) + group("tbody", head, foot) +
                      (foot < rows.size() ? group("tfoot", foot, rows.size()) : Content()));
}

std::string css_track(const Sizing& size) {
  const Fr* share = size ? std::get_if<Fr>(&*size) : nullptr;
  return !size              ? "auto"
         : share != nullptr ? concat("minmax(0, ", css_number(share->raw(), 3), "fr)")
                            : concat("minmax(0, ", css_length(std::get<Rel>(*size)), ')');
}

Content show_css_grid(Engine& engine, const Content& element, const StyleChain& styles) {
  const CellPlacer::Cells placed =
      engine.library().service<CellPlacer>().place(engine, element, styles);
  std::string tracks;
  for (const Sizing& size : placed.columns) {
    tracks += concat(tracks.empty() ? "" : " ", css_track(size));
  }
  InlineStyle style;
  style.add("display", "grid").add("grid-template-columns", tracks);
  style.add("justify-content", css_side(styles.get(align::alignment).x));
  // CSS has one gap for all tracks.
  for (const auto& [property, field] :
       {std::pair{"column-gap", grid::column_gutter}, {"row-gap", grid::row_gutter}}) {
    const std::vector<Sizing> gutters = element.get(field, styles).sizes;
    style.add_size(property, gutters.empty() ? Auto() : gutters.front());
  }
  Content cells;
  for (const CellPlacer::Cell& cell : placed.cells) {
    InlineStyle own = cell_look(cell.element);
    own.add("grid-area", concat(cell.row + 1, " / ", cell.column + 1, " / span ",
                                cell.shape.rowspan, " / span ", cell.shape.colspan));
    own.add_padding(cell.element.given(grid_cell::inset)->value_or(PartialSides<Rel>()));
    cells += html::of("div", own.attributes(), cell.element);
  }
  return html::of("div", style.attributes(), cells);
}

Content show_cell_body(Engine& /*engine*/, const Content& cell, const StyleChain& /*styles*/) {
  return cell.get(grid_cell::body);
}

} // namespace

void declare_table_rules(Registry& registry) {
  registry.show(targets::html, table::element, show_table);
  registry.show(targets::html, grid::element, show_css_grid);
  registry.show(targets::html, table_cell::element, show_cell_body);
  registry.show(targets::html, grid_cell::element, show_cell_body);
}

} // namespace quoin::plugins
