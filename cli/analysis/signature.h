#pragma once

#include "kernel/syntax/ast.h"

#include <quoin/function.h>

namespace quoin {

/// What can be said of a function's parameters without calling it.
struct Signature {
  /// The positional ones that must be given.
  std::vector<std::string> required;
  /// Nothing for any number.
  std::optional<std::size_t> most_positional;
  /// Nothing for any names.
  std::optional<std::vector<std::string>> named;

  static Signature of_closure(ast::Closure closure);
  static Signature of_function(const Func& function);
  static Signature of_set_rule(const Element& element);

  /// The first way in which the arguments of the call at `call`, an `Args` node, cannot fit.
  std::optional<Error> misfit(Span call, syntax::Node arguments) const;
};

} // namespace quoin
