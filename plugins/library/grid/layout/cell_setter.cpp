#include "layout/cell_setter.h"

#include <quoin/draft/structure.h>
#include <quoin/elements/pdf_marks.h>
#include <quoin/library/text.h>
#include <quoin/support/show_rules.h>

namespace quoin::plugins {
namespace {

/// The location of every cell in one piece, whose tags need only nest.
constexpr Location whole_cell(cell_mark::element.hash());

/// A cell's body in its inset. Unlike `pad`, it keeps the cell's locator, so the content has the
/// same locations whether it is set as bare lines or as a block.
struct PaddedBody {
  Content body;
  Padding padding;
  Locator locator;
  Hash hash() const { return hash_all(body, padding.sides, locator); }
};
constexpr Field<PaddedBody> padded_body{cell_mark::element, "#padded"};

Fragment layout_padded(Engine& engine, const Content& carrier, Locator /*locator*/,
                       const StyleChain& styles, const Regions& regions) {
  const auto [body, padding, locator] = carrier.get(padded_body);
  std::vector<Abs> backlog;
  Fragment parts = layout_fragment(engine, body, locator, styles, padding.shrink(regions, backlog));
  for (Frame& part : parts) {
    padding.grow(part);
  }
  return parts;
}

/// Whether the block that pads a cell would be more than space around it.
bool are_blocks_styled(const StyleChain& styles) {
  static constexpr Id question("grid.blocks-styled");
  return styles.derive<bool>(question, [&] {
    const auto is_set = [&](const auto&... fields) {
      return (styles.has(block::element, fields.name) || ...);
    };
    return has_rule_for(block::element, styles) ||
           is_set(block::width, block::height, block::fill, block::stroke, block::inset,
                  block::clip) ||
           std::holds_alternative<Fr>(styles.get(block::above).value_or(Rel())) ||
           std::holds_alternative<Fr>(styles.get(block::below).value_or(Rel()));
  });
}

bool is_tag(const Realized& child) { return child.content.is(tag::element); }
bool is_plain_text(const Realized& child) {
  return child.content.is(text::element) || child.content.is(space::element);
}

/// Stacks lines as a flow does.
void stack_lines(Frame& target, Fragment lines, Abs leading) {
  Size size;
  for (Frame& line : lines) {
    const Abs top = &line == lines.data() ? Abs() : size.y + leading;
    size = {size.x.max(line.width()), top + line.height()};
    target.push_frame({{}, top}, std::move(line));
  }
  target.set_size(size);
}

} // namespace

CellSetter::CellSetter(Engine& engine, const CellGrid& grid, Locator locator,
                       const StyleChain& styles)
    : engine_(engine), grid_(grid), locator_(locator), styles_(styles),
      has_cell_rules_(grid.has_elements && !grid.cells.empty() &&
                      has_rule_for(grid.cells[0].source.element(), styles)),
      has_pad_rules_(grid.has_elements && has_rule_for(pad::element, styles)),
      settings_(grid.looks.size()), lines_(grid.cells.size()),
      end_item_({}, Tag{std::nullopt, whole_cell, 0, false, true}) {}

const CellSetter::Setting& CellSetter::setting_of(const Cell& cell) {
  std::optional<Setting>& setting = settings_[cell.look];
  if (!setting) {
    const CellLook& look = grid_.looks[cell.look];
    const Padding padding = Padding::of(look.inset, styles_);
    const bool is_absolute =
        padding.sides.map([](RelAbs side) { return side.ratio; }) == Sides<Ratio>();
    setting = {look.alignment ? styles_.with(align::alignment, *look.alignment) : styles_, padding,
               padding.is_zero() || (is_absolute && !are_blocks_styled(styles_))};
  }
  return *setting;
}

Locator CellSetter::locator_of(const Cell& cell, Occasion occasion) const {
  return {hash_all(locator_.path, cell_mark::position(cell.x, cell.y), occasion.number),
          locator_.measuring_at};
}

Content CellSetter::body_of(const Cell& cell) const {
  return grid_.has_elements ? cell.source.find(grid_cell::body.name)->as<Content>() : cell.source;
}

/// The element with all its fields decided, as show rules see it.
Content CellSetter::resolved_element(const Cell& cell) const {
  const CellLook& look = grid_.looks[cell.look];
  const auto stroke_of = [&](StrokeId id) {
    return Given<std::optional<Stroke>>(
        std::in_place, id != StrokeId::None ? std::optional(grid_.strokes[id]) : std::nullopt);
  };
  const auto pitch = static_cast<std::int64_t>(grid_.pitch());
  Content element = cell.source;
  element.edit(element.slots().size() + 9);
  element.set(grid_cell::x, Natural(cell.x / pitch))
      .set(grid_cell::y, Natural(cell.y / pitch))
      .set(grid_cell::colspan, (cell.columns - 1) / pitch + 1)
      .set(grid_cell::rowspan, (cell.rows - 1) / pitch + 1)
      .set(grid_cell::inset, look.inset)
      .set(grid_cell::align, look.alignment)
      .set(grid_cell::fill, Smart<std::optional<Paint>>(std::in_place, look.fill))
      .set(grid_cell::stroke, look.stroke.map(stroke_of))
      .set(grid_cell::breakable, cell.is_breakable);
  return element;
}

bool CellSetter::needs_element(const Cell& cell) const {
  return grid_.has_elements &&
         (has_pad_rules_ || cell.source.label() || cell.source.location() ||
          (has_cell_rules_ && may_be_picked(resolved_element(cell), styles_)));
}

CellSetter::Lines* CellSetter::lines_of(const Cell& cell, Occasion occasion, Size room,
                                        bool fills_width) {
  if (room.x < Abs()) {
    return nullptr;
  }
  Lines& lines = lines_[static_cast<std::size_t>(&cell - grid_.cells.data())];
  if (lines.state == Lines::State::Unknown &&
      (!setting_of(cell).allows_lines || needs_element(cell))) {
    lines.state = Lines::State::Blocks;
  }
  const bool is_natural = lines.state == Lines::State::Natural && room.x.fits(lines.frame.width());
  const bool is_filled = lines.state == Lines::State::Filled && fills_width &&
                         lines.frame.width() == room.x && lines.full == room.y &&
                         lines.occasion == occasion.number;
  if (lines.state != Lines::State::Blocks && !is_natural && !is_filled) {
    set_lines(lines, cell, occasion, {room, {fills_width, false}});
  }
  return lines.state != Lines::State::Blocks ? &lines : nullptr;
}

void CellSetter::set_lines(Lines& lines, const Cell& cell, Occasion occasion, Region room) {
  const Content body = body_of(cell);
  if (body.is_empty()) {
    lines = {.state = Lines::State::Natural};
    return;
  }
  const Engine::LayoutLevel level(engine_, body.span());
  const StyleChain& styles = setting_of(cell).styles;
  LocatorSequence locators(locator_of(cell, occasion));
  const Realization realized = realize(engine_, quoin::Setting::Container, body, locators, styles);
  const auto first = std::ranges::find_if_not(realized.children, is_tag);
  const auto leading_tags = static_cast<std::size_t>(first - realized.children.begin());
  if (!realized.is_inline || leading_tags > std::numeric_limits<std::uint16_t>::max()) {
    lines = {.state = Lines::State::Blocks};
    return;
  }
  const std::span<const Realized> inner(
      first,
      std::find_if_not(realized.children.rbegin(), std::reverse_iterator(first), is_tag).base());
  const StyleChain shared = trunk_styles(inner, styles);
  Fragment set = engine_.library().service<ParagraphLayouter>().layout_inline(
      engine_, inner, locators, shared, room.size, room.expand.x);
  const bool is_natural = !room.expand.x && set.size() == 1 && set[0].width() < room.size.x &&
                          std::ranges::all_of(realized.children, is_plain_text);
  lines = {{},
           room.size.y,
           occasion.number,
           static_cast<std::uint16_t>(leading_tags),
           shared.resolve(shared.get(align::alignment)),
           is_natural      ? Lines::State::Natural
           : room.expand.x ? Lines::State::Filled
                           : Lines::State::Unknown};
  for (const Realized& child : std::span(realized.children).first(leading_tags)) {
    lines.frame.push({}, child.content.get(tag::value));
  }
  const Abs leading = set.size() > 1 ? shared.resolve(shared.get(par::leading)) : Abs();
  stack_lines(lines.frame, std::move(set), leading);
  for (const Realized& child : std::span(realized.children).subspan(leading_tags + inner.size())) {
    lines.frame.push({{}, lines.frame.height()}, child.content.get(tag::value));
  }
}

Abs CellSetter::measure_width(const Cell& cell, Size room) {
  const Padding& padding = setting_of(cell).padding;
  const Size inside = padding.shrink(room);
  if (const Lines* lines = lines_of(cell, {}, inside, false)) {
    return padding.grow(Axis::X, lines->frame.width().min(inside.x)).min(room.x);
  }
  return layout(cell, {}, Region{room, {}}).front().width();
}

std::optional<Abs> CellSetter::measure_lines(const Cell& cell, Occasion occasion,
                                             const Regions& regions) {
  const Padding& padding = setting_of(cell).padding;
  if (regions.is_full() || !regions.size.x.is_finite()) {
    return std::nullopt;
  }
  const Lines* lines = lines_of(cell, occasion, padding.shrink(regions.base()), true);
  const Abs height = lines != nullptr ? padding.grow(Axis::Y, lines->frame.height()) : Abs();
  return lines != nullptr && height <= regions.size.y ? std::optional(height) : std::nullopt;
}

Fragment CellSetter::layout(const Cell& cell, Occasion occasion, const Regions& regions) {
  const Locator locator = locator_of(cell, occasion);
  if (needs_element(cell)) {
    return layout_fragment(engine_, resolved_element(cell), locator, styles_, regions);
  }
  const Setting& setting = setting_of(cell);
  Content body = body_of(cell);
  if (!setting.padding.is_zero()) {
    body = block::of(Content(cell_mark::element, body.span())
                         .with(padded_body, {body, setting.padding, locator}),
                     layout_padded);
  }
  return layout_fragment(engine_, body, locator, setting.styles, regions);
}

Tag CellSetter::start_tag(const Cell& cell) {
  const auto pitch = static_cast<std::uint32_t>(grid_.pitch());
  const cell_mark::Shape shape{(cell.columns - 1) / pitch + 1, (cell.rows - 1) / pitch + 1,
                               cell.section};
  const Given<CellPurpose> purpose = cell.source.given(cell_purpose);
  std::optional<Content>& mark = marks_[purpose ? hash_all(shape, *purpose) : shape.hash()];
  if (!mark) {
    mark = Content(cell_mark::element).with(cell_mark::shape, shape);
    if (purpose) {
      mark->set(cell_purpose, *purpose);
    }
  }
  return {mark, whole_cell, cell_mark::position(cell.x / pitch, cell.y / pitch), false, true};
}

void CellSetter::place_whole(Frame& target, Point at, const Cell& cell, Occasion occasion,
                             const Regions& regions) {
  const Padding& padding = setting_of(cell).padding;
  Lines* lines = occasion.is_repetition
                     ? nullptr
                     : lines_of(cell, occasion, padding.shrink(regions.base()), true);
  if (lines == nullptr) {
    target.push_frame(at, std::move(layout_parts(cell, occasion, regions).front()));
    return;
  }
  if (grid_.has_elements) {
    target.push(at, start_tag(cell));
  }
  const Point corner = at + Point{padding.sides.left.fixed, padding.sides.top.fixed};
  const Size slack = padding.shrink(regions.size) - lines->frame.size();
  const Point shift{position(lines->alignment.x, slack.x), position(lines->alignment.y, slack.y)};
  for (Item& tag : lines->leading_tags > 0
                       ? std::span(lines->frame.edit()).first(lines->leading_tags)
                       : std::span<Item>()) {
    tag.position -= shift;
  }
  target.push_frame(corner + shift, std::exchange(*lines, {}).frame);
  if (grid_.has_elements) {
    target.edit().emplace_back(end_item_).position = at;
  }
}

Fragment CellSetter::layout_parts(const Cell& cell, Occasion occasion, const Regions& regions) {
  Fragment parts = layout(cell, occasion, regions);
  if (occasion.is_repetition) {
    for (Frame& part : parts) {
      artifact::mark(part, artifact::Purpose::Other);
    }
  } else if (grid_.has_elements && parts.size() == 1) {
    parts[0].prepend(std::array{Item({}, start_tag(cell))});
    parts[0].edit().push_back(end_item_);
  } else if (grid_.has_elements) {
    // The parts are adopted, so that all of this cell is read and counted before the next.
    Tag start = start_tag(cell);
    start.location = Location(locator_of(cell, occasion).path);
    start.introspectable = true;
    for (Frame& part : parts) {
      part.set_parent({start.location, true});
    }
    parts[0].prepend(
        std::array{Item({}, start), Item({}, Tag{std::nullopt, start.location, 0, true, true})});
  }
  return parts;
}

} // namespace quoin::plugins
