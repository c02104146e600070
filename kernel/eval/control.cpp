#include "kernel/eval/editions.h"
#include "kernel/eval/pattern.h"

#include <quoin/limits.h>
#include <quoin/unicode.h>

namespace quoin::eval {
namespace {

using Jump = Activation::Jump;

bool test_condition(const Expr& condition, Activation& activation) {
  const Value value = condition.get(activation);
  return value.is(Kind::Bool) ? value.as_bool()
                              : at(condition.span, [&] { return cast<bool>(value); });
}

class Conditional final : public Expr {
public:
  Conditional(Translator& translator, ast::Conditional node)
      : Expr(node.node.span()), condition_(translator.translate(node.condition())),
        then_(translator.translate(node.if_body())),
        otherwise_(translator.translate_optional(node.else_body())) {}

  Value evaluate(Activation& activation) const override {
    const Expr* branch = test_condition(*condition_, activation) ? then_.get() : otherwise_.get();
    Value output = branch != nullptr ? branch->evaluate(activation) : Value();
    activation.jump_is_conditional = activation.is_jumping();
    return output;
  }

private:
  ExprPointer condition_;
  ExprPointer then_;
  ExprPointer otherwise_;
};

/// Joins the turns of one run of a loop, and takes their jumps.
class Turns {
public:
  /// A jump from earlier in the same expression is put aside until the loop has ended.
  Turns(Activation& activation, const Expr& body)
      : activation_(activation), body_(body), pending_(std::exchange(activation.jump, Jump::None)) {
  }

  /// Runs the body, and tells whether the loop goes on.
  bool take() {
    ++activation_.runtime.machine().steps;
    at(body_.span, [&] { activation_.runtime.check_budget(); });
    accumulate(output_, body_.evaluate(activation_), body_.span);
    const Jump jump = activation_.jump;
    activation_.jump = jump == Jump::Return ? jump : Jump::None;
    return jump == Jump::None || jump == Jump::Continue;
  }

  Value finish(Span span) {
    activation_.jump = pending_ != Jump::None ? pending_ : activation_.jump;
    activation_.jump_is_conditional = activation_.is_jumping();
    return with_span(std::move(output_), span);
  }

private:
  Activation& activation_;
  const Expr& body_;
  Jump pending_;
  Value output_;
};

/// Whether an expression has the same value each time.
bool is_invariant(Node node) {
  if (node.is(SyntaxKind::Ident) || node.is(SyntaxKind::MathIdent)) {
    return false;
  }
  if (node.is(SyntaxKind::FieldAccess)) {
    return is_invariant(ast::FieldAccess{node}.target());
  }
  bool all = true;
  for (const Node child : node.children()) {
    all = all && is_invariant(child);
  }
  return all;
}

bool can_leave_loop(Node node) {
  bool any = node.is(SyntaxKind::Break) || node.is(SyntaxKind::Return);
  for (const Node child : node.children()) {
    any = any || can_leave_loop(child);
  }
  return any;
}

class WhileLoop final : public Expr {
public:
  WhileLoop(Translator& translator, ast::WhileLoop loop)
      : Expr(loop.node.span()), condition_(translator.translate(loop.condition())),
        body_(translator.translate(loop.body())),
        is_endless_(is_invariant(loop.condition()) && !can_leave_loop(loop.body())) {}

  Value evaluate(Activation& activation) const override {
    Turns turns(activation, *body_);
    for (int count = 0; test_condition(*condition_, activation); ++count) {
      if (is_endless_) {
        throw Error(condition_->span, "this condition is always true, and nothing leaves the loop");
      }
      if (count >= limits::while_iterations) {
        throw Error(span,
                    concat("this loop has not ended after ", limits::while_iterations, " turns"))
            .hint("a `for` loop may run for longer");
      }
      if (!turns.take()) {
        break;
      }
    }
    return turns.finish(span);
  }

private:
  ExprPointer condition_;
  ExprPointer body_;
  bool is_endless_;
};

class ForLoop final : public Expr {
public:
  ForLoop(Translator& translator, ast::ForLoop loop, ExprPointer iterable)
      : Expr(loop.node.span()), iterable_(std::move(iterable)),
        pattern_(translator, loop.pattern(), Pattern::Use::Declare),
        body_(translator.translate(loop.body())) {}

  Value evaluate(Activation& activation) const override {
    Turns turns(activation, *body_);
    const Value iterable = iterable_->evaluate(activation);
    const auto turn = [&](Value item) {
      pattern_.bind(activation, std::move(item));
      return turns.take();
    };
    if (iterable.is(Kind::Array)) {
      std::ignore = std::ranges::all_of(iterable.as<Array>(), turn);
    } else if (iterable.is(Kind::Dict)) {
      std::ignore = std::ranges::all_of(iterable.as<Dict>(), [&](const Dict::Entry& entry) {
        return turn(Array::of({entry.key, entry.value}));
      });
    } else if (!iterable.is(Kind::Str) && !iterable.is(Kind::Bytes)) {
      const Error error(
          iterable_->span,
          concat("expected an array, a dictionary, a string or bytes to loop over, found ",
                 iterable.type().title));
      throw unbox<Args>(iterable) != nullptr
          ? hint_at_edition(error, year_of(syntax::Edition::Of2023))
          : error;
    } else if (pattern_.is_destructuring()) {
      throw Error(pattern_.span(),
                  concat("the items of ", iterable.type().title, " cannot be taken apart"));
    } else if (iterable.is(Kind::Bytes)) {
      std::ignore = std::ranges::all_of(iterable.as<Bytes>().view(), [&](char byte) {
        return turn(int{static_cast<unsigned char>(byte)});
      });
    } else {
      for_each_cluster(iterable.as_text(), turn);
    }
    return turns.finish(span);
  }

private:
  static void for_each_cluster(std::string_view text, Callback<bool(Value)> turn) {
    for (std::size_t start = 0; start < text.size();) {
      const std::size_t end = next_cluster(text, start);
      start = turn(text.substr(start, end - start)) ? end : text.size();
    }
  }

  ExprPointer iterable_;
  Pattern pattern_;
  ExprPointer body_;
};

class JumpExpr final : public Expr {
public:
  JumpExpr(Span span, Jump jump, ExprPointer value)
      : Expr(span), jump_(jump), value_(std::move(value)) {}

  Value evaluate(Activation& activation) const override {
    std::optional<Value> value =
        value_ ? std::optional(value_->evaluate(activation)) : std::nullopt;
    if (!activation.is_jumping()) {
      activation.jump = jump_;
      activation.jump_span = span;
      activation.jump_is_conditional = false;
      activation.returned = std::move(value);
    }
    return {};
  }

private:
  Jump jump_;
  ExprPointer value_;
};

} // namespace

ExprPointer translate_conditional(Translator& translator, ast::Conditional conditional) {
  return std::make_unique<Conditional>(translator, conditional);
}

ExprPointer translate_while(Translator& translator, ast::WhileLoop loop) {
  return std::make_unique<WhileLoop>(translator, loop);
}

ExprPointer translate_for(Translator& translator, ast::ForLoop loop) {
  ExprPointer iterable = translator.translate(loop.iterable());
  if (is_early(translator.edition())) {
    iterable = with_old_items(std::move(iterable), loop.pattern());
  }
  return translator.scoped([&]() -> ExprPointer {
    return std::make_unique<ForLoop>(translator, loop, std::move(iterable));
  });
}

ExprPointer translate_jump(Translator& translator, Node node) {
  if (node.is(SyntaxKind::FuncReturn)) {
    return std::make_unique<JumpExpr>(node.span(), Jump::Return,
                                      translator.translate_optional(ast::operand(node)));
  }
  return std::make_unique<JumpExpr>(
      node.span(), node.is(SyntaxKind::LoopBreak) ? Jump::Break : Jump::Continue, nullptr);
}

} // namespace quoin::eval
