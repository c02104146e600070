#include "kernel/eval/translator.h"

namespace quoin::eval {
namespace {

/// Clears a scope's variables at its end, so that what they shared can be changed in place again.
class Scoped final : public Expr {
public:
  Scoped(ExprPointer body, std::uint32_t first, std::uint32_t end)
      : Expr(body->span), body_(std::move(body)), first_(first), end_(end) {}

  Value evaluate(Activation& activation) const override {
    Value result = body_->evaluate(activation);
    for (Value& slot : std::span(activation.slots + first_, end_ - first_)) {
      slot = {};
    }
    return result;
  }

private:
  ExprPointer body_;
  std::uint32_t first_;
  std::uint32_t end_;
};

class MisplacedRule final : public Expr {
public:
  MisplacedRule(Span span, const char* keyword) : Expr(span), keyword_(keyword) {}
  Value evaluate(Activation& /*activation*/) const override {
    throw Error(span,
                concat("a `", keyword_, "` rule must stand directly in a code or content block"));
  }

private:
  const char* keyword_;
};

/// An expression in braces or brackets, which is blamed as a whole and is never a variable.
class Enclosed final : public Expr {
public:
  Enclosed(Span span, ExprPointer body, bool is_place)
      : Expr(span), body_(std::move(body)), is_place_(is_place) {}
  Value evaluate(Activation& activation) const override { return body_->evaluate(activation); }
  Value& place(Activation& activation) const override {
    return is_place_ ? body_->place(activation) : Expr::place(activation);
  }
  const Value* constant() const override { return body_->constant(); }

private:
  ExprPointer body_;
  bool is_place_;
};

} // namespace

ExprPointer Translator::translate(Node node) {
  using enum SyntaxKind;
  switch (node.kind()) {
  case Markup: return translate_markup(*this, node);
  case Code: return translate_code(*this, node);
  case CodeBlock:
  case ContentBlock:
    return std::make_unique<Enclosed>(node.span(),
                                      scoped([&] { return translate(ast::body(node)); }), false);
  case Parenthesized:
    return std::make_unique<Enclosed>(node.span(), translate(ast::operand(node)), true);
  case Ident:
  case MathIdent: return translate_name(*this, node);
  case None:
  case Auto:
  case Bool:
  case Int:
  case Float:
  case Numeric:
  case Str:
  case Label: return translate_literal(node);
  case Array: return translate_array(*this, node);
  case Dict: return translate_dict(*this, node);
  case Unary: return translate_unary(*this, {node});
  case Binary: return translate_binary(*this, {node});
  case FieldAccess: return translate_field_access(*this, {node});
  case FuncCall: return translate_call(*this, {node});
  case Closure: return translate_closure(*this, {node});
  case Contextual: return translate_context(*this, node);
  case LetBinding: return translate_let(*this, {node});
  case DestructAssignment: return translate_destructuring_assignment(*this, {node});
  case SetRule: return std::make_unique<MisplacedRule>(node.span(), "set");
  case ShowRule: return std::make_unique<MisplacedRule>(node.span(), "show");
  case Conditional: return translate_conditional(*this, {node});
  case WhileLoop: return translate_while(*this, {node});
  case ForLoop: return translate_for(*this, {node});
  case LoopBreak:
  case LoopContinue:
  case FuncReturn: return translate_jump(*this, node);
  case ModuleImport: return translate_import(*this, {node});
  case ModuleInclude: return translate_include(*this, node);
  default:
    return node.kind() >= Equation && node.kind() <= MathRoot
               ? translate_math(*this, node)
               : translate_markup_element(*this, node);
  }
}

ExprPointer Translator::scoped(Callback<ExprPointer()> body) {
  const std::uint32_t first = variables_.size();
  ExprPointer expr = body();
  const std::uint32_t end = variables_.size();
  for (; variables_.size() > first; variables_.pop_back()) {
    innermost_[variables_.back().name.hash()] = variables_.back().hidden;
  }
  return end > first ? std::make_unique<Scoped>(std::move(expr), first, end) : std::move(expr);
}

std::uint32_t Translator::declare(const Str& name) {
  const std::uint32_t slot = variables_.size();
  variables_.push_back({name, slot, std::exchange(innermost_[name.hash()], slot + 1)});
  slot_count_ = std::max(slot_count_, slot + 1);
  return slot;
}

std::vector<std::string> Translator::visible_names() const {
  std::vector<std::string> names =
      outer_ != nullptr ? outer_->visible_names() : std::vector<std::string>();
  for (const Variable& variable : variables_) {
    names.push_back(variable.name.string());
  }
  return names;
}

Content Translator::make(const Name& element, Span span, std::size_t fields) const {
  at(span, [&] { runtime_.catalog().require_element(element); });
  return Content(element, span, fields);
}

} // namespace quoin::eval
