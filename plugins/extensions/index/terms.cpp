#include "terms.h"

#include <quoin/library/math.h>
#include <quoin/operators.h>
#include <quoin/services/collation.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

/// With one spelling for the apostrophes, quotes, hyphens and spaces that can be typed in several.
std::string with_plain_marks(std::string_view text) {
  constexpr std::u32string_view typeset = U"’‘ʼ“”‐‑\u00A0\u202F";
  constexpr std::u32string_view plain = U"'''\"\"--  ";
  std::string result;
  for (const char32_t point : to_code_points(text)) {
    const std::size_t index = typeset.find(point);
    append_utf8(result, index != std::u32string_view::npos ? plain[index] : point);
  }
  return result;
}

class TermGatherer {
public:
  TermGatherer(const Library& library, const Locale& locale)
      : library_(library), collation_(library.service<Collation>()), locale_(locale) {}

  void add(const Content& entry) {
    const OneOrMany<Str> sort = entry.get(index_entry::sort).value_or(OneOrMany<Str>());

    Draft* draft = &root_;
    const std::vector<Content> wordings = index_entry::wordings(entry, library_.default_styles());
    for (std::size_t level = 0; level < wordings.size(); ++level) {
      auto [place, is_new] = draft->below.try_emplace(key_of(wordings[level]));
      draft = &place->second;
      if (is_new) {
        draft->term.wording = wordings[level];
      }
      // Fewer keys than levels serve the last levels.
      if (!draft->term.sort && level + sort.size() >= wordings.size()) {
        draft->term.sort = sort[level + sort.size() - wordings.size()].string();
      }
    }

    if (const std::optional<Content> see = entry.get(index_entry::see)) {
      draft->see.try_emplace(key_of(*see), *see);
    } else {
      draft->term.mentions.push_back({*entry.location(), entry.get(index_entry::is_main)});
    }
  }

  std::vector<Term> finish() && { return sort_below(root_); }

private:
  /// By the sort keys of their texts, which composed and decomposed accents share.
  struct Draft {
    Term term;
    std::map<std::string, Content> see;
    std::map<std::string, Draft> below;
  };

  /// Equal for wordings that read the same: emphasis does not count, and the shape of a formula
  /// does.
  std::string key_of(const Content& wording) {
    std::string key = collation_.sort_key(with_plain_marks(wording.plain_text(library_)), locale_);
    wording.traverse([&](const Content& part) {
      key += part.is(equation::element) ? repr(part.get(equation::body), library_) : "";
      return true;
    });
    return key;
  }

  std::vector<Term> sort_below(Draft& parent) {
    std::multimap<std::string, Term> sorted;
    for (auto& [key, draft] : parent.below) {
      Term& term = draft.term;
      term.subterms = sort_below(draft);
      for (const auto& [see_key, see] : draft.see) {
        term.see.push_back(see);
      }
      if (!term.sort) {
        term.sort = with_plain_marks(term.wording.plain_text(library_));
      }
      std::string rank = collation_.sort_key(*term.sort, locale_);
      sorted.emplace(std::move(rank), std::move(term));
    }
    std::vector<Term> terms;
    terms.reserve(sorted.size());
    for (auto& [rank, term] : sorted) {
      terms.push_back(std::move(term));
    }
    return terms;
  }

  const Library& library_;
  Collation& collation_;
  const Locale& locale_;
  Draft root_;
};

} // namespace

std::vector<Term> gather_terms(Engine& engine, const Locale& locale) {
  const Selector entries(index_entry::element);
  // An outline repeats the entries that stand in headings and captions.
  HashMap<bool> is_copy;
  for (const Value& found : engine.query(entries.within(Selector(outline::element)))) {
    is_copy[found.as<Content>().location()->hash()] = true;
  }

  TermGatherer gatherer(engine.library(), locale);
  for (const Value& found : engine.query(entries)) {
    const auto entry = found.as<Content>();
    if (is_copy.find(entry.location()->hash()) == nullptr) {
      gatherer.add(entry);
    }
  }
  return std::move(gatherer).finish();
}

} // namespace quoin::plugins
