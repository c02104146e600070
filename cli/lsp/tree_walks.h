#pragma once

#include "kernel/syntax/ast.h"

#include <ranges>

/// Ways through a syntax tree. Unlike the views of `ast`, all of these take trees with errors.
namespace quoin::lsp {

using syntax::ByteRange;
using syntax::Node;
using syntax::SyntaxKind;

/// A node and all around it, the root first.
struct Lineage {
  std::vector<Node> nodes;

  /// To the leaf that holds the byte at `offset`, or to the root at the text's end.
  static Lineage at(const syntax::Tree& tree, std::size_t offset);
  static Lineage of(Node node);

  /// The node itself for 0, its parent for 1; null above the root.
  Node up(std::size_t steps) const {
    return steps < nodes.size() ? nodes[nodes.size() - 1 - steps] : Node();
  }
  /// Null if there is none.
  Node innermost(SyntaxKind kind) const;
};

/// In the order of the text.
inline auto all_nodes(const syntax::Tree& tree) {
  return std::span(tree.records).first(tree.records.size() - 1) |
         std::views::transform(
             [&tree](const syntax::Record& record) { return Node(&tree, &record); });
}

inline bool is_name(Node node) {
  return node.is(SyntaxKind::Ident) || node.is(SyntaxKind::MathIdent);
}

/// The first child; null if there is none.
Node head_of(Node node);
/// The first child after one of the kind `mark` that is no trivia; null if there is none.
Node child_after(Node node, SyntaxKind mark);
/// The name that a call or set rule calls, as `entry` in `outline.entry(..)`; else empty.
std::string_view called_name(Node call);
/// The names that a pattern, a closure's parameters, a `let` or a loop bind.
std::vector<Node> bound_names(Node node);
/// The comment directly above a statement or parameter, without its slashes.
std::string comment_above(Node node);

} // namespace quoin::lsp
