#include "reader.h"

#include "linear_math.h"

#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

using flowing::Block;
using flowing::Run;

/// How many characters a length comes to, at half an em each.
std::size_t characters_in(Abs length, const flowing::Look& look) {
  constexpr double most = 16;
  const double count = std::round(2 * (length / look.size));
  return count > 0 ? static_cast<std::size_t>(std::min(count, most)) : 0;
}

/// Drops what only guides typesetting, and what would be a command to a terminal.
std::string printable(std::string_view text) {
  std::string result;
  for (const char32_t point : to_code_points(text)) {
    if (is_newline(point) || point == '\t' || point == U'\u2003') {
      result += point == '\t' ? " " : point == U'\u2003' ? "  " : "\n";
    } else if (point < ' ' || (point >= 0x7F && point < 0xA0)) {
      result += "\uFFFD";
    } else if (point != 0xAD && point != 0x2060) {
      append_utf8(result, point);
    }
  }
  return result;
}

std::string run_text(const Run& run) {
  switch (run.form) {
  case Run::Form::Anchor: return "";
  case Run::Form::LineBreak: return "\n";
  case Run::Form::Tab: return "  ";
  case Run::Form::Note: return as_script(printable(run.text), true);
  case Run::Form::Equation: return printable(linear_math(*run.math));
  case Run::Form::Picture: {
    const std::string words = printable(run.picture->description);
    return !run.picture->image ? words : words.empty() ? "[Image]" : concat("[Image: ", words, ']');
  }
  default:
    return run.look.shift == flowing::Look::Shift::None
               ? printable(run.text)
               : as_script(printable(run.text), run.look.shift == flowing::Look::Shift::Raised);
  }
}

/// A link that does not show its address is followed by it.
std::string line_text(std::span<const Run> runs) {
  std::string text;
  std::string linked;
  for (const Run& run : runs) {
    const std::string piece = run_text(run);
    text += piece;
    linked += run.link.empty() ? "" : piece;
    if (!run.link.empty() && (&run == &runs.back() || (&run + 1)->link != run.link)) {
      const bool is_plain = run.link.starts_with('#') || run.link.ends_with(linked);
      linked.clear();
      text += is_plain ? "" : concat(" <", printable(run.link), '>');
    }
  }
  return text;
}

std::string labelled_text(const Block& block) {
  return concat(line_text(block.label), block.label.empty() ? "" : " ", line_text(block.runs));
}

Passage block_passage(const Block& block);

Passage flow_of(std::span<const Block> blocks) {
  Passage flow;
  for (const Block& block : blocks) {
    const bool follows_text =
        !flow.children.empty() && (&block - 1)->form == Block::Form::Paragraph;
    flow.children.push_back(block_passage(block));
    flow.children.back().is_attached = block.is_tight && follows_text;
  }
  return flow;
}

/// Makes `start` the beginning of a flow's first paragraph.
void prepend(Passage& flow, const std::string& start) {
  if (flow.children.empty() || flow.children.front().form != Passage::Form::Prose) {
    flow.children.insert(flow.children.begin(), {Passage::Form::Prose});
  }
  flow.children.front().text.insert(0, start);
}

Passage list_passage(const Block& list) {
  const bool has_labels =
      std::ranges::any_of(list.children, [](const Block& item) { return !item.label.empty(); });
  const bool is_grid = has_labels && list.form != Block::Form::Terms;
  Passage all{.form = is_grid ? Passage::Form::Grid : Passage::Form::Flow,
              .is_tight = list.is_tight};
  for (const Block& item : list.children) {
    Passage body = flow_of(item.children);
    if (is_grid) {
      body.column = 1;
      body.row = all.children.size() / 2;
      all.children.push_back({.form = Passage::Form::Prose,
                              .text = line_text(item.label),
                              .row = body.row,
                              .side = list.is_numbered ? FixedAlign::End : FixedAlign::Start});
    } else if (list.form != Block::Form::List) {
      prepend(body, has_labels ? line_text(item.label) + "  " : "");
      body.indent = body.children.front().outdent = 4;
    }
    all.children.push_back(std::move(body));
  }
  return all;
}

Passage table_passage(const Block& table) {
  Passage cells{.form = table.is_layout ? Passage::Form::Grid : Passage::Form::Table,
                .is_tight = true};
  for (const Block& cell : table.children) {
    Passage& own = cells.children.emplace_back(flow_of(cell.children));
    own.column = cell.column;
    own.row = cell.row;
    own.shape = {static_cast<std::uint32_t>(cell.column_span),
                 static_cast<std::uint32_t>(cell.row_span),
                 cell.is_header   ? cell_mark::Section::Header
                 : cell.is_footer ? cell_mark::Section::Footer
                                  : cell_mark::Section::Body};
    own.side = cell.align == table.align ? FixedAlign::Start : cell.align;
  }
  return cells;
}

Passage block_passage(const Block& block) {
  constexpr std::string_view rules = "#=-~";
  constexpr std::size_t set_off = 4;
  switch (block.form) {
  case Block::Form::Title:
  case Block::Form::Heading:
    return {.form = Passage::Form::Heading,
            .text = labelled_text(block),
            .rule = rules[std::min(block.level, rules.size() - 1)]};
  case Block::Form::Code:
    return {.form = Passage::Form::Verbatim, .text = line_text(block.runs), .indent = set_off};
  case Block::Form::Equation:
    return {.form = Passage::Form::Prose,
            .text = concat(line_text(block.runs), block.label.empty() ? "" : "    ",
                           line_text(block.label)),
            .indent = set_off};
  case Block::Form::ContentsEntry:
    return {.form = Passage::Form::Prose,
            .text = labelled_text(block),
            .indent = 2 * std::min<std::size_t>(block.level - 1, 8)};
  case Block::Form::Divider: return {Passage::Form::Verbatim, "* * *"};
  case Block::Form::List:
  case Block::Form::Terms:
  case Block::Form::Bibliography: return list_passage(block);
  case Block::Form::Table: return table_passage(block);
  default: break;
  }
  if (!block.runs.empty()) {
    return {Passage::Form::Prose, line_text(block.runs)};
  }
  Passage flow = flow_of(block.children);
  flow.is_tight = block.form == Block::Form::Contents;
  flow.indent = block.form == Block::Form::Quote ? 2 : characters_in(block.indent, block.look);
  return flow;
}

} // namespace

Passage to_passage(const flowing::Tree& tree) {
  Passage text = flow_of(tree.sections.front().blocks);
  std::map<std::size_t, std::string> marks;
  const auto find_marks = [&](const Block& block) {
    for (const Run& run : block.runs) {
      if (run.form == Run::Form::Note) {
        marks[run.note] = run_text(run);
      }
    }
  };
  flowing::for_each_block(tree.sections.front().blocks, find_marks);
  if (!marks.empty()) {
    text.children.push_back({Passage::Form::Verbatim, "----"});
  }
  // A note's own notes come later, so they are added ahead of the loop.
  for (const auto& [note, mark] : marks) {
    flowing::for_each_block(tree.notes[note], find_marks);
    prepend(text.children.emplace_back(flow_of(tree.notes[note])), mark + ' ');
  }
  return text;
}

} // namespace quoin::plugins
