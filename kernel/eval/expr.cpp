#include "kernel/eval/expr.h"

#include <quoin/operators.h>

namespace quoin::eval {
namespace {

class Constant final : public Expr {
public:
  Constant(Span span, Value value) : Expr(span), value_(std::move(value)) { settle_on(value_); }
  Value evaluate(Activation& /*activation*/) const override { return value_; }
  const Value* constant() const override { return &value_; }

private:
  Value value_;
};

} // namespace

void Activation::forbid_jump() const {
  if (jump == Jump::Return) {
    throw Error(jump_span, "`return` is only allowed inside a function");
  }
  if (is_jumping()) {
    throw Error(jump_span, concat(jump == Jump::Break ? "`break`" : "`continue`",
                                  " is only allowed inside a loop"));
  }
}

Value& Expr::place(Activation& activation) const {
  evaluate(activation);
  throw Error(span, "this is a temporary value, so it cannot be changed")
      .hint("store it in a variable first");
}

Content Expr::display(Activation& activation) const {
  return eval::display(evaluate(activation), span, activation.runtime.library());
}

ExprPointer make_constant(Span span, Value value) {
  return std::make_unique<Constant>(span, std::move(value));
}

Content display(Value value, Span span, const Library& library) {
  Value content =
      value.is(Kind::Content) ? std::move(value) : Value(Content::display(value, library));
  return with_span(std::move(content), span).as<Content>();
}

void set_span(Value& content, Span span) {
  Content taken = std::move(content).as<Content>();
  taken.set_span(span);
  content = std::move(taken);
}

void join_to(Value& output, const Value& value, Span span) {
  output = at(span, [&] { return join(std::move(output), value); });
}

void add_trace(Error& error, const std::string& step, Span span) {
  for (Diagnostic& diagnostic : error.diagnostics()) {
    diagnostic.trace.push_back({step, span});
  }
}

Value read_binding(Runtime& runtime, Binding binding, Span span) {
  if (binding.deprecation != nullptr) {
    runtime.warn(span, binding.deprecation);
  }
  return std::move(binding.value);
}

} // namespace quoin::eval
