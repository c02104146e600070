#include "kernel/content/resolved_styles.h"

#include <quoin/library/text.h>
#include <quoin/limits.h>

#include <algorithm>

namespace quoin {
namespace {

Hash property_key(Id element, Id field) { return element.hash() << 32 | field.hash(); }

bool is_written_right_to_left(std::string_view language) {
  constexpr std::array<std::string_view, 11> languages{"ar", "dv", "fa", "he", "ks", "pa",
                                                       "ps", "sd", "ug", "ur", "yi"};
  return std::ranges::find(languages, language) != languages.end();
}

} // namespace

ResolvedStyles& ResolvedStyles::of(const StyleChain& chain) {
  const StyleChain::Link& link = *chain.link_;
  if (!link.resolved) {
    HashMap<Ref<ResolvedStyles>>& siblings = of(chain.outer()).extensions;
    if (siblings.size() >= limits::cached_style_chains) {
      siblings.clear();
    }
    Ref<ResolvedStyles>& shared = siblings[link.hash];
    if (!shared) {
      shared = make_ref<ResolvedStyles>();
    }
    link.resolved = shared;
  }
  return *link.resolved;
}

const ResolvedStyles::Property& ResolvedStyles::property(const StyleChain& chain, Id element,
                                                         Id field) {
  ResolvedStyles& table = of(chain);
  const Hash key = property_key(element, field);
  if (const Property* known = table.properties.find(key)) {
    return *known;
  }
  Property result;
  if (chain.depth() == 0) {
    result.info = chain.library().element(element).field(field);
    result.value = result.info != nullptr ? result.info->default_value : Value();
  } else {
    result = property(chain.outer(), element, field);
    const bool folds = result.info != nullptr && result.info->fold != nullptr;
    for (const Style& style : chain.innermost()) {
      if (style.element == element && style.field == field) {
        result.value = folds ? result.info->fold(style.value, result.value) : style.value;
      }
    }
  }
  return table.properties[key] = std::move(result);
}

Hash ResolvedStyles::hash_of_fields(const StyleChain& chain, Id element) {
  ResolvedStyles& table = of(chain);
  if (const Hash* known = table.field_hashes.find(element.hash())) {
    return *known;
  }
  const Styles& innermost = chain.innermost();
  const auto is_relevant = [&](const Style& style) { return style.element == element; };
  Hash result = 0;
  if (chain.depth() > 0 && std::none_of(innermost.begin(), innermost.end(), is_relevant)) {
    result = hash_of_fields(chain.outer(), element);
  } else {
    for (const FieldInfo& field : chain.library().element(element).fields()) {
      result =
          field.is_settable() ? mix(result, chain.get_stored(element, field.name).hash()) : result;
    }
  }
  return table.field_hashes[element.hash()] = result;
}

StyleChain::StyleChain(const Library& library) {
  Ref<Link> root = make_ref<Link>();
  root->library = &library;
  root->resolved = make_ref<ResolvedStyles>();
  link_ = std::move(root);
}

StyleChain StyleChain::with(const Styles& inner) const {
  if (inner.empty()) {
    return *this;
  }
  Ref<Link> link = make_ref<Link>(*link_);
  link->outer = link_;
  link->styles = inner;
  link->depth += 1;
  link->hash = mix(link_->hash, inner.hash());
  link->resolved = nullptr;
  return StyleChain(std::move(link));
}

Value StyleChain::get_stored(Id element, Id field) const {
  return ResolvedStyles::property(*this, element, field).value;
}

bool StyleChain::has(Id element, Id field) const {
  if (depth() == 0) {
    return false;
  }
  ResolvedStyles& table = ResolvedStyles::of(*this);
  const Hash key = property_key(element, field);
  if (const bool* known = table.presence.find(key)) {
    return *known;
  }
  const bool is_set = innermost().has(element, field) || outer().has(element, field);
  return table.presence[key] = is_set;
}

Abs StyleChain::font_size() const {
  ResolvedStyles& table = ResolvedStyles::of(*this);
  if (!table.font_size) {
    const std::int64_t level = get(text::script_level);
    const Ratio scale =
        level == 0 ? Ratio(1) : get(level == 1 ? text::script_scale : text::script_script_scale);
    table.font_size = get(text::size).abs * scale.raw();
  }
  return *table.font_size;
}

Dir StyleChain::text_dir() const {
  ResolvedStyles& table = ResolvedStyles::of(*this);
  if (!table.text_dir) {
    table.text_dir =
        get(text::dir).value_or(is_written_right_to_left(get(text::lang)) ? Dir::Rtl : Dir::Ltr);
  }
  return *table.text_dir;
}

const Counted& StyleChain::derive_erased(Id key, Callback<Ref<const Counted>()> compute) const {
  ResolvedStyles& table = ResolvedStyles::of(*this);
  if (const Ref<const Counted>* known = table.derived.find(key.hash())) {
    return **known;
  }
  Ref<const Counted> result = compute();
  return *(table.derived[key.hash()] = std::move(result));
}

Styles StyleChain::suffix(std::size_t outer_depth) const {
  if (depth() <= outer_depth) {
    return {};
  }
  if (depth() == outer_depth + 1) {
    return innermost();
  }
  Styles result = outer().suffix(outer_depth);
  result.append(innermost());
  return result;
}

StyleChain StyleChain::trunk(const StyleChain& other) const {
  const Ref<const Link>* mine = &link_;
  const Ref<const Link>* theirs = &other.link_;
  while (*mine != *theirs && ((*mine)->depth > 0 || (*theirs)->depth > 0)) {
    const Ref<const Link>*& deeper = (*mine)->depth >= (*theirs)->depth ? mine : theirs;
    deeper = &(*deeper)->outer;
  }
  return StyleChain(*mine);
}

} // namespace quoin
