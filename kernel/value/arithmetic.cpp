#include <quoin/content.h>
#include <quoin/function.h>
#include <quoin/limits.h>
#include <quoin/operators.h>

namespace quoin {
namespace {

bool is_number(const Value& value) { return value.is(Kind::Int) || value.is(Kind::Float); }
double number(const Value& value) { return Cast<double>::from_value(value); }

[[noreturn]] void overflow() { throw Error("the result is too large for an integer"); }

/// Offers the operation to operands of plugins' types, and otherwise fails.
Value delegate(Operator op, const Value& left, const Value& right, const char* verb,
               const char* preposition) {
  for (const Value* operand : {&left, &right}) {
    if (operand->is(Kind::Object)) {
      if (std::optional<Value> result = operand->as_object().operate(op, left, right)) {
        return *std::move(result);
      }
    }
  }
  const bool swapped = op == Operator::Subtract;
  throw Error(concat("cannot ", verb, ' ', (swapped ? right : left).type().title, ' ', preposition,
                     ' ', (swapped ? left : right).type().title));
}

/// Joins two values that are sequences of something, in place if `left` is not shared.
bool concatenate(Value& left, const Value& right) {
  if (right.is_none()) {
    return true;
  }
  if (left.is_none()) {
    left = right;
  } else if (Cast<Str>::accepts(left) && Cast<Str>::accepts(right)) {
    Str text = left.is(Kind::Str) ? Str::of(std::move(left)) : Cast<Str>::from_value(left);
    text.append(Cast<Str>::from_value(right));
    left = std::move(text);
  } else if (Cast<Content>::accepts(left) && Cast<Content>::accepts(right)) {
    Content content = left.is(Kind::Content) ? std::move(left).as<Content>() : cast<Content>(left);
    left = std::move(content) + Cast<Content>::from_value(right);
  } else if (left.is(Kind::Array) && right.is(Kind::Array)) {
    Array array = std::move(left).as<Array>();
    array.append(right.as<Array>());
    left = std::move(array);
  } else if (left.is(Kind::Dict) && right.is(Kind::Dict)) {
    Dict dict = std::move(left).as<Dict>();
    dict.merge(right.as<Dict>());
    left = std::move(dict);
  } else if (left.is(Kind::Bytes) && right.is(Kind::Bytes)) {
    if (left.as<Bytes>().size() + right.as<Bytes>().size() > limits::string_bytes) {
      throw Error(
          concat("the result would have more than the limit of ", limits::string_bytes, " bytes"));
    }
    left = Bytes(concat(left.as<Bytes>().view(), right.as<Bytes>().view()));
  } else if (std::optional<Value> joined = Args::operate(Operator::Add, left, right)) {
    left = *std::move(joined);
  } else {
    return false;
  }
  return true;
}

/// `left + sign * right` for floats and for quantities with a unit.
std::optional<Value> sum_quantities(const Value& left, const Value& right, double sign) {
  if (is_number(left) && is_number(right)) {
    return Value(number(left) + sign * number(right));
  }
  if (left.kind() == right.kind()) {
    switch (left.kind()) {
    case Kind::Length: return Value(left.as_length() + right.as_length() * sign);
    case Kind::Angle: return Value(left.as_angle() + right.as_angle() * sign);
    case Kind::Ratio: return Value(left.as_ratio() + right.as_ratio() * sign);
    case Kind::Fraction: return Value(left.as_fraction() + right.as_fraction() * sign);
    default: break;
    }
  }
  if (Cast<Rel>::accepts(left) && Cast<Rel>::accepts(right)) {
    return Value(left.as_relative() + right.as_relative() * sign);
  }
  return std::nullopt;
}

/// Applies `change` to a quantity with a unit.
template <class F> std::optional<Value> map_quantity(const Value& value, F change) {
  switch (value.kind()) {
  case Kind::Length: return Value(change(value.as_length()));
  case Kind::Angle: return Value(change(value.as_angle()));
  case Kind::Ratio: return Value(change(value.as_ratio()));
  case Kind::Relative: return Value(change(value.as_relative()));
  case Kind::Fraction: return Value(change(value.as_fraction()));
  default: return std::nullopt;
  }
}

Value combine_alignments(Alignment left, Alignment right) {
  if ((left.has_x() && right.has_x()) || (left.has_y() && right.has_y())) {
    throw Error(concat("cannot add two alignments that are both ",
                       left.has_x() && right.has_x() ? "horizontal" : "vertical"));
  }
  return left.fold(right);
}

/// Throws unless `count` copies of `size` units stay within `limit`.
std::size_t checked_copies(std::int64_t count, std::size_t size, std::size_t limit) {
  const std::size_t copies = cast<Natural>(count);
  if (size > 0 && copies > limit / size) {
    throw Error(concat("repeating this ", count, " times would pass the size limit of ", limit));
  }
  return size > 0 ? copies : 0;
}

std::optional<Value> repeat(const Value& piece, std::int64_t count) {
  if (piece.is(Kind::Str)) {
    std::string text;
    for (auto left = checked_copies(count, piece.as_text().size(), limits::string_bytes); left > 0;
         --left) {
      text += piece.as_text();
    }
    return Value(text);
  }
  if (piece.is(Kind::Array)) {
    const Array items = piece.as<Array>();
    const std::size_t copies = checked_copies(count, items.size(), limits::array_items);
    Array result = Array::with_capacity(copies * items.size());
    for (std::size_t index = 0; index < copies; ++index) {
      result.append(items);
    }
    return Value(std::move(result));
  }
  if (piece.is(Kind::Content)) {
    return Value(Content::sequence(
        std::vector(checked_copies(count, 1, limits::array_items), piece.as<Content>())));
  }
  return std::nullopt;
}

std::optional<Value> scale(const Value& subject, const Value& factor) {
  if (is_number(factor) || factor.is(Kind::Ratio)) {
    const double by = is_number(factor) ? number(factor) : factor.as_ratio().raw();
    if (std::optional<Value> scaled =
            map_quantity(subject, [by](auto quantity) { return quantity * by; })) {
      return scaled;
    }
  }
  return factor.is(Kind::Int) ? repeat(subject, factor.as_int()) : std::nullopt;
}

bool is_zero(const Value& value) {
  switch (value.kind()) {
  case Kind::Int: return value.as_int() == 0;
  case Kind::Float:
  case Kind::Angle:
  case Kind::Fraction: return value.as_float() == 0;
  default: return Cast<Rel>::accepts(value) && value.as_relative().is_zero();
  }
}

/// Lengths divide only if both consist of the same one part.
double divide_lengths(Rel left, Rel right) {
  if (left.ratio.is_zero() && right.ratio.is_zero()) {
    if (left.fixed.abs.is_zero() && right.fixed.abs.is_zero()) {
      return left.fixed.em / right.fixed.em;
    }
    if (left.fixed.em.is_zero() && right.fixed.em.is_zero()) {
      return left.fixed.abs / right.fixed.abs;
    }
  } else if (left.fixed.is_zero() && right.fixed.is_zero()) {
    return left.ratio / right.ratio;
  }
  throw Error("cannot divide lengths of different units")
      .hint("in a context, `length.to-absolute()` turns `em` into points");
}

} // namespace

Value join(Value left, const Value& right) {
  if (!concatenate(left, right)) {
    throw Error(concat("cannot join ", left.type().title, " with ", right.type().title));
  }
  return left;
}

Value add(Value left, const Value& right) {
  if (left.is(Kind::Int) && right.is(Kind::Int)) {
    std::int64_t sum = 0;
    if (__builtin_add_overflow(left.as_int(), right.as_int(), &sum)) {
      overflow();
    }
    return sum;
  }
  if (std::optional<Value> sum = sum_quantities(left, right, 1)) {
    return *std::move(sum);
  }
  if (left.is(Kind::Alignment) && right.is(Kind::Alignment)) {
    return combine_alignments(left.as_alignment(), right.as_alignment());
  }
  if (concatenate(left, right)) {
    return left;
  }
  return delegate(Operator::Add, left, right, "add", "and");
}

Value subtract(const Value& left, const Value& right) {
  if (left.is(Kind::Int) && right.is(Kind::Int)) {
    std::int64_t difference = 0;
    if (__builtin_sub_overflow(left.as_int(), right.as_int(), &difference)) {
      overflow();
    }
    return difference;
  }
  if (std::optional<Value> difference = sum_quantities(left, right, -1)) {
    return *std::move(difference);
  }
  return delegate(Operator::Subtract, left, right, "subtract", "from");
}

Value multiply(const Value& left, const Value& right) {
  if (left.is(Kind::Int) && right.is(Kind::Int)) {
    std::int64_t product = 0;
    if (__builtin_mul_overflow(left.as_int(), right.as_int(), &product)) {
      overflow();
    }
    return product;
  }
  if (is_number(left) && is_number(right)) {
    return number(left) * number(right);
  }
  if (std::optional<Value> product = scale(left, right)) {
    return *std::move(product);
  }
  if (std::optional<Value> product = scale(right, left)) {
    return *std::move(product);
  }
  return delegate(Operator::Multiply, left, right, "multiply", "with");
}

Value divide(const Value& left, const Value& right) {
  if (is_zero(right)) {
    throw Error("cannot divide by zero");
  }
  if (is_number(right)) {
    const double by = number(right);
    if (is_number(left)) {
      return number(left) / by;
    }
    if (std::optional<Value> part =
            map_quantity(left, [by](auto quantity) { return quantity / by; })) {
      return *std::move(part);
    }
  }
  const bool alike = left.kind() == right.kind();
  if (alike && (left.is(Kind::Angle) || left.is(Kind::Fraction))) {
    return left.as_fraction() / right.as_fraction();
  }
  const bool one_is_relative = left.is(Kind::Relative) || right.is(Kind::Relative);
  if ((alike || one_is_relative) && Cast<Rel>::accepts(left) && Cast<Rel>::accepts(right)) {
    return divide_lengths(left.as_relative(), right.as_relative());
  }
  return delegate(Operator::Divide, left, right, "divide", "by");
}

Value negate(const Value& operand) {
  if (operand.is(Kind::Int)) {
    return subtract(0, operand);
  }
  if (operand.is(Kind::Float)) {
    return -operand.as_float();
  }
  std::optional<Value> result = map_quantity(operand, [](auto quantity) { return -quantity; });
  if (operand.is(Kind::Object)) {
    result = operand.as_object().operate(Operator::Negate, operand, {});
  }
  if (!result) {
    throw Error(concat("cannot apply unary `-` to ", operand.type().title));
  }
  return *std::move(result);
}

Value affirm(const Value& operand) {
  std::optional<Value> result = map_quantity(operand, [](auto quantity) { return quantity; });
  if (is_number(operand)) {
    result = operand;
  } else if (operand.is(Kind::Object)) {
    result = operand.as_object().operate(Operator::Affirm, operand, {});
  }
  if (!result) {
    throw Error(concat("cannot apply unary `+` to ", operand.type().title));
  }
  return *std::move(result);
}

} // namespace quoin
