#pragma once

#include <quoin/scope.h>

namespace quoin::plugins {

/// Symbols kept as text, so that they cost nothing until one is asked for.
///
/// A symbol starts a line with its name, and indented lines continue it. Each further word is a
/// variant, `modifiers=text`, in which `\u{..}` stands for a code point. A dot in a name puts the
/// symbol in a module. A `+` before a variant says that Typst 0.15 added it, and a `-` that it
/// dropped it.
struct SymbolTable {
  std::string_view text;
  bool has_deprecations = false;

  /// Supplies the names that start with `prefix`, without it.
  Scope::Supplier supplier(const std::string& prefix = {}) const;
};

} // namespace quoin::plugins
