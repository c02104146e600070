#pragma once

#include "grammar.h"

namespace quoin::plugins {

/// Finds a grammar by its scope or name; null if there is none.
using GrammarFinder = Callback<const Grammar*(std::string_view key)>;
/// Takes the text's next stretch by where it ends, with its scopes from the outermost on.
using ScopeVisitor = Callback<void(std::size_t end, std::span<const std::string_view> scopes)>;

/// Visits all of `text`, in order. `before_line` may end that by throwing.
void scan_scopes(const Grammar& grammar, std::string_view text, GrammarFinder find,
                 ScopeVisitor visit, Callback<void()> before_line);

} // namespace quoin::plugins
