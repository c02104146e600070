#include "writer.h"

#include <numeric>

namespace quoin::docx {
namespace {

std::string width_property(const char* name, Abs width) {
  return concat("<w:", name, " w:w=\"", twips(width), R"(" w:type="dxa"/>)");
}

/// For each row, the cells that start in it or reach into it, from left to right.
std::vector<std::vector<const Block*>> rows_of(const Block& table) {
  std::vector<std::vector<const Block*>> rows;
  for (const Block& cell : table.children) {
    rows.resize(std::max(rows.size(), cell.row + cell.row_span));
    for (std::size_t row = cell.row; row < cell.row + cell.row_span; ++row) {
      rows[row].insert(std::ranges::upper_bound(rows[row], cell.column, {}, &Block::column), &cell);
    }
  }
  return rows;
}

} // namespace

/// With `continues`, it is only the part of a tall cell in a later row.
std::string Writer::write_cell(const Block& table, const Block& cell, bool continues,
                               Surroundings inside) {
  const std::span<const Abs> covered =
      std::span(table.columns).subspan(cell.column, cell.column_span);
  const Abs width = std::accumulate(covered.begin(), covered.end(), Abs());
  const bool has_rule = table.rules == Block::Rules::Horizontal && cell.is_header;
  const bool is_formula = table.children.front().children.size() == 1 &&
                          table.children.front().children.front().form == Block::Form::Equation;
  const std::string properties =
      concat(width_property("tcW", width),
             cell.column_span > 1 ? property("gridSpan", cell.column_span) : "",
             cell.row_span > 1 ? property("vMerge", continues ? "continue" : "restart") : "",
             has_rule ? element("w:tcBorders", borders({"bottom"})) : "",
             cell.fill ? shading(*cell.fill) : "", is_formula ? property("vAlign", "center") : "");
  inside.width = width - Abs::pt(table.is_layout ? 2 : 9);
  return element("w:tc", element("w:tcPr", properties) +
                             (continues ? "<w:p/>" : write_closed(cell.children, inside)));
}

std::string Writer::write_table(const Block& table, const Surroundings& around) {
  constexpr std::size_t most_columns = 63;
  if (table.children.empty() || table.columns.size() > most_columns) {
    if (!table.children.empty()) {
      engine_.warn(table.span,
                   "a table in Word has at most 63 columns, so these cells are paragraphs");
    }
    return write_blocks(table.children, around);
  }
  const Abs gap = table.gap + (around.sticks ? pending_.gap : Abs());
  const bool needs_paragraph =
      gap > Abs() || pending_.page_break || !pending_.runs.empty() || !pending_.numbering.empty();
  std::string xml = needs_paragraph ? blank_paragraph("", gap.max({})) : "";
  pending_ = {};
  const char* style =
      std::array{"TablePlain", "TableRuled", "TableGrid"}.at(static_cast<std::size_t>(table.rules));
  std::string grid;
  for (const Abs width : table.columns) {
    grid += concat("<w:gridCol w:w=\"", twips(width), "\"/>");
  }
  xml += concat(
      "<w:tbl><w:tblPr>", property("tblStyle", style), table.look.is_rtl ? "<w:bidiVisual/>" : "",
      width_property("tblW", std::accumulate(table.columns.begin(), table.columns.end(), Abs())),
      property("jc", justification({.align = table.align})),
      width_property("tblInd", around.indent), R"(<w:tblLayout w:type="fixed"/>)",
      table.is_layout ? element("w:tblCellMar",
                                width_property("left", {}) + width_property("right", Abs::pt(2)))
                      : "",
      "</w:tblPr>", element("w:tblGrid", grid));
  const Surroundings inside{.story = around.story,
                            .style = around.style == "Normal" ? "Compact" : around.style,
                            .sticks = around.sticks && table.children.back().row < 20};
  // Word repeats only the rows at the very top.
  bool is_head = true;
  const std::vector<std::vector<const Block*>> rows = rows_of(table);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    is_head &= std::ranges::all_of(rows[row], &Block::is_header);
    xml += concat("<w:tr>", is_head ? "<w:trPr><w:tblHeader/></w:trPr>" : "");
    for (const Block* cell : rows[row]) {
      xml += write_cell(table, *cell, cell->row != row, inside);
    }
    xml += "</w:tr>";
  }
  // Without a paragraph between them, tables would merge.
  xml += "</w:tbl>" + blank_paragraph();
  pending_.gap = tree_.spacing - tree_.leading;
  return xml;
}

} // namespace quoin::docx
