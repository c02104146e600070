#include "cli/lsp/tree_walks.h"

#include <quoin/support/ascii.h>

namespace quoin::lsp {
namespace {

void add_bound_names(Node node, std::vector<Node>& names) {
  using enum SyntaxKind;
  switch (node ? node.kind() : End) {
  case Ident: names.push_back(node); break;
  case Named: add_bound_names(child_after(node, Colon), names); break;
  case ForLoop: add_bound_names(child_after(node, For), names); break;
  case LetBinding: {
    const Node target = child_after(node, Let);
    add_bound_names(target.is(Closure) ? head_of(target) : target, names);
    break;
  }
  case Params:
  case Destructuring:
  case Parenthesized:
  case Spread:
    for (const Node child : node.children()) {
      add_bound_names(node.is(Params) && child.is(Named) ? head_of(child) : child, names);
    }
    break;
  default: break;
  }
}

} // namespace

Lineage Lineage::at(const syntax::Tree& tree, std::size_t offset) {
  Lineage lineage;
  for (Node node = tree.root(); node;) {
    lineage.nodes.push_back(std::exchange(node, {}));
    for (const Node child : lineage.nodes.back().children()) {
      if (child.range().end > offset) {
        node = child;
        break;
      }
    }
  }
  return lineage;
}

Lineage Lineage::of(Node node) {
  Lineage lineage = at(node.tree(), node.range().start);
  lineage.nodes.erase(std::ranges::find(lineage.nodes, node), lineage.nodes.end());
  lineage.nodes.push_back(node);
  return lineage;
}

Node Lineage::innermost(SyntaxKind kind) const {
  const auto found =
      std::find_if(nodes.rbegin(), nodes.rend(), [&](Node node) { return node.is(kind); });
  return found != nodes.rend() ? *found : Node();
}

Node head_of(Node node) {
  return node && !node.children().empty() ? *node.children().begin() : Node();
}

Node child_after(Node node, SyntaxKind mark) {
  bool is_past = false;
  for (const Node child : node.children()) {
    if (is_past && !syntax::is_trivia(child.kind())) {
      return child;
    }
    is_past |= child.is(mark);
  }
  return {};
}

std::string_view called_name(Node call) {
  const Node callee = call.is(SyntaxKind::SetRule)    ? child_after(call, SyntaxKind::Set)
                      : call.is(SyntaxKind::FuncCall) ? head_of(call)
                                                      : Node();
  const Node name =
      callee.is(SyntaxKind::FieldAccess) ? child_after(callee, SyntaxKind::Dot) : callee;
  return is_name(name) ? name.text() : "";
}

std::vector<Node> bound_names(Node node) {
  std::vector<Node> names;
  add_bound_names(node, names);
  return names;
}

std::string comment_above(Node node) {
  std::string_view before = std::string_view(node.tree().text).substr(0, node.range().start);
  std::string comment;
  if (!trimmed(before.substr(before.rfind('\n') + 1), " \t#").empty()) {
    return comment;
  }
  for (std::size_t end = before.rfind('\n'); end != std::string_view::npos;
       end = before.rfind('\n')) {
    before = before.substr(0, end);
    std::string_view line = trimmed(before.substr(before.rfind('\n') + 1));
    if (!line.starts_with("//")) {
      break;
    }
    line.remove_prefix(std::min(line.find_first_not_of('/'), line.size()));
    comment.insert(0,
                   concat(line.substr(line.starts_with(' ') ? 1 : 0), comment.empty() ? "" : "\n"));
  }
  return comment;
}

} // namespace quoin::lsp
