#pragma once

#include <quoin/library/text.h>

namespace quoin {

/// The widths of a paragraph's lines, where they are not all the region's.
struct LineWidths {
  /// Lines that are broken together, as if the paragraph's end were set the same way. So a later
  /// stage changes nothing in an earlier one.
  struct Stage {
    /// Of each line from the stage's first on. The last one serves all further lines.
    std::vector<Abs> widths;
    std::size_t line_count = std::numeric_limits<std::size_t>::max();

    Hash hash() const { return hash_all(widths, line_count); }
  };

  /// The last one takes all lines that are left.
  std::vector<Stage> stages;

  /// Requires a stage.
  Abs of_line(std::size_t index) const {
    const Stage* stage = stages.data();
    for (; stage != &stages.back() && index >= stage->line_count; ++stage) {
      index -= stage->line_count;
    }
    return stage->widths[std::min(index, stage->widths.size() - 1)];
  }
  Hash hash() const { return hash_of(stages); }
};

namespace par {
/// On a paragraph that is given to `ParagraphLayouter`. Each line's frame gets its own width.
inline constexpr Field<LineWidths> line_widths{element, "#line-widths"};
} // namespace par

} // namespace quoin
