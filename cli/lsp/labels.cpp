#include "cli/lsp/labels.h"

#include <quoin/support/ascii.h>

namespace quoin::lsp {
namespace {

/// Any `.bib` or `.ris` file counts, since templates often take the name and make the call
/// themselves.
bool names_bibliography(Node string) {
  const std::string_view text = string.text();
  if (text.ends_with(".bib\"") || text.ends_with(".ris\"")) {
    return true;
  }
  return (text.ends_with(".yml\"") || text.ends_with(".yaml\"") || text.ends_with(".json\"")) &&
         called_name(Lineage::of(string).innermost(SyntaxKind::FuncCall)) == "bibliography";
}

std::optional<Bibliography> read_bibliography(const Request& request, Node string) {
  const std::optional<FileId> file = request.resolver.file_named(string);
  if (!file) {
    return std::nullopt;
  }
  auto& [hash, works] = request.notebook.bibliographies[*file];
  try {
    const Bytes text = request.bench.engine()
                           .load({DataSource(Str(ast::string_value(string))), string.span()})
                           .data;
    if (std::exchange(hash, text.hash()) != text.hash()) {
      works = request.bench.library().service<WorkLister>().list(request.bench.engine(), text);
    }
    return Bibliography{*file, text, works};
  } catch (const Error&) {
    return std::nullopt;
  }
}

} // namespace

std::optional<LabelUse> LabelUse::of(Node node) {
  if (!node.is(SyntaxKind::Label) && !node.is(SyntaxKind::RefMarker)) {
    return std::nullopt;
  }
  return LabelUse{
      node, {node.range().start + 1, node.range().end - (node.is(SyntaxKind::Label) ? 1 : 0)}};
}

bool LabelUse::is_definition() const {
  return node.is(SyntaxKind::Label) && Lineage::of(node).up(1).is(SyntaxKind::Markup);
}

std::string LabelUse::context() const {
  constexpr int most_lines = 40;
  std::string_view before =
      trimmed(std::string_view(node.tree().text).substr(0, node.range().start));
  const auto last_line = [&] { return trimmed(before.substr(before.rfind('\n') + 1)); };
  // A closing bracket says nothing, so go back to the caption or to the element's start.
  const bool ends_element = last_line().find_first_of(")]") == 0 || last_line() == "$";
  for (int count = 0;
       ends_element && count < most_lines && before.find('\n') != std::string_view::npos; ++count) {
    before = before.substr(0, before.rfind('\n'));
    if (last_line().starts_with("caption:") || last_line().find_first_of("#$") == 0) {
      break;
    }
  }
  return std::string(last_line());
}

std::vector<LabelUse> find_labels(const syntax::Tree& tree) {
  std::vector<LabelUse> uses;
  for (const Node node : all_nodes(tree)) {
    if (const std::optional<LabelUse> use = LabelUse::of(node)) {
      uses.push_back(*use);
    } else if (node.is(SyntaxKind::FuncCall) && node.text().starts_with("label(\"") &&
               !node.is_erroneous()) {
      if (const Node string = ast::items(ast::FuncCall{node}.args()).at(0);
          string.is(SyntaxKind::Str)) {
        uses.push_back({string, {string.range().start + 1, string.range().end - 1}});
      }
    }
  }
  return uses;
}

std::vector<ByteRange> Bibliography::find_key(std::string_view key) const {
  const std::string_view all = text.view();
  std::vector<ByteRange> found;
  for (std::size_t start = all.find(key); start != std::string_view::npos && !key.empty();
       start = all.find(key, start + 1)) {
    const std::size_t line = start == 0 ? 0 : all.rfind('\n', start - 1) + 1;
    const std::string before = ascii_lowercase(trimmed(all.substr(line, start - line), " \t\"'"));
    const std::string_view after = all.substr(start + key.size(), 1);
    const bool ends = after.find_first_not_of(",}:\"' \r\n") == std::string_view::npos;
    const bool starts_entry =
        before.starts_with('@') && before.find_first_of("{(") == before.size() - 1;
    const bool is_yaml_key = start - line <= 1 && before.empty() &&
                             all.substr(start + key.size(), 2).find(':') != std::string_view::npos;
    const bool is_field =
        before.ends_with("id\":") || before.ends_with("citation-key\":") || before == "id  -" ||
        (before.starts_with("crossref") && before.find_first_not_of(" ={", 8) == std::string::npos);
    if (ends && (starts_entry || is_yaml_key || is_field)) {
      found.insert(before.starts_with("crossref") ? found.end() : found.begin(),
                   {start, start + key.size()});
    }
  }
  return found;
}

std::vector<Bibliography> find_bibliographies(const Request& request,
                                              std::span<const syntax::Tree* const> files) {
  std::vector<Bibliography> found;
  for (const syntax::Tree* tree : files) {
    for (const Node node : all_nodes(*tree)) {
      const std::optional<Bibliography> one = node.is(SyntaxKind::Str) && names_bibliography(node)
                                                  ? read_bibliography(request, node)
                                                  : std::nullopt;
      if (one && std::ranges::count(found, one->file, &Bibliography::file) == 0) {
        found.push_back(*one);
      }
    }
  }
  return found;
}

} // namespace quoin::lsp
