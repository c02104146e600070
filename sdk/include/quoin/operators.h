#pragma once

#include <quoin/value.h>

#include <span>

/// The language's operators and its ways of writing values. Each throws on operands it cannot take.
namespace quoin {

/// What two expressions in a row give: `none` is dropped; text, content and collections are joined.
QUOIN_API Value join(Value left, const Value& right);
/// `+`, `-`, `*` and `/`, and then the unary `-` and `+`.
QUOIN_API Value add(Value left, const Value& right);
QUOIN_API Value subtract(const Value& left, const Value& right);
QUOIN_API Value multiply(const Value& left, const Value& right);
QUOIN_API Value divide(const Value& left, const Value& right);
QUOIN_API Value negate(const Value& operand);
QUOIN_API Value affirm(const Value& operand);
/// The order behind `<`.
QUOIN_API std::strong_ordering compare(const Value& left, const Value& right);
/// The language's `item in collection`.
QUOIN_API bool contains(const Value& collection, const Value& item);

/// The value as `repr` writes it.
QUOIN_API std::string repr(const Value& value, const Library& library);
/// In double quotes, with escapes.
QUOIN_API std::string repr_text(std::string_view text);
QUOIN_API std::string repr_float(double number);
/// Rounded to two places, before `unit`: `1.25pt`.
QUOIN_API std::string repr_quantity(double number, std::string_view unit);
/// Rounded to three places, as a colour's component is.
QUOIN_API std::string repr_component(double number);
QUOIN_API std::string repr_length(Length length);
/// `(a, b)`, with an item a line where that is too long. `trailing_comma` gives `(a,)`.
QUOIN_API std::string repr_list(std::span<const std::string> items, bool trailing_comma = false);
/// For messages: `a`, `a or b`, `a, b, or c`.
QUOIN_API std::string enumerate(std::span<const std::string> items, std::string_view conjunction);

/// A number as it is set in a document, with a true minus sign.
QUOIN_API std::string display_int(std::int64_t number, int base = 10);
QUOIN_API std::string display_float(double number);
/// Rounds half away from zero to `digits` decimal places, which may be negative.
QUOIN_API double round_to(double number, int digits);

} // namespace quoin
