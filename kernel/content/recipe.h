#pragma once

#include <quoin/function.h>
#include <quoin/selector.h>

namespace quoin {

/// A show rule, or the mark that switches one off for the text that it produced.
struct Recipe final : Counted {
  using Transformation = std::variant<Content, Func, Styles>;

  /// Nothing for a rule that takes all that follows it.
  std::optional<Selector> selector;
  Transformation transformation;
  Span span;
  /// If not zero, this is no rule: it revokes the one of that number.
  std::uint32_t revokes = 0;

  Content apply(Engine& engine, const Context& context, const Content& content) const;
  Hash hash() const { return hash_all(selector, transformation, span, revokes); }
};

/// A show rule in force. Numbers count from 1 at the outermost rule.
struct NumberedRecipe {
  Ref<const Recipe> recipe;
  std::uint32_t number = 0;
};

constexpr std::uint64_t element_bit(Id element) {
  return std::uint64_t{1} << (element.number() % 64);
}

/// The show rules of a style chain, innermost first.
struct Recipes {
  std::vector<NumberedRecipe> for_elements;
  /// Those that are not revoked.
  std::vector<NumberedRecipe> for_text;
  std::uint32_t count = 0;
  std::uint32_t revocations = 0;
  /// Has the `element_bit` of each element that a rule might pick without a label on it.
  std::uint64_t elements = 0;
};

/// Valid as long as `styles`.
const Recipes& recipes_in(const StyleChain& styles);

/// The element that a style is about, if there is one.
Id subject_of(const Style& style);

} // namespace quoin
