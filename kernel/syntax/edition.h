#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace quoin::syntax {

/// The form of the language that a text is written in. Each one's value is its year.
enum class Edition : std::uint16_t {
  Of2022 = 2022,
  Of2023 = 2023,
  /// Typst 0.14.
  Of2025 = 2025,
  Current = 2026,
};

constexpr int year_of(Edition edition) { return static_cast<int>(edition); }

/// Whether it is one of those with a grammar and a library of their own.
constexpr bool is_early(Edition edition) { return edition < Edition::Of2025; }

/// Throws unless the name is a year with an edition, or `current`.
Edition edition_named(std::string_view name);

/// What a first line `// edition: NAME` names, if the text has one.
std::optional<std::string_view> declared_edition(std::string_view text);

/// An earlier edition whose own syntax the markup uses, and in which it has no syntax error.
std::optional<Edition> guess_edition(std::string_view markup);

} // namespace quoin::syntax
