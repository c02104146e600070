#pragma once

#include "kernel/eval/expr.h"

namespace quoin::eval {

/// `target.name`, or an error at `span`. A deprecated one gives a warning.
Value get_field(Runtime& runtime, const Value& target, const Str& name, Span span);
/// Nothing if there is no such field.
std::optional<Binding> find_field(const Value& target, const Str& name, const Library& library);
/// The definitions of a module, type or function; null for what has none.
const Scope* scope_of(const Value& value, const Library& library);
/// The same as a dictionary.
Dict definitions_of(const Value& value, const Library& library);
std::vector<std::string> member_names(const Scope& scope);

/// Runs `change` on the handle inside `value`, which stays as unshared as it is.
template <Handle T, class F> decltype(auto) edit_in_place(Value& value, const F& change) {
  struct Loan {
    Value& owner;
    T handle;
    ~Loan() { owner = std::move(handle); }
  } loan{value, std::move(value).as<T>()};
  return change(loan.handle);
}
template <class F> decltype(auto) edit_dict(Value& value, const F& change) {
  return edit_in_place<Dict>(value, change);
}
template <class F> decltype(auto) edit_array(Value& value, const F& change) {
  return edit_in_place<Array>(value, change);
}

/// The error for a key that a dictionary lacks.
Error missing_key(const Dict& dict, const Str& key);

} // namespace quoin::eval
