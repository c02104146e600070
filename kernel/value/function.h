#pragma once

#include <quoin/function.h>

namespace quoin {

/// The name under which a type's scope holds its constructor. Documents cannot write it.
inline constexpr const char* constructor_name = "#new";

/// The function that calling `callee` runs: itself, a type's constructor or a symbol's function.
/// Throws if there is none.
Func require_function(const Value& callee, const Library& library);
std::optional<Func> find_function(const Value& callee, const Library& library);

} // namespace quoin
