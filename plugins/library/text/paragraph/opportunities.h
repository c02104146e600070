#pragma once

#include "breaking/hyphenator.h"
#include "breaking/unicode_breaks.h"
#include "paragraph/paragraph.h"

namespace quoin::plugins {

/// Finds where a paragraph's lines may end: by Unicode's rules, inside links, and inside words.
class OpportunityFinder {
public:
  explicit OpportunityFinder(const Library& library) : library_(library) {}

  /// Replaces what `found` holds. The first stands for the paragraph's start, and the last for its
  /// end.
  void find(const Paragraph& paragraph, std::vector<Opportunity>& found);

private:
  struct Scan;

  void hyphenate(Scan& scan, std::size_t start, std::size_t end);
  void divide_word(Scan& scan, std::size_t start, std::size_t end);

  const Library& library_;
  UnicodeBreaks unicode_breaks_;
  std::vector<std::uint32_t> offsets_;
  HashMap<std::unique_ptr<Hyphenator>> hyphenators_;
};

} // namespace quoin::plugins
