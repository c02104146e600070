// What arranges content. Its text stays text, in the order in which it was written.

#include "tree_reader.h"

#include <quoin/library/grid.h>

#include <numeric>

namespace quoin::plugins {
namespace {

using Form = Block::Form;

bool is_any_of(const Content& element, std::initializer_list<const char*> names) {
  return std::ranges::any_of(names, [&](const char* name) { return element.is(Id(name)); });
}

bool holds(const Content& content, std::initializer_list<const char*> names) {
  return !content.traverse([&](const Content& part) { return !is_any_of(part, names); });
}

/// Whether it puts shapes at coordinates, as the packages for drawings do.
bool is_canvas(const Content& body, const Library& library) {
  constexpr std::size_t most_characters = 2000;
  return holds(body, {"place"}) &&
         holds(body, {"curve", "line", "path", "polygon", "circle", "ellipse"}) &&
         !holds(body, {"heading", "figure", "figure.caption", "outline", "footnote"}) &&
         body.plain_text(library).size() < most_characters;
}

bool has_stroke(const Value& stroke) {
  if (!stroke.is(Kind::Dict)) {
    return !stroke.is_none();
  }
  return std::ranges::any_of(stroke.as<Dict>(),
                             [](const Dict::Entry& side) { return !side.value.is_none(); });
}

/// Roughly, in letters.
std::size_t length_of(const flowing::Math& math) {
  const bool is_stacked = math.tag == "mfrac" || math.tag == "mtable";
  std::size_t length = to_code_points(math.text).size() + (math.tag == "mo" ? 1 : 0);
  for (const flowing::Math& child : math.children) {
    length = is_stacked ? std::max(length, length_of(child)) : length + length_of(child);
  }
  return length;
}

/// The least and the most width that the blocks can use, with room for a wider font in place of
/// theirs.
std::pair<Abs, Abs> extent_of(const Blocks& blocks) {
  Abs least;
  Abs most;
  flowing::for_each_block(blocks, [&](const Block& block) {
    Abs line;
    for (const Run& run : block.runs) {
      const std::size_t count = run.math                        ? length_of(*run.math)
                                : run.form == Run::Form::Anchor ? 0
                                                                : to_code_points(run.text).size();
      const Abs letter = run.look.size * (run.look.is_code || run.look.is_bold ? 0.7 : 0.6);
      const Abs width =
          run.picture ? run.picture->frame.width() : letter * static_cast<double>(count);
      line = run.form == Run::Form::LineBreak ? Abs() : line + width;
      // The letters of a short word can all be wide ones.
      const Abs slack = run.picture || count == 0 ? Abs() : letter;
      most.raise_to(line + slack);
      least.raise_to(run.picture ? width : (width + slack).min(letter * 12));
    }
    most.raise_to(std::accumulate(block.columns.begin(), block.columns.end(), Abs()));
  });
  return {least, most};
}

/// Automatic columns get what their text needs, and give way down to their longest words. Fractions
/// share the rest.
std::vector<Abs> fit_columns(std::span<const Sizing> sizes, const Blocks& cells, Abs room,
                             const StyleChain& styles) {
  constexpr Abs padding = Abs::pt(11);
  std::vector<Abs> least(sizes.size(), padding);
  std::vector<Abs> widths = least;
  for (const Block& cell : cells) {
    if (cell.column_span == 1) {
      const auto [narrow, wide] = extent_of(cell.children);
      least[cell.column].raise_to(narrow + padding);
      widths[cell.column].raise_to(wide + padding);
    }
  }
  double shares = 0;
  for (std::size_t column = 0; column < sizes.size(); ++column) {
    if (const Rel* length = sizes[column] ? std::get_if<Rel>(&*sizes[column]) : nullptr) {
      least[column] = widths[column] = room * length->ratio.raw() + styles.resolve(length->fixed);
    } else if (sizes[column]) {
      shares += std::get<Fr>(*sizes[column]).raw();
      widths[column] = least[column] = padding;
    }
  }
  const Abs wanted = std::accumulate(widths.begin(), widths.end(), Abs());
  const Abs needed = std::accumulate(least.begin(), least.end(), Abs());
  const Abs target = shares > 0 ? room * 0.7 : room;
  const double kept = wanted > target && wanted > needed
                          ? std::clamp((target - needed) / (wanted - needed), 0.0, 1.0)
                          : 1;
  const Abs used = needed + (wanted - needed) * kept;
  for (std::size_t column = 0; column < sizes.size(); ++column) {
    const Fr* share = sizes[column] ? std::get_if<Fr>(&*sizes[column]) : nullptr;
    Abs& width = widths[column];
    width = least[column] + (width - least[column]) * kept;
    width +=
        share != nullptr && shares > 0 ? (room - used).max({}) * (share->raw() / shares) : Abs();
    width = width * (used > room ? room / used : 1);
  }
  return widths;
}

Block::Rules rules_of(const Content& table, const StyleChain& styles) {
  const Value stroke = field_of(table, "stroke", styles);
  const bool is_all_round = stroke.is(Kind::Dict) ? stroke.as<Dict>().find("left") != nullptr &&
                                                        !stroke.as<Dict>().at("left").is_none()
                                                  : !stroke.is(Kind::Func);
  if (has_stroke(stroke)) {
    return is_all_round ? Block::Rules::All : Block::Rules::Horizontal;
  }
  return holds(table, {"table.hline"}) ? Block::Rules::Horizontal : Block::Rules::None;
}

} // namespace

Value field_of(const Content& element, const char* name, const StyleChain& styles) {
  const FieldInfo* field = styles.library().element(element.element()).field(Id(name));
  return field != nullptr ? element.get_stored(Id(name), styles).reveal() : Value();
}

Blocks TreeReader::read_in_room(Abs room, const Content& content, Locator locator,
                                const StyleChain& styles) {
  const Abs outer = std::exchange(room_.x, room.max(Abs::pt(10)));
  Blocks blocks = read_blocks(content, locator, styles);
  room_.x = outer;
  return blocks;
}

void TreeReader::read_element(const Subject& subject, BlockFlow& flow) {
  const auto& [element, styles, locator] = subject;
  if (element.is(v::element)) {
    const Spacing amount = element.get(v::amount);
    flow.close();
    if (const Rel* length = std::get_if<Rel>(&amount);
        length != nullptr && !element.get(v::weak, styles)) {
      flow.gap += styles.resolve(length->fixed);
    }
  } else if (element.is(pagebreak::element)) {
    const Value parity = field_of(element, "to", styles);
    flow.add({.form = Form::PageBreak,
              .span = element.span(),
              .kind = parity.is_none() ? "" : cast<Str>(parity).string()});
  } else if (element.is(grid::element) || element.is(table::element)) {
    if (Block table = read_table(subject);
        !all_runs(table.children, {}).empty() || !table.is_layout) {
      std::optional<Block> joined = joined_table(table);
      flow.add(std::move(joined ? *joined : table));
    }
  } else if (element.is(stack::element)) {
    read_stack(subject, flow);
  } else if (element.is(known::layout)) {
    const Value room = Dict::of({{"width", room_.x}, {"height", room_.y}});
    const Value shown = element.get(known::layout_function)
                            .call(engine_, Context(element.location(), styles), {room});
    flow.add_all(read_blocks(Content::display(shown, engine_.library()), locator, styles));
  } else if (element.is(divider::element) ||
             (element.is(Id("line")) && field_of(element, "end", styles).is_none() &&
              field_of(element, "angle", styles).as_float() == 0)) {
    flow.add(block_in(Form::Divider, styles, element.span()));
  } else if (element.is(repeat::element)) {
    add_run(flow, {Run::Form::Tab}, styles);
  } else if (is_any_of(element, {"block", "box", "rect", "pad", "place", "columns", "move",
                                 "rotate", "scale", "skew"})) {
    read_container(subject, flow);
  } else if (!element.is(known::colbreak) && !element.is(known::flush)) {
    read_picture(subject, flow);
  }
}

void TreeReader::read_container(const Subject& container, BlockFlow& flow) {
  const auto& [element, styles, locator] = container;
  const auto field = [&](const char* name) {
    return field_of(container.element, name, container.styles);
  };
  const Value held =
      element.find(pad::body.name) != nullptr ? *element.find(pad::body.name) : Value();
  const std::optional<Content> body = cast<std::optional<Content>>(held.reveal());
  const bool is_transformed = is_any_of(element, {"rotate", "scale", "skew"});
  const std::optional<Color> fill = color_of(cast<std::optional<Paint>>(field("fill")));
  const bool has_border = field("stroke").is(Kind::Auto) ? !fill : has_stroke(field("stroke"));
  if (std::optional<Block> table =
          body && !is_transformed ? read_drawn_table(container, *body) : std::nullopt) {
    flow.add(std::move(*table));
    return;
  }
  if (element.has(block::layouter) || (!body && (fill || has_border)) ||
      (body && !element.is(place::element) && is_canvas(*body, engine_.library())) ||
      (is_transformed && !holds(*body, {"table", "figure", "parbreak"}))) {
    read_picture(container, flow);
    return;
  }
  if (!body) {
    if (element.is(box::element) && !field("width").is(Kind::Auto)) {
      add_run(flow, {.text = " "}, styles);
    }
    return;
  }
  if (has_pages_ &&
      (is_transformed || (element.is(place::element) && !cast<bool>(field("float"))))) {
    engine_.warn(element.span(), "this format keeps this content in the flow of the text",
                 {is_transformed ? "it is not turned or scaled" : "it is not put at its position"});
  }
  Block box = block_in(Form::Box, styles, element.span());
  box.fill = fill;
  box.rules = has_border ? Block::Rules::All : Block::Rules::None;
  StyleChain inner = styles;
  Abs room = room_.x;
  if (element.is(pad::element)) {
    const Rel indent = element.get(styles.text_dir() == Dir::Rtl ? pad::right : pad::left, styles);
    box.indent = (room * indent.ratio.raw() + styles.resolve(indent.fixed)).max({});
    room -= box.indent;
  } else if (element.is(known::columns)) {
    box.form = Form::Columns;
    box.count = element.get(known::column_count, styles);
    room = room / static_cast<double>(box.count);
  } else if (element.is(place::element)) {
    if (const flowing::Section& section = draft_.tree.sections.back();
        section.columns > 1 && element.get(place::scope, styles) == place::Scope::Parent) {
      box.form = Form::Columns;
      box.count = 1;
      room = section.size.x - section.margins.left - section.margins.right;
    }
    inner = styles.with(align::alignment,
                        {element.get(place::alignment, styles).value_or(Alignment()).x});
  } else if (const Value width = field("width"); Cast<Rel>::accepts(width)) {
    room = room * cast<Rel>(width).ratio.raw() + styles.resolve(cast<Rel>(width).fixed);
  }
  if (element.is(box::element) && fill) {
    inner = styles.with(marking::highlight, fill);
  }
  box.children = read_in_room(room, *body, locator, inner);
  if (element.is(box::element) && box.children.size() == 1 &&
      box.children[0].form == Form::Paragraph) {
    // They keep the look that they have. The first opens the paragraph, if need be.
    add_run(flow, {}, styles);
    if (flow.is_open) {
      std::ranges::move(box.children[0].runs, std::back_inserter(flow.blocks.back().runs));
    }
  } else if (box.children.empty() ||
             (box.form == Form::Box && !fill && !has_border && box.indent.is_zero())) {
    flow.add_all(std::move(box.children));
  } else {
    flow.add(std::move(box));
  }
}

void TreeReader::read_stack(const Subject& stack, BlockFlow& flow) {
  const bool is_row = axis_of(stack.element.get(stack::dir, stack.styles)) == Axis::X;
  std::vector<Content> parts;
  for (const Value& child : stack.element.get(stack::children)) {
    if (child.is(Kind::Content) && !child.as<Content>().is(h::element)) {
      parts.push_back(child.as<Content>());
    }
  }
  LocatorSequence locators(stack.locator);
  Block row = block_in(Form::Table, stack.styles, stack.element.span());
  row.is_layout = true;
  for (const Content& part : parts) {
    Blocks blocks = read_blocks(part, locators.next(part.span()), stack.styles);
    if (!is_row || parts.size() == 1) {
      flow.add_all(std::move(blocks));
    } else if (!blocks.empty()) {
      row.children.push_back({.form = Form::Cell,
                              .children = std::move(blocks),
                              .look = row.look,
                              .column = row.children.size()});
    }
  }
  if (!row.children.empty()) {
    row.columns =
        fit_columns(std::vector<Sizing>(row.children.size()), row.children, room_.x, stack.styles);
    flow.add(std::move(row));
  }
}

Block TreeReader::read_table(const Subject& table) {
  const auto& [element, styles, locator] = table;
  const CellPlacer::Cells placed =
      engine_.library().service<CellPlacer>().place(engine_, element, styles);
  Block block = block_in(Form::Table, styles, element.span());
  block.is_layout = element.is(grid::element);
  block.rules = rules_of(element, styles);
  // Before its content is known, an automatic column is taken for a fraction.
  std::vector<Sizing> guessed = placed.columns;
  std::ranges::replace_if(
      guessed, [](const Sizing& size) { return size.is_auto(); }, Sizing(Fr(1)));
  const std::vector<Abs> widths = fit_columns(guessed, {}, room_.x, styles);
  LocatorSequence locators(locator);
  for (const auto& [source, column, row, shape] : placed.cells) {
    const Smart<Alignment> own = *source.given(grid_cell::align);
    const StyleChain inner = own && own->has_x() ? styles.with(align::alignment, *own) : styles;
    Block cell = block_in(Form::Cell, inner, source.span());
    cell.column = column;
    cell.row = row;
    cell.column_span = shape.colspan;
    cell.row_span = shape.rowspan;
    cell.is_header = shape.section == cell_mark::Section::Header;
    cell.is_footer = shape.section == cell_mark::Section::Footer;
    cell.fill = color_of(source.given(grid_cell::fill)->value_or(std::nullopt));
    const std::span<const Abs> covered = std::span(widths).subspan(column, shape.colspan);
    progress_ = {};
    cell.children = read_in_room(std::accumulate(covered.begin(), covered.end(), Abs::pt(-11)),
                                 source, locators.next(source.span()), inner);
    block.children.push_back(std::move(cell));
  }
  block.columns = fit_columns(placed.columns, block.children, room_.x, styles);
  return block;
}

} // namespace quoin::plugins
