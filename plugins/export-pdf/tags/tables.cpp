#include "tags/tables.h"

#include <algorithm>

namespace quoin::plugins::pdf {
namespace {

/// Empty cells stand in for those that were not drawn. Nothing if cells overlap, as those of a
/// table do that a show rule shows twice.
std::optional<std::vector<Kid>> full_rows(Tree& tree, std::span<const Kid> cells) {
  std::uint32_t width = 0;
  std::uint32_t end = 0;
  for (const Kid& kid : cells) {
    const Node& cell = tree[kid.node()];
    width = std::max(width, cell.column + cell.columns);
    end = std::max(end, cell.rank + cell.rows);
  }
  std::vector<Kid> rows;
  // For each column, the first row that no cell covers yet.
  std::vector<std::uint32_t> free_from(width);
  for (std::uint32_t rank = tree[cells.front().node()].rank; rank < end; ++rank) {
    const NodeId row = tree.add({Role::TableRow});
    rows.push_back(Kid::of(row));
    for (std::uint32_t column = 0; column < width; ++column) {
      if (free_from[column] > rank) {
        continue;
      }
      const Node* next = cells.empty() ? nullptr : &tree[cells.front().node()];
      if (next == nullptr || next->rank != rank || next->column != column) {
        tree.add_under(row, {Role::DataCell});
        continue;
      }
      std::fill_n(free_from.begin() + column, next->columns, rank + next->rows);
      tree[row].kids.push_back(cells.front());
      cells = cells.subspan(1);
    }
  }
  return cells.empty() ? std::optional(std::move(rows)) : std::nullopt;
}

void add_sections(Tree& tree, NodeId table, std::span<const Kid> rows) {
  const auto is_in = [&](cell_mark::Section section) {
    return [&tree, section](const Kid& row) {
      const std::vector<Kid>& cells = tree[row.node()].kids;
      return !cells.empty() && tree[cells.front().node()].section == section;
    };
  };
  const auto body = std::ranges::find_if_not(rows, is_in(cell_mark::Section::Header));
  const auto foot = std::find_if(body, rows.end(), is_in(cell_mark::Section::Footer));
  // A head or a foot needs a body.
  if (body == foot || (body == rows.begin() && foot == rows.end())) {
    tree[table].kids.assign(rows.begin(), rows.end());
    return;
  }
  const auto add = [&](Role role, std::vector<Kid> kids) {
    if (!kids.empty()) {
      tree.add_under(table, {.role = role, .kids = std::move(kids)});
    }
  };
  add(Role::TableHead, {rows.begin(), body});
  add(Role::TableBody, {body, foot});
  add(Role::TableFoot, {foot, rows.end()});
}

} // namespace

void sort_cells(Tree& tree, std::vector<Kid>& cells) {
  const auto place = [&](const Kid& kid) {
    const bool is_node = kid.form == Kid::Form::Node;
    return is_node ? std::pair(tree[kid.node()].rank, tree[kid.node()].column) : std::pair(0U, 0U);
  };
  if (!std::ranges::is_sorted(cells, {}, place)) {
    std::ranges::stable_sort(cells, {}, place);
  }
}

void arrange_table(Tree& tree, NodeId table) {
  const auto is_cell = [&](const Kid& kid) {
    return tree.role_of(kid) == Role::HeaderCell || tree.role_of(kid) == Role::DataCell;
  };
  std::vector<Kid> kids = std::exchange(tree[table].kids, {});
  if (kids.empty()) {
    return;
  }
  std::vector<Kid> cells;
  std::ranges::copy_if(kids, std::back_inserter(cells), is_cell);
  sort_cells(tree, cells);
  const auto rows = cells.empty() ? std::nullopt : full_rows(tree, cells);
  if (!rows) {
    for (const Kid& cell : cells) {
      tree[cell.node()] = {.role = Role::Div, .kids = std::move(tree[cell.node()].kids)};
    }
    tree[table] = {.role = Role::Div, .kids = std::move(kids)};
    return;
  }
  add_sections(tree, table, *rows);
  if (cells.size() < kids.size()) {
    *std::ranges::find_if(kids, is_cell) = Kid::of(tree.add(std::move(tree[table])));
    std::erase_if(kids, is_cell);
    tree[table] = {.role = Role::Transparent, .kids = std::move(kids)};
  }
}

} // namespace quoin::plugins::pdf
