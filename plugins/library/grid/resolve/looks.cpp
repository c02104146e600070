#include "resolve/looks.h"

namespace quoin::plugins {

LookResolver::LookResolver(Engine& engine, const Content& element, const StyleChain& styles,
                           CellGrid& grid)
    : engine_(engine), styles_(styles), context_(std::nullopt, styles), grid_(grid),
      span_(element.span()), fill_(element.get(grid_field::fill, styles)),
      align_(element.get(grid_field::align, styles)),
      inset_(element.get(grid_field::inset, styles)),
      stroke_(element.get(grid_field::stroke, styles)) {}

template <class T>
Value LookResolver::choose(const PerCell<T>& setting, std::size_t x, std::size_t y) const {
  if (const Func* function = std::get_if<Func>(&setting.source)) {
    return function->call(engine_, context_, {x, y});
  }
  const auto* by_column = std::get_if<std::vector<T>>(&setting.source);
  return by_column != nullptr && !by_column->empty() ? Value(x % by_column->size()) : Value();
}

template <class T> T LookResolver::chosen(const PerCell<T>& setting, const Value& choice) const {
  if (const Func* function = std::get_if<Func>(&setting.source)) {
    return at(function->span().or_else(span_), [&] { return cast<T>(choice); });
  }
  if (const auto* by_column = std::get_if<std::vector<T>>(&setting.source)) {
    return by_column->empty() ? T() : (*by_column)[static_cast<std::size_t>(choice.as_int())];
  }
  return std::get<T>(setting.source);
}

std::uint32_t LookResolver::look_of(const Content& cell, std::size_t x, std::size_t y) {
  const std::array choices{choose(fill_, x, y), choose(align_, x, y), choose(inset_, x, y),
                           choose(stroke_, x, y)};
  Hash key = cell.location() ? cell.hash() : 0;
  for (const Value& choice : choices) {
    key = mix(key, choice.is_none() ? 0 : choice.hash());
  }
  for (const Content::Slot& slot : cell.slots()) {
    const auto is_slot = [&](const auto&... fields) {
      return ((slot.field == fields.name) || ...);
    };
    if (is_slot(grid_cell::fill, grid_cell::align, grid_cell::inset, grid_cell::stroke)) {
      key = hash_all(key, slot.field, slot.value);
    }
  }
  std::uint32_t& number = known_[key];
  if (number == 0) {
    grid_.looks.push_back(make_look(cell, choices));
    number = static_cast<std::uint32_t>(grid_.looks.size());
  }
  return number - 1;
}

CellLook LookResolver::make_look(const Content& cell, const std::array<Value, 4>& choices) {
  const auto& [fill, alignment, inset, stroke] = choices;
  CellLook look{cell.get(grid_cell::fill, styles_).value_or(chosen(fill_, fill)),
                chosen(inset_, inset), chosen(align_, alignment)};
  if (const Smart<PartialSides<Rel>> own = cell.get(grid_cell::inset, styles_)) {
    look.inset = fold(*own, look.inset);
  }
  if (const Smart<Alignment> own = cell.get(grid_cell::align, styles_)) {
    look.alignment = fold(own, look.alignment);
  }
  const SideStrokes own_stroke = cell.get(grid_cell::stroke, styles_);
  using SideStroke = Given<std::optional<Stroke>>;
  look.is_own_stroke = own_stroke.map([](const SideStroke& side) { return side && *side; });
  look.stroke = fold(own_stroke, chosen(stroke_, stroke)).map([&](const SideStroke& side) {
    return side && *side ? grid_.strokes.add((*side)->resolved(styles_)) : StrokeId::None;
  });
  return look;
}

} // namespace quoin::plugins
