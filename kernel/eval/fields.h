#pragma once

#include "kernel/eval/expr.h"

namespace quoin::eval {

/// A module's member that all editions share, and whose use gives no warning; otherwise nothing.
std::optional<Value> plain_member(const Value& target, const Str& name);
/// `target.name`, or an error at `span`. A deprecated one gives a warning.
Value get_field(Runtime& runtime, const Value& target, const Str& name, Span span,
                syntax::Edition edition);

/// Nothing if there is no such field.
std::optional<Binding> find_field(const Value& target, const Str& name, const Library& library,
                                  syntax::Edition edition);

/// A definition of a module, type or function; nothing if the edition has none of this name.
std::optional<Binding> find_member(const Value& owner, const Str& name, const Library& library,
                                   syntax::Edition edition);

/// For a type that has taken over the name of an element, that element's function, with a warning.
/// Any other value stays as it is.
Value as_element(Runtime& runtime, Value value, Span span);

/// The definitions of a module, type or function; null for what has none.
const Scope* scope_of(const Value& value, const Library& library);
/// Those that an edition has, listed or not.
std::vector<Binding> bindings_of(const Value& value, const Library& library,
                                 syntax::Edition edition);
/// The same as a dictionary.
Dict definitions_of(const Value& value, const Library& library,
                    syntax::Edition edition = syntax::Edition::Current);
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
