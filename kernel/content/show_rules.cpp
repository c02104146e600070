#include "kernel/content/recipe.h"

#include <quoin/support/show_rules.h>

#include <algorithm>

namespace quoin {
namespace {

bool names_element(const Selector& selector, Id element) {
  const auto operand_does = [element](const Selector& operand) {
    return names_element(operand, element);
  };
  return selector->element == element || std::ranges::any_of(selector->operands, operand_does);
}

bool any_selector(const StyleChain& styles, Callback<bool(const Selector&)> test) {
  return std::ranges::any_of(recipes_in(styles).for_elements, [&](const NumberedRecipe& rule) {
    return rule.recipe->selector && test(*rule.recipe->selector);
  });
}

} // namespace

Styles make_show_rule(Selector selector, Func transformation, Span span) {
  const Ref<Recipe> recipe = make_ref<Recipe>();
  recipe->selector = std::move(selector);
  recipe->transformation = std::move(transformation);
  recipe->span = span;
  Styles styles;
  styles.push({.recipe = recipe, .span = span});
  return styles;
}

bool has_rule_for(Id element, const StyleChain& styles) {
  return any_selector(
      styles, [element](const Selector& selector) { return names_element(selector, element); });
}

bool may_be_picked(const Content& content, const StyleChain& styles) {
  return any_selector(styles, [&](const Selector& selector) {
    return selector->operands.empty()
               ? selector.matches(content, styles.library(), &styles)
               : content.label() || names_element(selector, content.element());
  });
}

} // namespace quoin
