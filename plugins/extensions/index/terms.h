#pragma once

#include "elements.h"

namespace quoin::plugins {

/// All entries of one wording.
struct Term {
  struct Mention {
    Location location;
    bool is_main = false;
  };

  Content wording;
  /// What it sorts by: the first `sort` that was given for it, or else its text.
  std::optional<std::string> sort;
  /// In the document's order.
  std::vector<Mention> mentions;
  std::vector<Content> see;
  std::vector<Term> subterms;
};

/// The document's entries, merged and sorted. Each term has its `sort`.
std::vector<Term> gather_terms(Engine& engine, const Locale& locale);

} // namespace quoin::plugins
