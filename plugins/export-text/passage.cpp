// Fits passages to a width. A table's columns get the width of their longest line if there is room,
// and otherwise the widest give way, down to their longest word.

#include "passage.h"

#include "wrapping.h"
#include <quoin/draft/structure.h>

namespace quoin::plugins {
namespace {

using Lines = std::vector<std::string>;
using Form = Passage::Form;

/// The least and the most room that a passage can use.
struct Extent {
  std::size_t least = 0;
  std::size_t most = 0;
};

Extent extent_of(const Passage& passage);

std::size_t gap_in(const Passage& grid) { return grid.form == Form::Table ? 2 : 1; }

std::size_t spanned(std::span<const Extent> columns, std::size_t Extent::* bound, std::size_t gap) {
  std::size_t total = 0;
  for (const Extent& column : columns) {
    total += column.*bound + gap;
  }
  return total - std::min(total, gap);
}

std::vector<Extent> column_extents(const Passage& grid) {
  std::vector<Extent> columns;
  for (const bool takes_spanning : {false, true}) {
    for (const Passage& cell : grid.children) {
      columns.resize(std::max(columns.size(), cell.column + cell.shape.colspan));
      if ((cell.shape.colspan > 1) != takes_spanning) {
        continue;
      }
      const Extent wanted = extent_of(cell);
      const std::span<Extent> covered = std::span(columns).subspan(cell.column, cell.shape.colspan);
      for (std::size_t Extent::* bound : {&Extent::least, &Extent::most}) {
        covered.back().*bound +=
            wanted.*bound - std::min(wanted.*bound, spanned(covered, bound, gap_in(grid)));
      }
      covered.back().most = std::max(covered.back().most, covered.back().least);
    }
  }
  return columns;
}

Extent extent_of(const Passage& passage) {
  Extent extent;
  if (passage.form == Form::Grid || passage.form == Form::Table) {
    const std::vector<Extent> columns = column_extents(passage);
    return {spanned(columns, &Extent::least, gap_in(passage)),
            spanned(columns, &Extent::most, gap_in(passage))};
  }
  for (const std::string_view line : lines_in(passage.text)) {
    extent.most = std::max(extent.most, columns_of(line));
    for (const std::string_view piece :
         passage.form == Form::Verbatim ? std::vector{line} : unbreakable_pieces(line)) {
      extent.least = std::max(extent.least, columns_of(without_trailing_spaces(piece)));
    }
  }
  for (const Passage& child : passage.children) {
    const Extent inner = extent_of(child);
    extent = {std::max(extent.least, inner.least), std::max(extent.most, inner.most)};
  }
  return {extent.least + passage.indent, extent.most + passage.indent};
}

/// Leaves each column's width in its `most`.
void narrow(std::vector<Extent>& columns, std::size_t gap, std::size_t width) {
  for (Extent& column : columns) {
    column.most = std::min(column.most, std::max(width, column.least));
  }
  for (std::size_t total = spanned(columns, &Extent::most, gap); total > width; --total) {
    const auto widest = std::ranges::max_element(columns, {}, [](const Extent& column) {
      return column.most > column.least ? column.most : 0;
    });
    if (widest->most == widest->least) {
      return;
    }
    --widest->most;
  }
}

/// A cell that spans rows is written in the first of them.
Lines set_row(std::span<const Passage> cells, std::span<const Extent> columns, std::size_t gap) {
  Lines lines;
  for (const Passage& cell : cells) {
    const std::size_t start =
        cell.column > 0 ? spanned(columns.first(cell.column), &Extent::most, gap) + gap : 0;
    const std::size_t width =
        spanned(columns.subspan(cell.column, cell.shape.colspan), &Extent::most, gap);
    const Lines own = set_passage(cell, width);
    lines.resize(std::max(lines.size(), own.size()));
    for (std::size_t index = 0; index < own.size(); ++index) {
      const std::size_t slack = width - std::min(width, columns_of(own[index]));
      const std::size_t place = start + slack * static_cast<std::size_t>(cell.side) / 2;
      if (!own[index].empty()) {
        lines[index]
            .append(place - std::min(place, columns_of(lines[index])), ' ')
            .append(own[index]);
      }
    }
  }
  return lines;
}

Lines set_cells(const Passage& grid, std::size_t width) {
  std::vector<Extent> columns = column_extents(grid);
  narrow(columns, gap_in(grid), width);
  std::vector<std::pair<cell_mark::Section, Lines>> rows;
  for (std::span<const Passage> cells = grid.children; !cells.empty();) {
    const auto end =
        std::ranges::find_if(cells, [&](const Passage& cell) { return cell.row != cells[0].row; });
    rows.emplace_back(cells[0].shape.section, set_row({cells.begin(), end}, columns, gap_in(grid)));
    cells = {end, cells.end()};
  }
  const bool is_table = grid.form == Form::Table;
  const bool is_spaced =
      is_table ? std::ranges::any_of(rows, [](const auto& row) { return row.second.size() > 1; })
               : !grid.is_tight;
  const std::string rule(spanned(columns, &Extent::most, gap_in(grid)), '-');
  Lines lines;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    if (is_table && (index == 0 || rows[index].first != rows[index - 1].first)) {
      lines.push_back(rule);
    } else if (is_spaced && index > 0) {
      lines.emplace_back();
    }
    std::ranges::move(rows[index].second, std::back_inserter(lines));
  }
  if (is_table && !rows.empty()) {
    lines.push_back(rule);
  }
  return lines;
}

/// `width` includes the indent.
Lines set_indented(const Passage& passage, std::size_t width, std::size_t indent) {
  indent += passage.indent;
  const std::size_t room = width - std::min(width, indent);
  const std::size_t outdent = std::min(passage.outdent, indent);
  Lines lines;
  switch (passage.form) {
  case Form::Flow:
    for (const Passage& child : passage.children) {
      Lines own = set_indented(child, width, indent);
      if (!own.empty() && !lines.empty() && !passage.is_tight && !child.is_attached) {
        lines.emplace_back();
      }
      std::ranges::move(own, std::back_inserter(lines));
    }
    return lines;
  case Form::Verbatim:
    std::ranges::transform(lines_in(passage.text), std::back_inserter(lines),
                           [](auto line) { return std::string(line); });
    break;
  case Form::Prose:
  case Form::Heading: lines = wrap(passage.text, room + outdent, room); break;
  default: lines = set_cells(passage, room);
  }
  if (passage.form == Form::Heading && !lines.empty()) {
    lines.emplace_back(columns_of(std::ranges::max(lines, {}, columns_of)), passage.rule);
  }
  for (std::string& line : lines) {
    line.insert(0, line.empty() ? 0 : &line == lines.data() ? indent - outdent : indent, ' ');
  }
  return lines;
}

} // namespace

Lines set_passage(const Passage& passage, std::size_t width) {
  return set_indented(passage, width, 0);
}

} // namespace quoin::plugins
