// Markdown as GitHub reads it, with formulas as MathML: `quoin compile IN.typ OUT.md`.
#include <quoin/flowing.h>

#include <algorithm>

using namespace quoin;
using namespace quoin::flowing;

namespace {

std::string escape(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    result += std::string_view("\\`*_[]<>|#&~$").find(letter) != std::string_view::npos ? "\\" : "";
    result += letter;
  }
  return result;
}

std::string styled(const Run& run, const Look& plain) {
  const std::size_t first = run.text.find_first_not_of(' ');
  if (first == std::string::npos) {
    return run.text;
  }
  // Spaces stay outside the marks.
  const std::size_t end = run.text.find_last_not_of(' ') + 1;
  const std::string words = run.text.substr(first, end - first);
  const std::string mark = concat(run.look.is_bold && !plain.is_bold ? "**" : "",
                                  run.look.is_italic && !plain.is_italic ? "*" : "");
  const std::string text =
      concat(mark, run.look.is_code ? concat("`` ", words, " ``") : escape(words), mark);
  return concat(run.text.substr(0, first),
                run.link.empty() ? text : concat('[', text, "](", escape_address(run.link), ')'),
                run.text.substr(end));
}

std::string line_of(const Runs& runs, const Look& plain) {
  std::string line;
  for (const Run& run : runs) {
    switch (run.form) {
    case Run::Form::LineBreak: line += "<br>"; break;
    case Run::Form::Anchor: line += concat("<a id=\"", run.text, "\"></a>"); break;
    case Run::Form::Note: line += concat("[^", run.note + 1, ']'); break;
    case Run::Form::Equation: line += run.math->to_xml(); break;
    case Run::Form::Picture: line += concat("\\[", escape(run.picture->description), "\\]"); break;
    default: line += styled(run, plain);
    }
  }
  return line;
}

/// Puts `first` before the first line, and `rest` before the others.
std::string prefixed(std::string_view text, const std::string& first, const std::string& rest) {
  std::string result = first;
  for (const char letter : text) {
    result += letter == '\n' ? '\n' + rest : std::string(1, letter);
  }
  return result;
}

std::string text_of(const Blocks& blocks, const char* separator = "\n\n");

std::string table_of(const Block& table) {
  std::vector<std::vector<std::string>> rows;
  for (const Block& cell : table.children) {
    rows.resize(std::max(rows.size(), cell.row + 1),
                std::vector<std::string>(table.columns.size()));
    rows[cell.row][cell.column] = text_of(cell.children, "<br>");
    std::ranges::replace(rows[cell.row][cell.column], '\n', ' ');
  }
  rows.emplace(rows.begin() + (rows.empty() ? 0 : 1), table.columns.size(), "---");
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    text += text.empty() ? "|" : "\n|";
    for (const std::string& cell : row) {
      text += concat(' ', cell, " |");
    }
  }
  return text;
}

std::string text_of(const Block& block) {
  using enum Block::Form;
  const std::string label = block.label.empty() ? "" : line_of(block.label, block.look) + ' ';
  const std::string line = label + line_of(block.runs, block.look);
  std::string text;
  switch (block.form) {
  case Title:
  case Heading:
    return concat(std::string(std::min<std::size_t>(block.level + 1, 6), '#'), ' ', line);
  case Code:
    for (const Run& run : block.runs) {
      text += run.form == Run::Form::LineBreak ? "\n" : plain_text({&run, 1});
    }
    return concat("````\n", text, "\n````");
  case List:
    for (const Block& item : block.children) {
      const std::string marker = block.is_numbered ? concat(item.count, ". ") : "- ";
      text += prefixed(text_of(item.children), (text.empty() ? "" : "\n") + marker,
                       std::string(marker.size(), ' '));
    }
    return text;
  case Quote: return prefixed(text_of(block.children), "> ", "> ");
  case Table: return table_of(block);
  case Divider: return "---";
  default: return line + text_of(block.children);
  }
}

std::string text_of(const Blocks& blocks, const char* separator) {
  std::string text;
  for (const Block& block : blocks) {
    text += concat(text.empty() ? "" : separator, text_of(block));
  }
  return text;
}

class Markdown final : public flowing::Exporter {
public:
  void write_tree(Engine& /*engine*/, const Tree& tree, Output& output) override {
    output.begin_file(std::nullopt);
    output.write(text_of(tree.sections.front().blocks) + '\n');
    for (std::size_t index = 0; index < tree.notes.size(); ++index) {
      output.write(prefixed(text_of(tree.notes[index]), concat("\n[^", index + 1, "]: "), "    ") +
                   '\n');
    }
  }
};

void declare(Registry& registry) {
  registry.exporter("md", "markdown",
                    [](const Library& /*library*/) { return std::make_unique<Markdown>(); });
}

} // namespace

QUOIN_PLUGIN(declare);
