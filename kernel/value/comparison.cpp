#include "kernel/value/descent.h"

#include <quoin/operators.h>
#include <quoin/regex.h>
#include <quoin/scope.h>

#include <algorithm>

namespace quoin {
namespace {

/// Lengths have an order only if both consist of the same one part.
std::partial_ordering order_lengths(Rel left, Rel right) {
  if (left.ratio.is_zero() && right.ratio.is_zero()) {
    if (left.fixed.em.is_zero() && right.fixed.em.is_zero()) {
      return left.fixed.abs <=> right.fixed.abs;
    }
    if (left.fixed.abs.is_zero() && right.fixed.abs.is_zero()) {
      return left.fixed.em <=> right.fixed.em;
    }
  } else if (left.fixed.is_zero() && right.fixed.is_zero()) {
    return left.ratio <=> right.ratio;
  }
  return std::partial_ordering::unordered;
}

std::strong_ordering order_arrays(const Array& left, const Array& right) {
  const Descent step;
  return std::lexicographical_compare_three_way(left.begin(), left.end(), right.begin(),
                                                right.end(), compare);
}

/// Nothing if the types have no order.
std::optional<std::partial_ordering> order(const Value& left, const Value& right) {
  const bool alike = left.kind() == right.kind();
  if (alike) {
    switch (left.kind()) {
    case Kind::Bool:
    case Kind::Int: return left.as_int() <=> right.as_int();
    case Kind::Float:
    case Kind::Angle:
    case Kind::Fraction: return left.as_float() <=> right.as_float();
    case Kind::Str: return left.as_text() <=> right.as_text();
    case Kind::Array: return order_arrays(left.as<Array>(), right.as<Array>());
    default: break;
    }
  }
  if (Cast<double>::accepts(left) && Cast<double>::accepts(right)) {
    return Cast<double>::from_value(left) <=> Cast<double>::from_value(right);
  }
  const bool one_is_relative = left.is(Kind::Relative) || right.is(Kind::Relative);
  if ((alike || one_is_relative) && Cast<Rel>::accepts(left) && Cast<Rel>::accepts(right)) {
    return order_lengths(left.as_relative(), right.as_relative());
  }
  if (left.is(Kind::Object)) {
    return left.as_object().compare(right);
  }
  if (right.is(Kind::Object)) {
    if (const std::optional<std::partial_ordering> reversed = right.as_object().compare(left)) {
      return 0 <=> *reversed;
    }
  }
  return std::nullopt;
}

} // namespace

std::strong_ordering compare(const Value& left, const Value& right) {
  const std::optional<std::partial_ordering> result = order(left, right);
  if (!result) {
    throw Error(concat("cannot compare ", left.type().title, " with ", right.type().title));
  }
  if (*result == std::partial_ordering::unordered) {
    const char* reason = Cast<Rel>::accepts(left)      ? "their units differ"
                         : Cast<double>::accepts(left) ? "one is not a number"
                                                       : "they have no order";
    throw Error(concat("cannot compare these values, because ", reason));
  }
  return *result < 0   ? std::strong_ordering::less
         : *result > 0 ? std::strong_ordering::greater
                       : std::strong_ordering::equal;
}

bool contains(const Value& collection, const Value& item) {
  if (collection.is(Kind::Array)) {
    const Array items = collection.as<Array>();
    return std::find(items.begin(), items.end(), item) != items.end();
  }
  if (item.is(Kind::Str)) {
    switch (collection.kind()) {
    case Kind::Str: return collection.as_text().find(item.as_text()) != std::string_view::npos;
    case Kind::Dict: return collection.as<Dict>().find(Str::of(item)) != nullptr;
    case Kind::Module: return collection.node<Module::Node>().scope.find(Str::of(item)).has_value();
    default: break;
    }
  }
  if (const Regex* regex = unbox<Regex>(item); regex != nullptr && collection.is(Kind::Str)) {
    return regex->find(collection.as_text()).has_value();
  }
  throw Error(concat("cannot look for ", item.type().title, " in ", collection.type().title));
}

} // namespace quoin
