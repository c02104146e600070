#pragma once

#include <quoin/registry.h>

namespace quoin {

/// What a `context` expression evaluates to.
namespace contextual {
inline constexpr Name element{"context"};
inline constexpr Field<Func> body{element, "#body"};
} // namespace contextual

/// Its properties count the ancestors that `within` selectors ask for.
namespace ancestry {
inline constexpr Name element{"ancestry"};
} // namespace ancestry

/// Declares the elements that evaluation and realization themselves need.
void declare_builtin_elements(Registry& registry);

} // namespace quoin
