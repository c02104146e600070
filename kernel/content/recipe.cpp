#include "kernel/content/recipe.h"

#include <quoin/engine.h>

namespace quoin {
namespace {

using SharedRecipes = Ref<Shared<Recipes>>;

std::uint64_t element_bits(const Selector& selector) {
  std::uint64_t bits =
      selector->form == Selector::Form::Element ? element_bit(selector->element) : 0;
  for (const Selector& operand : selector->operands) {
    bits |= element_bits(operand);
  }
  return bits;
}

void add_recipe(Recipes& recipes, const Ref<const Recipe>& recipe) {
  if (recipe->revokes != 0) {
    ++recipes.revocations;
    std::erase_if(recipes.for_text,
                  [&](const NumberedRecipe& one) { return one.number == recipe->revokes; });
    return;
  }
  const bool is_textual = recipe->selector && (*recipe->selector)->form == Selector::Form::Regex;
  std::vector<NumberedRecipe>& list = is_textual ? recipes.for_text : recipes.for_elements;
  list.insert(list.begin(), {recipe, ++recipes.count});
  recipes.elements |= recipe->selector ? element_bits(*recipe->selector) : 0;
}

/// A link without show rules shares the lists of the chain around it.
const SharedRecipes& shared_recipes(const StyleChain& styles) {
  static constexpr Id key("kernel.recipes");
  return styles.derive<SharedRecipes>(key, [&] {
    if (styles.depth() == 0) {
      return make_ref<Shared<Recipes>>(Recipes());
    }
    const SharedRecipes outer = shared_recipes(styles.outer());
    SharedRecipes result = outer;
    for (const Style& style : styles.innermost()) {
      if (style.recipe) {
        result = result == outer ? make_ref<Shared<Recipes>>(outer->value) : result;
        add_recipe(result->value, style.recipe);
      }
    }
    return result;
  });
}

} // namespace

Content Recipe::apply(Engine& engine, const Context& context, const Content& content) const {
  if (const Styles* styles = std::get_if<Styles>(&transformation)) {
    return content.styled(*styles).spanned(span);
  }
  if (const Content* replacement = std::get_if<Content>(&transformation)) {
    return replacement->spanned(span);
  }
  try {
    const Value result = std::get<Func>(transformation).call(engine, context, {content});
    return Content::display(result, engine.library()).spanned(span);
  } catch (Error& error) {
    error.locate(span);
    for (Diagnostic& diagnostic :
         selector ? std::span(error.diagnostics()) : std::span<Diagnostic>()) {
      const std::string_view name = engine.library().element(content.element()).name();
      diagnostic.trace.push_back(
          {concat("while a show rule was applied to this ", name), content.span()});
    }
    throw;
  }
}

const Recipes& recipes_in(const StyleChain& styles) { return shared_recipes(styles)->value; }

Id subject_of(const Style& style) {
  return style.recipe && style.recipe->selector ? (*style.recipe->selector)->element
                                                : style.element;
}

} // namespace quoin
