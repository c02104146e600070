// Selectors that look at an element's surroundings. An element that a `within` asks for leaves a
// count in the styles, which reaches all that is inside of it, however late that is realized.

#include "kernel/content/builtin.h"
#include "kernel/content/lifecycle.h"
#include "kernel/realize/realizer.h"

#include <quoin/support/show_rules.h>

namespace quoin {
namespace {

Id ancestry_field(const Selector& ancestor) { return Id(concat(ancestor.hash())); }

std::int64_t count_ancestors(const Selector& ancestor, const StyleChain& styles) {
  const Value count = styles.get_stored(ancestry::element, ancestry_field(ancestor));
  return count.is_none() ? 0 : count.as_int();
}

} // namespace

Styles ancestry_of(const Content& realized) {
  const StyleChain* chain = adopted_styles(realized);
  Styles marks = chain != nullptr ? chain->suffix(0) : Styles();
  std::erase_if(marks.edit(), [](const Style& style) {
    return !style.is_property() || style.element != ancestry::element;
  });
  return marks;
}

bool Realizer::matches(const Selector& selector, const Content& content,
                       const StyleChain& styles) const {
  const auto picks = [&](const Selector& operand) { return matches(operand, content, styles); };
  const std::span<const Selector> operands = selector->operands;
  switch (selector->form) {
  case Selector::Form::Or: return std::ranges::any_of(operands, picks);
  case Selector::Form::And: return std::ranges::all_of(operands, picks);
  case Selector::Form::Follows:
    return picks(operands[0]) && is_preceded_by(operands[1], content, styles);
  case Selector::Form::Within: {
    // Once prepared, an element stands under its own styles.
    const bool is_prepared = lifecycle_of(content) != nullptr && lifecycle_of(content)->prepared;
    return picks(operands[0]) &&
           count_ancestors(operands[1], styles) > (is_prepared && picks(operands[1]) ? 1 : 0);
  }
  default: return selector.matches(content, library_, &styles);
  }
}

bool Realizer::is_preceded_by(const Selector& sibling, const Content& content,
                              const StyleChain& styles) const {
  // A list or paragraph before a block is still an open group, which is named after its element.
  const Id open_group = groups_.empty() ? Id() : Id(groups_.front().rule->name);
  if (open_group && sibling->element == open_group && !sibling->fields) {
    return library_.element(content.element()).traits().group != open_group;
  }
  ++looks_back_;
  return previous_ && sibling.matches(*previous_, library_, &styles);
}

void Realizer::mark_ancestry(const Selector& selector, const Content& content,
                             const StyleChain& styles, Styles& marks) const {
  if (selector->form == Selector::Form::Within && matches(selector->operands[1], content, styles)) {
    marks.set_stored(ancestry::element, ancestry_field(selector->operands[1]),
                     count_ancestors(selector->operands[1], styles) + 1);
  }
  for (const Selector& operand : selector->operands) {
    mark_ancestry(operand, content, styles, marks);
  }
}

} // namespace quoin
