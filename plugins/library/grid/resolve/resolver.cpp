// Children are placed in columns and rows, in the order given. Only at the end, when the number of
// rows is known, does everything turn into tracks, which include the gutters.

#include "resolve/resolver.h"

#include "resolve/board.h"
#include "resolve/looks.h"
#include <quoin/draft/structure.h>

namespace quoin::plugins {
namespace {

/// The sizes on one axis, of which the last stands for all further ones.
struct AxisSizes {
  std::vector<Sizing> tracks;
  std::vector<Sizing> gutters;

  Sizing track(std::size_t index) const {
    return tracks.empty() ? Sizing() : tracks[std::min(index, tracks.size() - 1)];
  }
  Sizing gutter(std::size_t index) const {
    return gutters.empty() ? Sizing(Rel()) : gutters[std::min(index, gutters.size() - 1)];
  }
  std::vector<Sizing> spelled_out(std::size_t count, bool with_gutters) const {
    std::vector<Sizing> all;
    all.reserve(with_gutters ? 2 * count : count);
    for (std::size_t index = 0; index < count; ++index) {
      if (with_gutters && index > 0) {
        all.push_back(gutter(index - 1));
      }
      all.push_back(track(index));
    }
    return all;
  }
};

/// Sets the grid's tracks, and makes its cells count tracks instead of columns and rows.
void lay_tracks(CellGrid& grid, const Axes<AxisSizes>& sizes, std::size_t columns) {
  grid.has_gutter = !sizes.x.gutters.empty() || !sizes.y.gutters.empty();
  grid.columns = sizes.x.spelled_out(columns, grid.has_gutter);
  grid.rows = sizes.y.spelled_out(grid.slots.size() / columns, grid.has_gutter);
  for (Cell& cell : std::span(grid.cells).first(grid.has_gutter ? grid.cells.size() : 0)) {
    cell.x *= 2;
    cell.y *= 2;
    cell.columns = 2 * cell.columns - 1;
    cell.rows = 2 * cell.rows - 1;
  }
}

std::optional<std::size_t> as_index(const Smart<Natural>& number) {
  return number ? std::optional(static_cast<std::size_t>(number->number)) : std::nullopt;
}

struct PlacedLine {
  Content element;
  /// The row or column that it was given or found.
  std::size_t index = 0;
};

class GridResolver {
public:
  GridResolver(Engine& engine, const Content& element, const StyleChain& styles)
      : engine_(engine), styles_(styles),
        family_(element.is(grid::element) ? grid_family : table_family),
        sizes_{
            {element.get(grid::columns, styles).sizes,
             element.get(grid::column_gutter, styles).sizes},
            {element.get(grid::rows, styles).sizes, element.get(grid::row_gutter, styles).sizes}},
        grid_{.span = element.span(), .has_elements = true},
        board_(std::max<std::size_t>(sizes_.x.tracks.size(), 1)),
        looks_(engine, element, styles, grid_),
        empty_cell_(Content(family_.cell).with(grid_cell::body, Content())),
        usual_request_(read_request(empty_cell_)),
        usual_breakable_(empty_cell_.get(grid_cell::breakable, styles)) {}

  CellGrid resolve(const Array& children) && {
    grid_.cells.reserve(children.size());
    Cursor cursor;
    bool has_body = false;
    for (const Value& value : children) {
      const auto child = value.as<Content>();
      if (child.is(family_.header) || child.is(family_.footer)) {
        add_section(child, cursor);
      } else if (child.is(family_.cell)) {
        add_cell(child, cursor, nullptr);
        has_body = true;
      } else {
        add_line(child, cursor);
      }
    }
    fill_gaps();
    mark_sections();
    const std::size_t rows = board_.rows();
    grid_.slots = std::move(board_.slots);
    lay_tracks(grid_, sizes_, board_.columns());
    file_lines(rows);
    finish_headers(rows);
    finish_footer(rows, has_body);
    return std::move(grid_);
  }

private:
  /// A cell with nothing but a body needs no lookups.
  static bool is_plain(const Content& cell) { return cell.slots().size() == 1 && !cell.location(); }

  Request read_request(const Content& cell) const {
    return {as_index(cell.get(grid_cell::x, styles_)), as_index(cell.get(grid_cell::y, styles_)),
            static_cast<std::size_t>(cell.get(grid_cell::colspan, styles_)),
            static_cast<std::size_t>(cell.get(grid_cell::rowspan, styles_))};
  }

  bool spans_auto_row(std::size_t y, std::size_t rowspan) const {
    for (std::size_t row = y; row < y + rowspan; ++row) {
      if (sizes_.y.track(row).is_auto() || (row > y && sizes_.y.gutter(row - 1).is_auto())) {
        return true;
      }
    }
    return false;
  }

  void put_cell(const Content& cell, std::size_t slot, const Request& request) {
    if (grid_.cells.size() % 4096 == 0) {
      engine_.check_budget();
    }
    board_.occupy(slot, request, static_cast<std::uint32_t>(grid_.cells.size()));
    const std::size_t x = slot % board_.columns();
    const std::size_t y = slot / board_.columns();
    const Smart<bool> breakable =
        is_plain(cell) ? usual_breakable_ : cell.get(grid_cell::breakable, styles_);
    grid_.cells.push_back({cell, static_cast<std::uint32_t>(x), static_cast<std::uint32_t>(y),
                           static_cast<std::uint32_t>(request.colspan),
                           static_cast<std::uint32_t>(request.rowspan), looks_.look_of(cell, x, y),
                           breakable ? *breakable : spans_auto_row(y, request.rowspan)});
  }

  /// `section` is the header or footer that the cell is in, and grows to hold it.
  void add_cell(const Content& cell, Cursor& cursor, Section* section) {
    at(cell.span().or_else(grid_.span), [&] {
      const Request request = is_plain(cell) ? usual_request_ : read_request(cell);
      const std::size_t slot = board_.find_slot(request, cursor);
      if (section != nullptr) {
        widen(*section, slot / board_.columns(), request.rowspan, *cursor.section_row);
      }
      put_cell(cell, slot, request);
    });
  }

  void widen(Section& section, std::size_t y, std::size_t rowspan,
             std::size_t first_allowed) const {
    const std::size_t start = section.size() == 0 ? y : std::min(section.start, y);
    const std::size_t end = std::max(section.end, y + rowspan);
    for (std::size_t row = start; row < std::min(end, std::max(board_.rows(), first_allowed));
         ++row) {
      const bool is_new = row < section.start || row >= section.end;
      if (row < first_allowed || (is_new && !board_.is_row_empty(row))) {
        throw Error(concat("this cell would stretch its header or footer over row ",
                           std::max(row + 1, first_allowed) - 1, ", which other cells have"))
            .hint("move the cell to a free row");
      }
    }
    section.start = start;
    section.end = end;
  }

  void add_line(const Content& line, Cursor& cursor) {
    const bool is_horizontal = line.is(family_.hline);
    const std::optional<Positive> end = line.get(grid_field::line_end, styles_);
    if (end && *end < line.get(grid_field::line_start, styles_)) {
      throw Error(line.span(), "this line ends before it starts");
    }
    std::optional<std::size_t> index =
        as_index(line.get(is_horizontal ? grid_field::line_y : grid_field::line_x, styles_));
    if (!index && is_horizontal) {
      index = board_.row_after(cursor);
    } else if (!index) {
      const bool follows_cell = cursor.slot > cursor.section_row.value_or(0) * board_.columns();
      index = follows_cell ? (cursor.slot - 1) % board_.columns() + 1 : 0;
    }
    lines_.push_back({line, *index});
  }

  void add_section(const Content& element, Cursor& outer) {
    const bool is_header = element.is(family_.header);
    if (!is_header && grid_.footer) {
      throw Error(element.span(), "there can be only one footer");
    }
    const std::size_t first_row = board_.next_empty_row(outer);
    Cursor cursor{first_row * board_.columns(), first_row};
    Section section{.repeats = element.get(grid_field::repeat, styles_)};
    // Lines before the first cell lie on top of the section, wherever its cells put that.
    std::vector<std::size_t> top_lines;
    for (const Value& value : element.get(grid::children)) {
      const auto child = value.as<Content>();
      if (child.is(family_.cell)) {
        add_cell(child, cursor, &section);
        continue;
      }
      if (child.is(family_.hline) && cursor.slot == first_row * board_.columns() &&
          !child.get(grid_field::line_y, styles_)) {
        top_lines.push_back(lines_.size());
      }
      add_line(child, cursor);
    }
    if (section.size() == 0) {
      put_cell(empty_cell_, first_row * board_.columns(), {});
      section.start = first_row;
      section.end = first_row + 1;
      ++cursor.slot;
    }
    for (const std::size_t line : top_lines) {
      lines_[line].index = section.start;
    }
    board_.reserve_rows(section.start, section.end);
    // What follows goes below a section that took its place in turn, and not by its cells' wishes.
    if (cursor.slot != first_row * board_.columns()) {
      outer.slot = section.end * board_.columns();
    }
    if (is_header) {
      section.level = element.get(grid_field::level, styles_);
      grid_.headers.push_back(section);
    } else {
      grid_.footer = section;
      footer_span_ = element.span();
    }
  }

  void fill_gaps() {
    board_.grow_to(sizes_.y.tracks.size());
    for (std::size_t slot = 0; slot < board_.slots.size(); ++slot) {
      if (board_.slots[slot] == Board::vacant) {
        put_cell(empty_cell_, slot, {});
      }
    }
  }

  void mark_sections() {
    const auto mark = [&](const Section& section, cell_mark::Section kind) {
      for (std::size_t slot = section.start * board_.columns();
           slot < section.end * board_.columns(); ++slot) {
        grid_.cells[board_.slots[slot]].section = kind;
      }
    };
    for (const Section& header : grid_.headers) {
      mark(header, cell_mark::Section::Header);
    }
    if (grid_.footer) {
      mark(*grid_.footer, cell_mark::Section::Footer);
    }
  }

  void file_lines(std::size_t rows) {
    for (const auto& [line, index] : lines_) {
      const bool is_horizontal = line.is(family_.hline);
      const Alignment side = line.get(grid_field::line_position, styles_);
      const Dir dir = styles_.text_dir();
      const bool is_after =
          is_horizontal ? side.y == VAlign::Bottom : fix(side.x, dir) == fix(HAlign::End, dir);
      const std::size_t count = is_horizontal ? rows : board_.columns();
      if (index > count || (index == count && is_after)) {
        const char* const track = is_horizontal ? "row" : "column";
        throw Error(line.span(), concat("this line cannot lie ", is_after ? "after " : "before ",
                                        track, ' ', index, ", since the ", family_.whole.text,
                                        " ends before ", track, ' ', count));
      }
      const std::size_t pitch = grid_.pitch();
      const std::size_t track = std::min(index * pitch + (is_after ? 1 : 0),
                                         (is_horizontal ? grid_.rows : grid_.columns).size());
      const auto in_tracks = [&](std::int64_t number) {
        return std::min(static_cast<std::size_t>(number), limits::grid_slots) * pitch;
      };
      const std::int64_t end = line.get(grid_field::line_end, styles_).value_or(limits::grid_slots);
      const std::optional<Stroke> stroke = line.get(grid_field::line_stroke, styles_);
      (is_horizontal ? grid_.horizontal_lines : grid_.vertical_lines)[track].push_back(
          {in_tracks(line.get(grid_field::line_start, styles_)), in_tracks(end) - (pitch - 1),
           stroke ? grid_.strokes.add(stroke->resolved(styles_)) : StrokeId::None});
    }
  }

  /// A header takes the gutter below it along.
  void finish_headers(std::size_t rows) {
    std::ranges::sort(grid_.headers, {}, &Section::start);
    std::size_t next_start = grid_.footer ? grid_.footer->start : rows;
    std::int64_t next_level = 0;
    for (auto header = grid_.headers.rbegin(); header != grid_.headers.rend(); ++header) {
      header->heads_nothing = header->end == next_start && header->level >= next_level;
      next_level = header->heads_nothing ? next_level : header->level;
      next_start = header->start;
      header->start *= grid_.pitch();
      header->end = std::min(header->end * grid_.pitch(), grid_.rows.size());
    }
  }

  /// The footer takes the gutter above it along, unless a header does.
  void finish_footer(std::size_t rows, bool has_body) {
    if (!grid_.footer) {
      return;
    }
    Section& footer = *grid_.footer;
    if (footer.end != rows) {
      throw Error(footer_span_, concat("the footer must end with the last row, but ",
                                       rows - footer.end, " more follow"));
    }
    footer.repeats = footer.repeats && has_body;
    footer.start *= grid_.pitch();
    footer.end = grid_.rows.size();
    if (grid_.has_gutter && footer.start > 0 &&
        (grid_.headers.empty() || grid_.headers.back().end != footer.start)) {
      --footer.start;
    }
  }

  Engine& engine_;
  const StyleChain& styles_;
  const Family& family_;
  Axes<AxisSizes> sizes_;
  CellGrid grid_;
  Board board_;
  LookResolver looks_;
  Content empty_cell_;
  Request usual_request_;
  Smart<bool> usual_breakable_;
  std::vector<PlacedLine> lines_;
  Span footer_span_;
};

} // namespace

CellGrid resolve_grid(Engine& engine, const Content& element, const StyleChain& styles) {
  return GridResolver(engine, element, styles).resolve(element.get(grid::children));
}

CellGrid bare_grid(std::span<const Sizing> columns, Length row_gutter,
                   std::span<const Content> cells, Span span) {
  CellGrid grid{.span = span, .looks = {CellLook()}};
  const std::size_t width = std::max<std::size_t>(columns.size(), 1);
  for (std::size_t slot = 0; slot < cells.size() || slot % width != 0; ++slot) {
    grid.slots.push_back(static_cast<std::uint32_t>(slot));
    grid.cells.push_back({slot < cells.size() ? cells[slot] : Content(),
                          static_cast<std::uint32_t>(slot % width),
                          static_cast<std::uint32_t>(slot / width)});
  }
  lay_tracks(grid, {{{columns.begin(), columns.end()}}, {{}, {Sizing(Rel(row_gutter))}}}, width);
  return grid;
}

} // namespace quoin::plugins
