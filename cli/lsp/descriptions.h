#pragma once

#include "cli/lsp/resolver.h"

namespace quoin::lsp {

struct ParameterInfo {
  std::string name;
  /// As a signature shows it.
  std::string label;
  bool is_named = false;
  bool is_variadic = false;
  std::string documentation;
  /// The types and values that it takes, as messages name them.
  std::vector<std::string> accepted;
};

/// What a reader is told of a function or another value.
struct Description {
  /// A line of code: a signature, a definition or a value.
  std::string heading;
  std::string documentation;
  bool is_callable = false;
  std::vector<ParameterInfo> parameters;

  static Description of(const Workbench& bench, const Meaning& meaning, std::string_view name);
  /// Null if it has none of that name.
  const ParameterInfo* find(std::string_view name) const;
};

} // namespace quoin::lsp
