#include "kernel/introspect/introspector.h"

#include <algorithm>
#include <quoin/support/spelling.h>

namespace quoin {
namespace {

using Rank = Introspector::Rank;
using Ranks = Introspector::Ranks;
using Form = Selector::Form;

Ranks listed(const HashMap<std::vector<Rank>>& lists, Hash key) {
  const std::vector<Rank>* list = lists.find(key);
  return list != nullptr ? Ranks(*list) : Ranks();
}

/// A boundary is mostly `here()`, so such selectors are too many to keep their results.
bool is_bounded(const Selector& selector) {
  return selector->form == Form::Before || selector->form == Form::After;
}

} // namespace

Ranks Introspector::select(const Selector& selector) {
  if (selector->form == Form::Label) {
    return listed(by_label_, Str::of(selector->subject).hash());
  }
  if (selector->form == Form::Element && !selector->fields) {
    return listed(by_element_, selector->element.hash());
  }
  if (selector->form == Form::Location) {
    const Rank* rank = by_location_.find(unbox<Location>(selector->subject)->hash());
    return {rank, rank != nullptr ? 1U : 0U};
  }
  if (is_bounded(selector)) {
    return select_bounded(selector);
  }
  static constexpr Id computation("ranks");
  return derive<std::vector<Rank>>(hash_all(computation, selector),
                                   [&] { return compute_selection(selector); });
}

Ranks Introspector::select_bounded(const Selector& selector) {
  const Ranks all = select(selector->operands[0]);
  const Ranks boundary = select(selector->operands[1]);
  if (boundary.empty()) {
    return all;
  }
  const bool is_before = selector->form == Form::Before;
  const auto split = is_before == selector->inclusive
                         ? std::ranges::upper_bound(all, boundary.front())
                         : std::ranges::lower_bound(all, boundary.front());
  return is_before ? Ranks(all.begin(), split) : Ranks(split, all.end());
}

std::vector<Rank> Introspector::compute_selection(const Selector& selector) {
  std::vector<Rank> result;
  if (selector->form == Form::Element) {
    std::ranges::copy_if(listed(by_element_, selector->element.hash()), std::back_inserter(result),
                         [&](Rank rank) { return selector.matches(element(rank), *library_); });
  }
  for (const Selector& operand : selector->operands) {
    const Ranks ranks = select(operand);
    if (selector->form == Form::Or || &operand == selector->operands.data()) {
      std::vector<Rank> merged;
      std::ranges::set_union(result, ranks, std::back_inserter(merged));
      result = std::move(merged);
    } else {
      std::erase_if(result, [&](Rank rank) { return !is_related(rank, selector->form, ranks); });
    }
  }
  return result;
}

bool Introspector::is_related(Rank rank, Form form, Ranks others) const {
  if (form == Form::Within) {
    do {
      rank = entries_[rank].parent;
    } while (rank != unknown && !std::ranges::binary_search(others, rank));
    return rank != unknown;
  }
  return std::ranges::binary_search(others,
                                    form == Form::Follows ? entries_[rank].predecessor : rank);
}

Array Introspector::query(const Selector& selector) {
  const auto collect = [&] {
    const Ranks ranks = select(selector);
    Array elements = Array::with_capacity(ranks.size());
    for (const Rank rank : ranks) {
      elements.push(element(rank));
    }
    return elements;
  };
  static constexpr Id computation("elements");
  return is_bounded(selector) ? collect() : derive<Array>(hash_all(computation, selector), collect);
}

const Content& Introspector::only_match(const Selector& selector) {
  const Ranks ranks = select(selector);
  if (ranks.size() == 1) {
    return element(ranks.front());
  }
  const bool is_label = selector->form == Selector::Form::Label;
  const std::string subject =
      concat(is_label ? "the label `" : "the selector `", selector.repr(*library_), '`');
  if (!ranks.empty()) {
    throw Error(concat(subject, is_label ? " occurs " : " matches ", ranks.size(),
                       " times in the document, and must do so once"));
  }
  Error error(concat(subject, is_label ? " does not exist in the document"
                                       : " matches nothing in the document"));
  throw is_label ? suggest(std::move(error), selector->subject.as_text(), label_names()) : error;
}

Rank Introspector::rank_of(Location location) const {
  const Rank* rank = by_location_.find(location.hash());
  return rank != nullptr ? *rank : unknown;
}

Position Introspector::position(Location location) const {
  const Rank rank = rank_of(location);
  return rank != unknown ? entries_[rank].position : Position();
}

std::optional<Location> Introspector::nearest_with_key(Hash key, Location anchor) {
  static constexpr Id computation("keys");
  const auto& by_key = derive<HashMap<std::vector<Rank>>>(computation.hash(), [&] {
    HashMap<std::vector<Rank>> lists;
    for (const Keyed& keyed : keys_) {
      if (const Rank rank = rank_of(keyed.location); rank != unknown) {
        std::vector<Rank>& list = lists[keyed.key];
        list.insert(std::ranges::upper_bound(list, rank), rank);
      }
    }
    return lists;
  });
  const Ranks candidates = listed(by_key, key);
  if (candidates.empty()) {
    return std::nullopt;
  }
  const auto next = std::ranges::lower_bound(candidates, rank_of(anchor));
  return element(next != candidates.end() ? *next : candidates.front()).location();
}

const std::vector<std::string>& Introspector::label_names() {
  static constexpr Id computation("labels");
  return derive<std::vector<std::string>>(computation.hash(), [&] {
    std::vector<std::string> names;
    by_label_.for_each([&](const std::vector<Rank>& ranks) {
      names.push_back(element(ranks.front()).label()->name().string());
    });
    return names;
  });
}

std::size_t Introspector::page_count_of(Rank document) const {
  if (document == unknown) {
    return 1;
  }
  const std::size_t* count = page_counts_.find(element(document).location()->hash());
  return count != nullptr ? *count : 1;
}

const Introspector::PageInfo& Introspector::page_at(Location location) const {
  const Rank rank = rank_of(location);
  return pages_[rank != unknown ? entries_[rank].sheet : 0];
}

std::optional<Numbering> Introspector::page_numbering(Location location) const {
  return pages_.empty() ? std::nullopt : page_at(location).numbering;
}

Content Introspector::page_supplement(Location location) const {
  return pages_.empty() ? Content() : page_at(location).supplement;
}

} // namespace quoin
