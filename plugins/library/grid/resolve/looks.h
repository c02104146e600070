#pragma once

#include "cell_grid.h"
#include "elements.h"

namespace quoin::plugins {

/// Works out the looks of a grid's cells, each look only once.
class LookResolver {
public:
  LookResolver(Engine& engine, const Content& element, const StyleChain& styles, CellGrid& grid);

  /// The index among the grid's looks for a cell in this column and row.
  std::uint32_t look_of(const Content& cell, std::size_t x, std::size_t y);

private:
  /// What tells one cell's value of a setting from another's: the index into an array, or the
  /// result of a function.
  template <class T> Value choose(const PerCell<T>& setting, std::size_t x, std::size_t y) const;
  template <class T> T chosen(const PerCell<T>& setting, const Value& choice) const;
  CellLook make_look(const Content& cell, const std::array<Value, 4>& choices);

  Engine& engine_;
  const StyleChain& styles_;
  Context context_;
  CellGrid& grid_;
  Span span_;
  PerCell<std::optional<Paint>> fill_;
  PerCell<Smart<Alignment>> align_;
  PerCell<PartialSides<Rel>> inset_;
  PerCell<SideStrokes> stroke_;
  /// Counted from 1.
  HashMap<std::uint32_t> known_;
};

} // namespace quoin::plugins
