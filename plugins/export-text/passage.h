#pragma once

#include <quoin/alignment.h>
#include <quoin/draft/structure.h>
#include <quoin/library/pdf.h>

namespace quoin::plugins {

/// A block of plain text, before it is fitted to a width. Lengths count characters.
struct Passage {
  enum class Form : std::uint8_t {
    /// `text`, wrapped. A line feed forces a break.
    Prose,
    /// `text` as it is.
    Verbatim,
    /// `text`, wrapped and underlined with `rule`.
    Heading,
    /// `children`, one under the other.
    Flow,
    /// `children` are its cells. Only a table has rules.
    Grid,
    Table,
  };

  Form form = Form::Flow;
  std::string text;
  std::vector<Passage> children;
  char rule = '-';
  std::size_t indent = 0;
  /// How far the first line of prose reaches back into the indent around it.
  std::size_t outdent = 0;
  /// Whether no blank line parts its children, or the rows of a grid.
  bool is_tight = false;
  /// Whether no blank line parts it from what precedes it.
  bool is_attached = false;

  // For a cell.
  std::size_t column = 0;
  std::size_t row = 0;
  cell_mark::Shape shape;
  FixedAlign side = FixedAlign::Start;
};

/// The lines, none longer than `width` unless a word, code or a table's words need more.
std::vector<std::string> set_passage(const Passage& passage, std::size_t width);

} // namespace quoin::plugins
