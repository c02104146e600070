#include <quoin/operators.h>
#include <quoin/symbol.h>

#include <algorithm>

namespace quoin {
namespace {

std::vector<std::string_view> split_modifiers(std::string_view joined) {
  std::vector<std::string_view> modifiers;
  while (!joined.empty()) {
    const std::size_t end = std::min(joined.find('.'), joined.size());
    modifiers.push_back(joined.substr(0, end));
    joined.remove_prefix(std::min(end + 1, joined.size()));
  }
  return modifiers;
}

/// The variant's modifiers that are not applied; nothing if it lacks one that is.
std::optional<std::vector<std::string_view>> remaining_modifiers(const Symbol::Variant& variant,
                                                                 const Str& applied) {
  const std::vector<std::string_view> own = split_modifiers(variant.modifiers);
  std::vector<std::string_view> remaining = own;
  for (const std::string_view modifier : split_modifiers(applied)) {
    if (std::ranges::find(own, modifier) == own.end()) {
      return std::nullopt;
    }
    std::erase(remaining, modifier);
  }
  return remaining;
}

std::optional<std::size_t> best_variant(const std::vector<Symbol::Variant>& variants,
                                        const Str& applied) {
  std::optional<std::size_t> best;
  std::pair<bool, std::size_t> lowest;
  for (std::size_t index = 0; index < variants.size(); ++index) {
    const auto remaining = remaining_modifiers(variants[index], applied);
    const std::pair rank(variants[index].is_withdrawn, remaining ? remaining->size() : 0);
    if (remaining && (!best || rank < lowest)) {
      best = index;
      lowest = rank;
    }
  }
  return best;
}

} // namespace

Symbol::Symbol(Str text) : Symbol(std::vector<Variant>{{Str(), std::move(text)}}) {}

Symbol::Symbol(std::vector<Variant> variants)
    : variants_(make_ref<Shared<std::vector<Variant>>>(std::move(variants))),
      chosen_(best_variant(variants_->value, applied_).value_or(0)) {}

const Symbol::Variant& Symbol::chosen() const { return variants_->value[chosen_]; }

std::optional<Symbol> Symbol::modified(std::string_view modifier) const {
  Symbol result = *this;
  result.applied_.append(applied_.empty() ? "" : ".");
  result.applied_.append(modifier);
  const std::optional<std::size_t> best = best_variant(variants_->value, result.applied_);
  if (!best) {
    return std::nullopt;
  }
  result.chosen_ = *best;
  return result;
}

std::string Symbol::repr(const Library& /*library*/) const {
  std::vector<std::string> parts;
  for (const Variant& variant : variants_->value) {
    if (const auto remaining = remaining_modifiers(variant, applied_);
        remaining && (!variant.is_withdrawn || chosen().is_withdrawn)) {
      std::string joined;
      for (const std::string_view modifier : *remaining) {
        joined += concat(joined.empty() ? "" : ".", modifier);
      }
      const std::string text = repr_text(variant.text);
      parts.push_back(joined.empty() ? text : concat('(', repr_text(joined), ", ", text, ')'));
    }
  }
  return "symbol" + repr_list(parts);
}

Hash Symbol::hash() const {
  Hash result = applied_.hash();
  for (const Variant& variant : variants_->value) {
    result = hash_all(result, variant.modifiers, variant.text);
  }
  return result;
}

} // namespace quoin
