// What is asked of a file as a whole: its outline, folds, links and formatting.

#include "cli/format/formatter.h"
#include "cli/lsp/labels.h"

#include <quoin/support/ascii.h>

#include <filesystem>

namespace quoin::lsp {
namespace {

struct Landmark {
  /// The protocol's `SymbolKind`.
  enum class Form : std::uint8_t { Heading = 3, Function = 12, Variable = 13, Label = 20 };

  std::string name;
  Form form;
  ByteRange own;
  /// For a heading, its whole section.
  ByteRange whole;
};

/// In the order of the text. Definitions inside other code are left out.
std::vector<Landmark> find_landmarks(const syntax::Tree& tree) {
  std::vector<Landmark> found;
  std::vector<std::pair<std::size_t, std::size_t>> open_sections;
  std::size_t statement_end = 0;
  for (const Node node : all_nodes(tree)) {
    if (node.range().start < statement_end) {
      continue;
    }
    if (const Node marker =
            node.is(SyntaxKind::Heading) ? node.first(SyntaxKind::HeadingMarker) : Node()) {
      for (; !open_sections.empty() && open_sections.back().first >= marker.text().size();
           open_sections.pop_back()) {
        found[open_sections.back().second].whole.end = node.range().start;
      }
      open_sections.emplace_back(marker.text().size(), found.size());
      const std::string_view title = trimmed(node.text().substr(marker.text().size()));
      found.push_back({std::string(title.empty() ? marker.text() : title),
                       Landmark::Form::Heading,
                       node.range(),
                       {node.range().start, tree.text.size()}});
    } else if (node.is(SyntaxKind::LetBinding)) {
      statement_end = node.range().end;
      for (const Node name : bound_names(node)) {
        found.push_back(
            {std::string(name.text()),
             node.first(SyntaxKind::Closure) ? Landmark::Form::Function : Landmark::Form::Variable,
             name.range(), node.range()});
      }
    } else if (node.is(SyntaxKind::Label) && LabelUse{node}.is_definition()) {
      found.push_back(
          {std::string(node.text()), Landmark::Form::Label, node.range(), node.range()});
    }
  }
  return found;
}

/// Takes the landmarks that start before `end`.
Json nest_landmarks(std::span<const Landmark>& rest, std::size_t end, const Positions& positions,
                    int depth) {
  constexpr int deepest = 16;
  Json list = Json::array();
  while (!rest.empty() && rest.front().whole.start < end) {
    const Landmark& mark = rest.front();
    rest = rest.subspan(1);
    const bool has_children = mark.form == Landmark::Form::Heading && depth < deepest;
    list.push_back({{"name", mark.name},
                    {"kind", mark.form},
                    {"range", positions.range_of(mark.whole)},
                    {"selectionRange", positions.range_of(mark.own)},
                    {"children", nest_landmarks(rest, has_children ? mark.whole.end : 0, positions,
                                                depth + 1)}});
  }
  return list;
}

bool is_foldable(Node node) {
  using enum SyntaxKind;
  return node.is(CodeBlock) || node.is(ContentBlock) || node.is(Args) || node.is(Array) ||
         node.is(Dict) || node.is(Params) || node.is(Raw) || node.is(Equation) ||
         node.is(BlockComment);
}

} // namespace

Json outline(const Request& request) {
  const std::vector<Landmark> landmarks = find_landmarks(request.tree);
  std::span<const Landmark> rest = landmarks;
  return nest_landmarks(rest, SIZE_MAX, request.positions, 0);
}

Json workspace_symbols(const Request& request) {
  const std::string query = ascii_lowercase(request.parameters.at("query").get<std::string>());
  Json list = Json::array();
  for (const syntax::Tree* file : request.project_files()) {
    const Positions positions(file->text, request.units);
    const std::string uri = request.uri_for(request.path_on_disk(file->file));
    for (const Landmark& mark : find_landmarks(*file)) {
      if (ascii_lowercase(mark.name).find(query) != std::string::npos) {
        list.push_back({{"name", mark.name},
                        {"kind", mark.form},
                        {"location", {{"uri", uri}, {"range", positions.range_of(mark.own)}}}});
      }
    }
  }
  return list;
}

Json folding_ranges(const Request& request) {
  Json list = Json::array();
  const auto add = [&](ByteRange range, std::size_t visible_lines, const char* kind) {
    const std::size_t first = request.positions.line_of(range.start);
    const std::size_t last = request.positions.line_of(range.end - 1);
    if (last > first + visible_lines) {
      list.push_back({{"startLine", first}, {"endLine", last - visible_lines}, {"kind", kind}});
    }
  };
  for (const Landmark& mark : find_landmarks(request.tree)) {
    if (mark.form == Landmark::Form::Heading) {
      add(mark.whole, 0, "region");
    }
  }
  for (const Node node : all_nodes(request.tree)) {
    if (is_foldable(node) && !node.text().empty()) {
      add(node.range(), 1, node.is(SyntaxKind::BlockComment) ? "comment" : "region");
    }
  }
  return list;
}

Json document_links(const Request& request) {
  Json list = Json::array();
  for (const Node node : all_nodes(request.tree)) {
    const std::string text = node.is(SyntaxKind::Str)    ? ast::string_value(node)
                             : node.is(SyntaxKind::Link) ? std::string(node.text())
                                                         : "";
    std::string target = text.starts_with("https://") || text.starts_with("http://") ? text : "";
    if (const std::optional<FileId> file = target.empty() && text.find('.') != std::string::npos
                                               ? request.resolver.file_named(node)
                                               : std::nullopt) {
      std::error_code ignored;
      const std::string path = request.path_on_disk(*file);
      target = std::filesystem::is_regular_file(path, ignored) ? request.uri_for(path) : "";
    }
    if (!target.empty()) {
      list.push_back({{"range", request.positions.range_of(node.range())}, {"target", target}});
    }
  }
  return list;
}

Json formatting(const Request& request) {
  const std::string_view old = request.tree.text;
  const std::string formatted = request.tree.root().is_erroneous()
                                    ? request.tree.text
                                    : cli::format_source(request.tree, request.line_width);
  if (formatted == old) {
    return Json::array();
  }
  // From the first line that differs, so that the editor's view stays where it can.
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(old, formatted).in1 - old.begin());
  const std::size_t start = old.substr(0, same).rfind('\n') + 1;
  return Json::array({{{"range", request.positions.range_of({start, old.size()})},
                       {"newText", formatted.substr(start)}}});
}

} // namespace quoin::lsp
