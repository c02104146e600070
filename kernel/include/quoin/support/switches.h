#pragma once

#include <quoin/engine.h>

namespace quoin {

/// The year of the main file's edition.
QUOIN_API int layout_year(const Library& library);

/// A rule of layout that not all editions have. The main file's edition decides for the whole
/// document. Code asks for a switch by its name, and never for a year.
struct Switch {
  /// The first edition that has it.
  int since;

  bool is_on(const Library& library) const { return layout_year(library) >= since; }
  bool is_on(const Engine& engine) const { return is_on(engine.library()); }
  bool is_on(const StyleChain& styles) const { return is_on(styles.library()); }
};

/// Every way in which the editions set the same content differently. Each comment says what holds
/// while the switch is on.
namespace switches {

// Default fonts

/// New Computer Modern is the version that Typst 0.15 carries.
inline constexpr Switch revised_default_fonts{2026};

// Values

/// Locations and styles are shown as `location(..)` and `styles(..)`, not as `..`.
inline constexpr Switch named_reprs{2026};

// Boxes, blocks, lists and pages

// Text and fonts

// Mathematics

// Graphics

/// The `repr` of a tiling names its spacing if it has some, not if it has none.
inline constexpr Switch tiling_repr_names_spacing{2026};

// The document's model: numbers, notes, words and citations

// HTML

} // namespace switches
} // namespace quoin
