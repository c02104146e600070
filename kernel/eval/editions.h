#pragma once

#include "kernel/eval/translator.h"

#include <quoin/support/editions.h>

/// Where the earlier editions mean something else by the same tree.
namespace quoin::eval {

inline OldLibrary& old_library(const Runtime& runtime) {
  return runtime.library().service<OldLibrary>();
}

/// Nothing where the name means what it does today.
std::optional<Binding> find_old_global(const Runtime& runtime, const Str& name,
                                       syntax::Edition edition);

/// Makes what a loop goes over give the items that it did in an earlier edition.
ExprPointer with_old_items(ExprPointer iterable, Node pattern);

/// The error for a name that only a later edition has.
Error too_new(const Str& name, syntax::Edition edition);

/// Adds a hint on how to choose the edition.
Error hint_at_edition(Error error, int year);
/// The same, if an earlier edition had this name: see `OldLibrary::year_with`.
Error hint_at_edition(Error error, const Runtime& runtime, std::string_view owner,
                      std::string_view name);

} // namespace quoin::eval
