#pragma once

#include "csl/renderer.h"

namespace quoin::csl {

enum class CiteForm : std::uint8_t { Normal, Prose, Full, Author, Year };
constexpr auto choices(CiteForm /*form*/) {
  return std::array{"normal", "prose", "full", "author", "year"};
}

struct Cite {
  /// The index of its work.
  std::size_t work = 0;
  /// Nothing for one that only puts the work into the bibliography.
  std::optional<CiteForm> form;
  /// Equal for equal supplements.
  std::optional<Hash> supplement;
};

/// Neighbouring cites, which are written together.
struct Citation {
  std::vector<Cite> cites;
  Setup setup;
  /// The number of the footnote that it is or stands in; 0 if that is not known.
  std::size_t note = 0;
};

/// An entry of the bibliography.
struct Reference {
  std::size_t work = 0;
  /// Its first field, where the style sets that apart.
  Text label;
  Text body;
};

struct Processed {
  std::vector<Text> citations;
  std::vector<Reference> references;
};

/// Writes a document's citations, which are in order, and its bibliography. `works` are in the
/// order in which they are first cited. The style of `setup` must have a bibliography. Earlier
/// bibliographies have used the first `taken` numbers.
Processed process(std::span<const Item* const> works, std::span<const Citation> citations,
                  const Setup& setup, std::size_t taken = 0);

/// Writes one citation. `subjects` are those of its cites, and `fallback` writes what the
/// citation's own style has no layout for.
Text write_citation(const Citation& citation, std::vector<Subject> subjects, const Setup& fallback);

} // namespace quoin::csl
