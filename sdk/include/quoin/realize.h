#pragma once

#include <quoin/content.h>

namespace quoin {

class Engine;

/// An element that no show rule changes any more, with the styles in force at it.
struct Realized {
  Content content;
  StyleChain styles;
  Hash hash() const { return hash_all(content, styles); }
};

/// What content is realized for.
enum class Setting : std::uint8_t {
  /// The whole document. Page styles are allowed, and become page breaks around their content.
  Document,
  /// The inside of a container. Content that is all inline is not made a paragraph.
  Container,
  /// The inside of a paragraph.
  Paragraph,
  /// The inside of an equation: no paragraphs, and spaces between any elements are kept.
  Equation,
};

/// What `realize` gives.
struct Realization {
  /// Tags are among them, as `tag` elements.
  std::vector<Realized> children;
  /// For a container: whether its content is all inline.
  bool is_inline = false;
  /// For the document: the set rules on `document`, in order.
  Styles document_styles;
  /// For the document: the first top-level rule's `text.lang` and `text.region`, where set.
  Styles locale_styles;
};

/// Applies show rules and grouping rules until only elements remain that layout knows.
QUOIN_API Realization realize(Engine& engine, Setting setting, const Content& content,
                              LocatorSequence& locators, const StyleChain& styles);

/// Collects neighbouring elements into one, such as items into a list. An element joins a rule with
/// `Element::grouped_by`; spaces between members, and tags, do not end a group.
struct GroupingRule {
  /// What `Element::grouped_by` calls it.
  Name name;
  /// A group of higher priority can form inside one of lower priority. Paragraphs have 1, lists and
  /// citations 2; the kernel's own runs of text have 3.
  int priority = 2;
  /// Whether tags stay among the members, or follow the group.
  bool keeps_tags = false;
  /// Whether paragraph breaks between members are part of the group.
  bool spans_parbreaks = false;
  /// A set rule on one of these elements ends the group.
  std::vector<Id> interrupted_by;
  /// Makes the group's element. It is realized under `trunk`, the styles that the members share.
  Content (*finish)(Engine& engine, std::span<const Realized> members,
                    const StyleChain& trunk) = nullptr;
};

/// The name of the rule that collects inline elements into paragraphs. Realization collapses the
/// spaces among its members first.
inline constexpr Name paragraph_grouping{"par"};

/// The styles that all of `children` share, tags aside; `fallback` if there are none.
QUOIN_API StyleChain trunk_styles(std::span<const Realized> children, const StyleChain& fallback);
/// Turns realized children back into content that gives the same under `trunk`.
QUOIN_API Content repack(std::span<const Realized> children, const StyleChain& trunk);
/// The first span among `children` that points somewhere.
QUOIN_API Span first_span(std::span<const Realized> children);

} // namespace quoin
