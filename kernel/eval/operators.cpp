#include "kernel/eval/fields.h"
#include "kernel/eval/translator.h"

#include <cmath>
#include <quoin/datetime.h>
#include <quoin/operators.h>
#include <quoin/support/names.h>

namespace quoin::eval {
namespace {

using Op = ast::BinaryOperator;

bool operand_of(const char* keyword, const Value& value) {
  if (!value.is(Kind::Bool)) {
    throw Error(concat('`', keyword, "` expects a boolean, found ", value.type().title));
  }
  return value.as_bool();
}

class Unary final : public Expr {
public:
  Unary(Span span, ast::UnaryOperator op, ExprPointer operand)
      : Expr(span), op_(op), operand_(std::move(operand)) {}

  Value evaluate(Activation& activation) const override {
    const Value operand = operand_->get(activation);
    return at(span, [&]() -> Value {
      if (op_ == ast::UnaryOperator::Not) {
        return !operand_of("not", operand);
      }
      return op_ == ast::UnaryOperator::Negate ? negate(operand) : affirm(operand);
    });
  }

private:
  ast::UnaryOperator op_;
  ExprPointer operand_;
};

/// The result for two integers or two floats, with which packages spend most of their time. It is
/// `none` for all else, and where there is more to say.
template <Op Which, class Number> Value calculate(Number left, Number right) {
  constexpr bool is_whole = std::is_integral_v<Number>;
  if constexpr (Which == Op::Add || Which == Op::Subtract || Which == Op::Multiply) {
    if constexpr (is_whole) {
      Number result = 0;
      const bool overflows = Which == Op::Add        ? __builtin_add_overflow(left, right, &result)
                             : Which == Op::Subtract ? __builtin_sub_overflow(left, right, &result)
                                                     : __builtin_mul_overflow(left, right, &result);
      return overflows ? Value() : result;
    } else {
      return Which == Op::Add ? left + right : Which == Op::Subtract ? left - right : left * right;
    }
  } else if constexpr (Which == Op::Divide) {
    return is_whole || right == 0 ? Value() : left / right;
  } else if constexpr (Which == Op::Equal || Which == Op::NotEqual) {
    return (left == right) == (Which == Op::Equal);
  } else if constexpr (Which == Op::In || Which == Op::NotIn) {
    return {};
  } else {
    return std::isunordered(left, right) ? Value()
           : Which == Op::Less           ? left < right
           : Which == Op::LessOrEqual    ? left <= right
           : Which == Op::Greater        ? left > right
                                         : left >= right;
  }
}

template <Op Which> Value calculate(const Value& left, const Value& right) {
  if (left.kind() != right.kind()) {
    return {};
  }
  return left.is(Kind::Float) ? calculate<Which>(left.as_float(), right.as_float())
         : left.is(Kind::Int) ? calculate<Which>(left.as_int(), right.as_int())
                              : Value();
}

template <Op Which> Value apply(Value&& left, const Value& right) {
  switch (Which) {
  case Op::Add: return add(std::move(left), right);
  case Op::Subtract: return subtract(left, right);
  case Op::Multiply: return multiply(left, right);
  case Op::Divide: return divide(left, right);
  case Op::Equal: return left == right;
  case Op::NotEqual: return left != right;
  case Op::Less: return compare(left, right) < 0;
  case Op::LessOrEqual: return compare(left, right) <= 0;
  case Op::Greater: return compare(left, right) > 0;
  case Op::GreaterOrEqual: return compare(left, right) >= 0;
  case Op::In: return contains(right, left);
  default: return !contains(right, left);
  }
}

/// Up to Typst 0.14, a date without a time moved by whole days only.
Value in_whole_days(const Value& operand, const Value& other) {
  constexpr std::int64_t day = 86'400;
  const Duration* duration = unbox<Duration>(operand);
  const Datetime* date = unbox<Datetime>(other);
  return duration != nullptr && date != nullptr && !date->time
             ? to_value(Duration{duration->seconds / day * day})
             : operand;
}

class AnyBinary : public Expr {
public:
  /// With `assigns`, the right operand runs first, and the left sees the variables that it defines.
  AnyBinary(Translator& translator, ast::Binary binary, bool assigns = false)
      : Expr(binary.node.span()), left_(assigns ? nullptr : translator.translate(binary.left())),
        right_(translator.translate(binary.right())), edition_(translator.edition()) {
    if (assigns) {
      left_ = translator.translate(binary.left());
    }
  }

protected:
  template <Op Which>
  Value operate(Activation& activation, Value&& left, const Value& right) const {
    if (Value number = calculate<Which>(left, right); !number.is_none()) {
      return number;
    }
    return with_span(
        at(span, [&] { return operate_on_any<Which>(activation, std::move(left), right); }), span);
  }

  ExprPointer left_;
  ExprPointer right_;

private:
  template <Op Which>
  Value operate_on_any(Activation& activation, Value&& left, const Value& right) const {
    if constexpr (Which == Op::In || Which == Op::NotIn) {
      if (right.is(Kind::Module) && left.is(Kind::Str)) {
        const Library& library = activation.runtime.library();
        const std::optional<Binding> member = find_member(right, Str::of(left), library, edition_);
        return (member && is_listed(*member, library)) == (Which == Op::In);
      }
    } else if constexpr (Which == Op::Add || Which == Op::Subtract) {
      if (left.is(Kind::Object) && year_of(edition_) < year_of_0_15) {
        return apply<Which>(in_whole_days(left, right), in_whole_days(right, left));
      }
    }
    return apply<Which>(std::move(left), right);
  }

  syntax::Edition edition_;
};

template <Op Which> class Binary final : public AnyBinary {
public:
  using AnyBinary::AnyBinary;
  Value evaluate(Activation& activation) const override {
    Value left = left_->get(activation);
    const Value right = right_->get(activation);
    return operate<Which>(activation, std::move(left), right);
  }
};

/// `and` and `or`, whose left operand is `Decisive` when the right one is not needed.
template <bool Decisive> class Logical final : public AnyBinary {
public:
  using AnyBinary::AnyBinary;
  Value evaluate(Activation& activation) const override {
    const Value left = left_->get(activation);
    if (left.is(Kind::Bool) && left.as_bool() == Decisive) {
      return Decisive;
    }
    const Value right = right_->get(activation);
    return at(span, [&] {
      operand_of(Decisive ? "or" : "and", left);
      return operand_of(Decisive ? "or" : "and", right);
    });
  }
};

class Assignment final : public AnyBinary {
public:
  Assignment(Translator& translator, ast::Binary binary) : AnyBinary(translator, binary, true) {}
  Value evaluate(Activation& activation) const override {
    Value value = right_->get(activation);
    left_->place_for_new_value(activation) = std::move(value);
    return {};
  }
};

template <Op Which> class Update final : public AnyBinary {
public:
  Update(Translator& translator, ast::Binary binary) : AnyBinary(translator, binary, true) {}
  Value evaluate(Activation& activation) const override {
    const Value right = right_->get(activation);
    Value& target = left_->place(activation);
    target = operate<Which>(activation, std::move(target), right);
    return {};
  }
};

template <class T> ExprPointer make_binary(Translator& translator, ast::Binary binary) {
  return std::make_unique<T>(translator, binary);
}

} // namespace

ExprPointer translate_unary(Translator& translator, ast::Unary unary) {
  return std::make_unique<Unary>(unary.node.span(), unary.op(),
                                 translator.translate(unary.operand()));
}

ExprPointer translate_binary(Translator& translator, ast::Binary binary) {
  // In the order of `BinaryOperator`.
  constexpr std::array makers{
      &make_binary<Binary<Op::Add>>,      &make_binary<Binary<Op::Subtract>>,
      &make_binary<Binary<Op::Multiply>>, &make_binary<Binary<Op::Divide>>,
      &make_binary<Logical<false>>,       &make_binary<Logical<true>>,
      &make_binary<Binary<Op::Equal>>,    &make_binary<Binary<Op::NotEqual>>,
      &make_binary<Binary<Op::Less>>,     &make_binary<Binary<Op::LessOrEqual>>,
      &make_binary<Binary<Op::Greater>>,  &make_binary<Binary<Op::GreaterOrEqual>>,
      &make_binary<Binary<Op::In>>,       &make_binary<Binary<Op::NotIn>>,
      &make_binary<Assignment>,           &make_binary<Update<Op::Add>>,
      &make_binary<Update<Op::Subtract>>, &make_binary<Update<Op::Multiply>>,
      &make_binary<Update<Op::Divide>>,
  };
  return makers.at(static_cast<std::size_t>(binary.op()))(translator, binary);
}

} // namespace quoin::eval
