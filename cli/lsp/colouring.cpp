// Semantic tokens, and the colours that a file spells out.

#include "cli/lsp/request.h"

#include <quoin/support/highlight.h>

namespace quoin::lsp {
namespace {

/// The protocol's standard types, which every theme colours, by the start of a TextMate scope.
constexpr std::array<std::pair<std::string_view, const char*>, 12> token_types{
    {{"comment", "comment"},
     {"string", "string"},
     {"constant.numeric", "number"},
     {"constant", "regexp"},
     {"keyword.operator", "operator"},
     {"keyword", "keyword"},
     {"entity.name.function", "function"},
     {"meta.interpolation", "variable"},
     {"entity.name.label", "decorator"},
     {"markup.other.reference", "enumMember"},
     {"markup.heading", "namespace"},
     {"markup.raw", "macro"}}};

std::optional<std::size_t> token_type_of(std::span<const std::string_view> scopes) {
  for (const std::string_view scope : scopes | std::views::reverse) {
    const auto* found = std::ranges::find_if(
        token_types, [&](const auto& type) { return scope.starts_with(type.first); });
    if (found != token_types.end()) {
      return found - token_types.begin();
    }
  }
  return std::nullopt;
}

bool spells_color(Node call) {
  const Node callee = head_of(call);
  const std::string_view name = is_name(callee) ? callee.text() : "";
  if (call.is_erroneous() ||
      (name != "rgb" && name != "luma" && name != "cmyk" && name != "oklab" && name != "oklch")) {
    return false;
  }
  bool is_literal = true;
  for (const Node argument : ast::items(ast::FuncCall{call}.args())) {
    is_literal &= argument.kind() >= SyntaxKind::Int && argument.kind() <= SyntaxKind::Str;
  }
  return is_literal;
}

bool names_color(const Request& request, Node name) {
  const std::optional<Binding> global =
      request.bench.find_global(name.text(), false, request.tree.edition);
  return global && global->value.type().name.text == std::string_view("color") &&
         request.resolver.meaning_of(name).value;
}

/// Null if the code is faulty.
Json components_of(Engine& engine, std::string_view code) {
  try {
    const auto parts = cast<Array>(
        engine.evaluate(concat("rgb(", code, ").components().map(float)"), SyntaxMode::Code, {}));
    return {{"red", parts[0].as_float()},
            {"green", parts[1].as_float()},
            {"blue", parts[2].as_float()},
            {"alpha", parts[3].as_float()}};
  } catch (const Error&) {
    return nullptr;
  }
}

} // namespace

Json semantic_legend() {
  Json types = Json::array();
  for (const auto& [scope, type] : token_types) {
    types.push_back(type);
  }
  return {{"tokenTypes", std::move(types)}, {"tokenModifiers", Json::array()}};
}

Json semantic_tokens(const Request& request) {
  const std::string_view text = request.tree.text;
  std::vector<std::size_t> data;
  std::size_t last_line = 0;
  std::size_t last_start = 0;
  highlight_typst(text, SyntaxMode::Markup, [&](const SourcePiece& piece) {
    const std::optional<std::size_t> type = token_type_of(piece.scopes);
    for (std::size_t start = piece.start; type && start < piece.end;) {
      const std::string_view rest = text.substr(start, piece.end - start);
      const std::string_view token = rest.substr(0, rest.find_first_of("\r\n"));
      if (!token.empty()) {
        const std::size_t line = request.positions.line_of(start);
        const std::size_t from =
            line == last_line ? last_start : text.find_last_of("\r\n", start) + 1;
        data.insert(data.end(),
                    {line - last_line, count_units(text.substr(from, start - from), request.units),
                     count_units(token, request.units), *type, 0});
        last_line = line;
        last_start = start;
      }
      start += token.size() + 1;
    }
  });
  return {{"data", data}};
}

Json document_colors(const Request& request) {
  Json list = Json::array();
  for (const Node node : all_nodes(request.tree)) {
    if (node.is(SyntaxKind::FuncCall) ? spells_color(node)
                                      : node.is(SyntaxKind::Ident) && names_color(request, node)) {
      if (Json color = components_of(request.bench.engine(), node.text()); !color.is_null()) {
        list.push_back(
            {{"range", request.positions.range_of(node.range())}, {"color", std::move(color)}});
      }
    }
  }
  return list;
}

Json color_presentations(const Request& request) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string code;
  for (const char* name : {"red", "green", "blue", "alpha"}) {
    const auto level = std::lround(
        255 * std::clamp(request.parameters.at("color").at(name).get<double>(), 0.0, 1.0));
    code += *name == 'a' && level == 255 ? "" : concat(digits[level / 16], digits[level % 16]);
  }
  return Json::array({{{"label", concat("rgb(\"#", code, "\")")}}});
}

} // namespace quoin::lsp
