// Some packages draw their tables: they place a box of a fixed size for each cell, and lines
// between those. Where such boxes fill a lattice, their edges give the rows and columns back.

#include "tree_reader.h"

#include <numeric>

namespace quoin::plugins {
namespace {

using Form = Block::Form;

/// Where the tracks along one axis start.
class Edges {
public:
  void add(Abs edge) {
    const auto next = edges_.begin() + static_cast<std::ptrdiff_t>(before(edge));
    if (next == edges_.end() || *next > edge + tolerance) {
      edges_.insert(next, edge);
    }
  }
  /// How many start before `place`.
  std::size_t before(Abs place) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(edges_, place - tolerance) -
                                    edges_.begin());
  }
  std::size_t size() const { return edges_.size(); }
  std::vector<Abs> widths(Abs end) const {
    std::vector<Abs> widths(edges_.size());
    for (std::size_t index = 0; index < edges_.size(); ++index) {
      widths[index] = (index + 1 < edges_.size() ? edges_[index + 1] : end) - edges_[index];
    }
    return widths;
  }

private:
  static constexpr Abs tolerance = Abs::pt(0.01);
  std::vector<Abs> edges_;
};

struct PlacedBox {
  Content box;
  Point start;
  Point end;
};

std::optional<Abs> length_in(const Content& element, const char* name, Abs whole,
                             const StyleChain& styles) {
  const Value value = field_of(element, name, styles);
  if (!Cast<Rel>::accepts(value)) {
    return std::nullopt;
  }
  const Abs length = styles.resolve(cast<Rel>(value)).relative_to(whole);
  return length.is_finite() ? std::optional(length) : std::nullopt;
}

bool is_level_or_upright(const Content& line, const StyleChain& styles) {
  const Value end = field_of(line, "end", styles);
  if (!end.is(Kind::Array)) {
    return false;
  }
  const auto start = field_of(line, "start", styles).as<Array>();
  return cast<Rel>(start[0]) == cast<Rel>(end.as<Array>()[0]) ||
         cast<Rel>(start[1]) == cast<Rel>(end.as<Array>()[1]);
}

/// Empty unless the content shows only placed boxes of fixed sizes, and some lines along the axes.
std::vector<PlacedBox> ruled_boxes(const Content& body, Size room, const StyleChain& styles) {
  std::vector<PlacedBox> boxes;
  bool has_lines = false;
  bool has_more = false;
  body.for_each_leaf([&](const Content& leaf) {
    if (!leaf.is(place::element)) {
      has_more |=
          !leaf.is(hide::element) && !leaf.is(space::element) && !leaf.is(Id("state-update"));
      return;
    }
    const Content held = leaf.get(place::body);
    const auto length = [&](const Content& element, const char* name, Abs whole) {
      const std::optional<Abs> found = length_in(element, name, whole, styles);
      has_more |= !found;
      return found.value_or(Abs());
    };
    if (held.is(box::element)) {
      const Point start{length(leaf, "dx", room.x), length(leaf, "dy", room.y)};
      const Point size{length(held, "width", room.x), length(held, "height", room.y)};
      boxes.push_back({held, start, start + size});
    } else if (!held.is_empty()) {
      has_lines = true;
      has_more |= !held.is(Id("line")) || !is_level_or_upright(held, styles);
    }
  });
  return has_lines && !has_more ? boxes : std::vector<PlacedBox>();
}

/// Whether each place of the lattice lies in exactly one of the cells, which are in reading order.
bool fills_lattice(const Blocks& cells, std::size_t columns, std::size_t rows) {
  std::vector<std::size_t> filled(columns);
  for (const Block& cell : cells) {
    for (std::size_t& count : std::span(filled).subspan(cell.column, cell.column_span)) {
      if (std::exchange(count, cell.row + cell.row_span) != cell.row) {
        return false;
      }
    }
  }
  return std::ranges::all_of(filled, [&](std::size_t count) { return count == rows; });
}

} // namespace

std::optional<Block> TreeReader::read_drawn_table(const Subject& container, const Content& body) {
  const StyleChain& styles = container.styles;
  std::vector<PlacedBox> boxes = ruled_boxes(body, room_, styles);
  Edges columns;
  Edges rows;
  Abs right;
  for (const PlacedBox& placed : boxes) {
    columns.add(placed.start.x);
    rows.add(placed.start.y);
    right.raise_to(placed.end.x);
  }
  std::ranges::stable_sort(boxes, {}, [&](const PlacedBox& placed) {
    return std::pair(rows.before(placed.start.y), columns.before(placed.start.x));
  });
  Block table = block_in(Form::Table, styles, container.element.span());
  for (const auto& [source, start, end] : boxes) {
    Block& cell = table.children.emplace_back(block_in(Form::Cell, styles, source.span()));
    cell.column = columns.before(start.x);
    cell.row = rows.before(start.y);
    cell.column_span = std::max(columns.before(end.x), cell.column + 1) - cell.column;
    cell.row_span = std::max(rows.before(end.y), cell.row + 1) - cell.row;
    cell.fill = color_of(cast<std::optional<Paint>>(field_of(source, "fill", styles)));
  }
  if (boxes.empty() || !fills_lattice(table.children, columns.size(), rows.size())) {
    return std::nullopt;
  }
  LocatorSequence locators(container.locator);
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    const auto& [source, start, end] = boxes[index];
    progress_ = {};
    table.children[index].children =
        read_in_room(end.x - start.x, source.get(box::body, styles).value_or(Content()),
                     locators.next(source.span()), styles);
  }
  table.columns = columns.widths(right);
  table.rules = Block::Rules::All;
  table.is_drawn = true;
  return table;
}

std::optional<Block> joined_table(const Block& grid) {
  std::vector<const Block*> parts;
  for (const Block& cell : grid.children) {
    if (cell.children.size() == 1 && cell.children[0].is_drawn) {
      parts.push_back(cell.children.data());
    } else if (!cell.children.empty()) {
      return std::nullopt;
    }
  }
  const auto edge = [](const Block& table, std::size_t column) {
    const std::span<const Abs> widths = std::span(table.columns).first(column);
    return std::accumulate(widths.begin(), widths.end(), Abs());
  };
  if (parts.empty() || !grid.is_layout || grid.columns.size() != 1) {
    return std::nullopt;
  }
  Edges columns;
  for (const Block* part : parts) {
    for (std::size_t column = 0; column < part->columns.size(); ++column) {
      columns.add(edge(*part, column));
    }
  }
  Block table = *parts.front();
  table.children.clear();
  table.columns = columns.widths(edge(table, table.columns.size()));
  std::size_t rows = 0;
  for (const Block* part : parts) {
    const std::size_t first_row = rows;
    for (Block cell : part->children) {
      const std::size_t end = columns.before(edge(*part, cell.column + cell.column_span));
      cell.column = columns.before(edge(*part, cell.column));
      cell.column_span = end - cell.column;
      cell.row += first_row;
      rows = std::max(rows, cell.row + cell.row_span);
      table.children.push_back(std::move(cell));
    }
  }
  return fills_lattice(table.children, columns.size(), rows) ? std::optional(std::move(table))
                                                             : std::nullopt;
}

} // namespace quoin::plugins
