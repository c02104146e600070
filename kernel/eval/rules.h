#pragma once

#include "kernel/eval/translator.h"

namespace quoin::eval {

/// A set or show rule, which acts on the rest of its block.
class Rule : public Expr {
public:
  using Expr::Expr;
  /// Runs the rule, then `rest`, and gives the rest's content under the rule.
  virtual Content apply(Activation& activation, Callback<Content()> rest) const = 0;
};

inline bool is_rule(Node node) {
  return node.is(SyntaxKind::SetRule) || node.is(SyntaxKind::ShowRule);
}
/// Gives a `Rule`, whose value is its styles.
ExprPointer translate_rule(Translator& translator, Node node);

} // namespace quoin::eval
