#include "cli/lsp/descriptions.h"
#include "cli/lsp/labels.h"

namespace quoin::lsp {
namespace {

std::string code_in_markdown(std::string_view code) {
  return code.empty() ? "" : concat("````typc\n", code, "\n````\n\n");
}

std::string describe_label(const Request& request, std::string_view name) {
  const std::vector<const syntax::Tree*> files = request.document_files();
  for (const syntax::Tree* file : files) {
    for (const LabelUse& use : find_labels(*file)) {
      if (use.name() == name && use.is_definition()) {
        return code_in_markdown(use.context());
      }
    }
  }
  for (const Bibliography& bibliography : find_bibliographies(request, files)) {
    if (const auto work = std::ranges::find(bibliography.works, name, &WorkLister::Work::key);
        work != bibliography.works.end()) {
      return work->title;
    }
  }
  return "";
}

std::string describe_name(const Request& request, const Lineage& lineage) {
  const Node name = lineage.up(0);
  if (lineage.up(1).is(SyntaxKind::Named) && head_of(lineage.up(1)) == name &&
      lineage.up(2).is(SyntaxKind::Args)) {
    const Description callee =
        Description::of(request.bench, request.resolver.callee_of(lineage.up(3)), "");
    const ParameterInfo* parameter = callee.find(name.text());
    return parameter == nullptr
               ? ""
               : concat(code_in_markdown(parameter->label), parameter->documentation,
                        parameter->accepted.empty()
                            ? ""
                            : "\n\nIt takes " + enumerate(parameter->accepted, "or") + '.');
  }
  const Description description =
      Description::of(request.bench, request.resolver.meaning_of(name), name.text());
  return code_in_markdown(description.heading) + description.documentation;
}

/// The parameter that the argument at `offset` is for; past the last if there is none.
std::size_t active_parameter(const std::vector<ParameterInfo>& parameters, Node arguments,
                             std::size_t offset) {
  std::size_t position = 0;
  Node current;
  for (const Node child : arguments.children()) {
    if (child.range().start < offset && child.is(SyntaxKind::Comma)) {
      position += std::exchange(current, {}).is(SyntaxKind::Named) ? 0 : 1;
    } else if (child.range().start <= offset && child.is(SyntaxKind::Named)) {
      current = child;
    }
  }
  return std::ranges::find_if(parameters,
                              [&](const ParameterInfo& parameter) {
                                if (current) {
                                  return parameter.name == head_of(current).text();
                                }
                                return !parameter.is_named && parameter.name != "self" &&
                                       (parameter.is_variadic ||
                                        std::exchange(position, position - 1) == 0);
                              }) -
         parameters.begin();
}

/// The expression whose values a name stands for; null if it has none of interest.
Node probed_expression(const Request& request, const Lineage& lineage) {
  const Node name = lineage.up(0);
  const Node parent = lineage.up(1);
  const Meaning meaning = is_name(name) ? request.resolver.meaning_of(name) : Meaning();
  if (!is_name(name) || meaning.value || meaning.module != nullptr ||
      meaning.source.is(SyntaxKind::Closure) || lineage.innermost(SyntaxKind::ModuleImport)) {
    return {};
  }
  if (meaning.declaration == name) {
    return parent.is(SyntaxKind::LetBinding) ? child_after(parent, SyntaxKind::Eq) : Node();
  }
  if (parent.is(SyntaxKind::FieldAccess) && head_of(parent) != name) {
    return lineage.up(2).is(SyntaxKind::FuncCall) ? lineage.up(2) : parent;
  }
  return parent.is(SyntaxKind::Named) && head_of(parent) == name ? Node() : name;
}

} // namespace

Json hover(const Request& request) {
  const Lineage lineage = request.subject();
  const Node node = lineage.up(0);
  const std::optional<LabelUse> label = LabelUse::of(node);
  const std::string text = label           ? describe_label(request, label->name())
                           : is_name(node) ? describe_name(request, lineage)
                                           : "";
  if (text.empty() && !probed_expression(request, lineage)) {
    return nullptr;
  }
  return {{"contents", {{"kind", "markdown"}, {"value", text}}},
          {"range", request.positions.range_of(node.range())}};
}

std::string probing_text(const Request& request) {
  const Node expression =
      request.tree.root().is_erroneous() ? Node() : probed_expression(request, request.subject());
  if (!expression) {
    return "";
  }
  const bool in_math =
      Lineage::at(request.tree, expression.range().start).up(0).is(SyntaxKind::MathIdent);
  std::string text = request.tree.text;
  text.insert(expression.range().end, in_math ? ");" : ")");
  return text.insert(expression.range().start,
                     in_math ? "#std.quoin.inspect(" : "std.quoin.inspect(");
}

Json signature_help(const Request& request) {
  const std::size_t offset = request.offset();
  const std::size_t last =
      std::string_view(request.tree.text).substr(0, offset).find_last_not_of(" \t\r\n");
  const Lineage lineage = Lineage::at(request.tree, last);
  for (std::size_t level = 0;
       level < lineage.nodes.size() && !lineage.up(level).is(SyntaxKind::Markup); ++level) {
    const Node arguments = lineage.up(level);
    const Node closing =
        arguments.is(SyntaxKind::Args) ? arguments.first(SyntaxKind::RightParen) : Node();
    if (!arguments.is(SyntaxKind::Args) || (closing && closing.range().start < offset)) {
      continue;
    }
    const Node call = lineage.up(level + 1);
    const Description callee =
        Description::of(request.bench, request.resolver.callee_of(call), called_name(call));
    if (!callee.is_callable) {
      break;
    }
    Json parameters = Json::array();
    for (const ParameterInfo& parameter : callee.parameters) {
      parameters.push_back(
          {{"label", parameter.label}, {"documentation", parameter.documentation}});
    }
    const Json signature{{"label", callee.heading},
                         {"documentation", callee.documentation},
                         {"parameters", std::move(parameters)}};
    return {{"signatures", Json::array({signature})},
            {"activeSignature", 0},
            {"activeParameter", active_parameter(callee.parameters, arguments, offset)}};
  }
  return nullptr;
}

} // namespace quoin::lsp
