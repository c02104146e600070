#pragma once

#include "elements.h"

/// What bullet lists, numbered lists and term lists share. The three have these fields alike.
namespace quoin::plugins {

/// The rule that collects neighbouring items into their list.
GroupingRule item_grouping(Name list, decltype(GroupingRule::finish) finish);
/// Makes a list of `members`, moving each one's own styles into its `fields`.
Content gather_items(Id list, std::span<const Realized> members, const StyleChain& trunk,
                     std::initializer_list<Id> fields);

/// In a list that is not tight, each item holds paragraphs.
inline Content item_body(Content body, const Content& list, const StyleChain& styles) {
  return list.get(list::tight, styles) ? std::move(body) : as_paragraphs(std::move(body));
}
/// The space between the list's items.
Length item_gutter(const Content& list, const StyleChain& styles);
/// A tight list keeps as close to a paragraph before it as its items do to each other.
Content attach_if_tight(Content shown, const Content& list, const StyleChain& styles);

/// A `parse` hook: Typst 0.15 deprecates arrays in place of the items of `enum` and `terms`.
void warn_of_pairs(Call& call, FieldWriter& writer);

} // namespace quoin::plugins
