#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

/// The items of a bullet or numbered list, to be set one below the other.
struct ItemStack {
  struct Item {
    /// With its alignment in force.
    Content marker;
    Content body;
  };

  std::vector<Item> items;
  /// Before the markers, between them and the bodies, and between two items.
  Abs indent;
  Abs body_indent;
  Abs gutter;
  /// Whether a marker shares the baseline of its body. If not, it is aligned in the body's height.
  bool aligns_baselines = true;

  Fragment layout(Engine& engine, Locator locator, const StyleChain& styles,
                  const Regions& regions) const;
};

} // namespace quoin::plugins
