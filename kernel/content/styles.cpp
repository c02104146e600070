#include "kernel/content/recipe.h"

#include <algorithm>

namespace quoin {

std::vector<Style>& Styles::edit() {
  if (!node_->is_unique()) {
    node_ = make_ref<Node>(*node_);
  }
  node_->cached_hash = 0;
  return node_->styles;
}

Styles& Styles::set_stored(Id element, Id field, Value stored) {
  push({element, field, std::move(stored)});
  return *this;
}

void Styles::append(const Styles& inner) {
  if (empty()) {
    node_ = inner.node_;
  } else if (!inner.empty()) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): it may be this very list.
    const Styles added = inner;
    std::vector<Style>& styles = edit();
    styles.insert(styles.end(), added.begin(), added.end());
  }
}

bool Styles::has(Id element, Id field) const {
  return std::any_of(begin(), end(), [&](const Style& style) {
    return style.element == element && style.field == field;
  });
}

Hash Styles::hash() const {
  if (node_->cached_hash == 0) {
    Hash result = 1;
    for (const Style& style : *this) {
      const Hash payload = style.recipe ? style.recipe->hash() : style.value.hash();
      result = hash_all(result, style.element, style.field, style.liftable, payload);
    }
    node_->cached_hash = result;
  }
  return node_->cached_hash;
}

} // namespace quoin
