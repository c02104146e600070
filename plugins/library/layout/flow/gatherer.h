#pragma once

#include "flow/wrap.h"

#include <quoin/services/line_widths.h>

namespace quoin::plugins {

/// A paragraph that is broken into lines.
struct SetParagraph {
  const Realized* source = nullptr;
  Locator locator;
  Region region;
  ParagraphPlace place = ParagraphPlace::First;
  LineWidths widths;

  Fragment lines(Engine& engine) const;
};

/// A piece from which on the material can be gathered again, at another width.
struct Bookmark {
  std::size_t piece = 0;
  /// The first child that has not begun.
  std::size_t child = 0;
  ParagraphPlace place = ParagraphPlace::First;
  /// Set if the piece is a later line of a paragraph: the one at the index `line`.
  std::optional<SetParagraph> paragraph;
  std::size_t line = 0;
};

/// Turns the children of a flow into its pieces.
class Gatherer {
public:
  /// `base` is the whole of a column.
  Gatherer(Engine& engine, Region base, std::size_t child_count);

  /// Goes on from `bookmark`, of whose paragraph `lines_taken` more lines are placed, and adds to
  /// `bookmarks` from here on.
  void resume(const Bookmark& bookmark, std::size_t lines_taken, std::vector<Bookmark>& bookmarks);
  void add(const Realized& child, Locator locator);
  Material finish() &&;

private:
  void add_apart(const Realized& child, Locator locator);
  void add_spacing(const Spacing& spacing, Firmness firmness, const StyleChain& styles);
  void add_block_spacing(const Smart<Spacing>& spacing, const StyleChain& styles);
  void add_gap(Gap gap);
  void add_rest_of(const SetParagraph& paragraph, Fragment lines, std::size_t first);
  void add_block(const Realized& child, Locator locator);
  void add_placed(const Realized& child, Locator locator);
  void find_float_owners(const Realized& child);

  /// Each gives false, having added no more than weak spacing, if the child must go below.
  bool add_beside(const Realized& child, Locator locator);
  bool add_paragraph_beside(const Realized& child, Locator locator);
  bool add_block_beside(const Realized& child, Locator locator);
  std::size_t count_beside(const Fragment& lines, Abs leading) const;
  void end_wrap();

  Engine& engine_;
  Region base_;
  bool has_one_child_;
  Material material_;
  std::size_t child_ = 0;
  ParagraphPlace place_ = ParagraphPlace::First;
  std::optional<Wrap> wrap_;
  std::vector<Bookmark>* bookmarks_ = nullptr;
  /// The last run of start tags, and the float that followed it if only end tags have since.
  std::vector<const Tag*> starts_;
  Placed* last_float_ = nullptr;
};

Material gather_blocks(Engine& engine, std::span<const Realized> children,
                       LocatorSequence& locators, Region base);
/// For children that are all inline and make no paragraph.
Material gather_lines(Engine& engine, std::span<const Realized> children, LocatorSequence& locators,
                      const StyleChain& styles, Region base);

} // namespace quoin::plugins
