#pragma once

#include <quoin/engine.h>

/// What names and functions mean, by the edition of the file that uses them.
namespace quoin {

/// The year of the edition that follows Typst 0.15, for `Binding::since` and its like.
inline constexpr int year_of_0_15 = 2026;

/// A member of a type that has taken over the name of an element: that element's function. Earlier
/// editions get it under the name, and later ones where only an element will do.
inline constexpr const char* former_element = "#element";

/// For a name that Typst 0.14 warned of and 0.15 dropped. It keeps working, with the warning.
inline void withdraw_deprecated(Binding& binding, const char* warning) {
  binding.deprecation = warning;
  binding.withdraw_in(year_of_0_15, warning);
}

/// The year of the edition in which the text at `span` is written; the main file's for no text.
QUOIN_API int edition_at(Engine& engine, Span span);

/// Whether the call is written in the language of Typst 0.15 or a later one.
inline bool is_since_0_15(const Call& call) {
  return edition_at(call.engine, call.span()) >= year_of_0_15;
}

/// What a name means in an edition; nothing if it is unknown there.
QUOIN_API std::optional<Binding> in_edition(std::optional<Binding> binding, int year,
                                            const Library& library);

/// Whether documents find the name when they look through its module.
QUOIN_API bool is_listed(const Binding& binding, const Library& library);

/// The innermost call that is running, or element that is being shown.
QUOIN_API Span running_at(Engine& engine);

} // namespace quoin
