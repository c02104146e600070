// Operations on lists of realized children.

#include "kernel/realize/realizer.h"

#include <quoin/library/layout.h>
#include <quoin/library/text.h>

#include <algorithm>

namespace quoin {
namespace {

bool swallows_spaces(const Realized& child) {
  if (!child.content.is(h::element)) {
    return child.content.is(linebreak::element) ||
           (!child.content.is(text::element) &&
            child.styles.library().element(child.content.element()).traits().neutral);
  }
  return std::holds_alternative<Fr>(child.content.get(h::amount)) ||
         child.content.get(h::weak, child.styles);
}

} // namespace

void collapse_spaces(std::vector<Realized>& children, std::size_t start) {
  std::size_t kept = start;
  bool allows_space = false;
  // A space that is kept only if something follows to support it.
  std::optional<std::size_t> pending;
  const auto drop_pending = [&] {
    if (pending) {
      std::move(children.data() + *pending + 1, children.data() + kept, children.data() + *pending);
      --kept;
    }
    pending.reset();
    allows_space = false;
  };
  for (std::size_t index = start; index < children.size(); ++index) {
    const Content& content = children[index].content;
    if (content.is(space::element)) {
      if (!std::exchange(allows_space, false)) {
        continue;
      }
      pending = kept;
    } else if (swallows_spaces(children[index])) {
      drop_pending();
    } else if (!content.is(tag::element) && !content.is(h::element)) {
      pending.reset();
      allows_space = true;
    }
    if (kept != index) {
      children[kept] = std::move(children[index]);
    }
    ++kept;
  }
  drop_pending();
  children.erase(children.begin() + static_cast<std::ptrdiff_t>(kept), children.end());
}

StyleChain trunk_styles(std::span<const Realized> children, const StyleChain& fallback) {
  std::optional<StyleChain> trunk;
  for (const Realized& child : children) {
    if (!child.content.is(tag::element) && trunk != child.styles) {
      trunk = trunk ? trunk->trunk(child.styles) : child.styles;
    }
  }
  return trunk.value_or(fallback);
}

Content repack(std::span<const Realized> children, const StyleChain& trunk) {
  std::vector<Content> parts;
  parts.reserve(children.size());
  for (std::size_t index = 0; index < children.size();) {
    const StyleChain& styles = children[index].styles;
    const std::size_t first = parts.size();
    for (; index < children.size() && children[index].styles == styles; ++index) {
      parts.push_back(children[index].content);
    }
    if (styles.depth() > trunk.depth()) {
      Content run =
          Content::sequence(std::span(parts).subspan(first)).styled(styles.suffix(trunk.depth()));
      parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(first), parts.end());
      parts.push_back(std::move(run));
    }
  }
  return Content::sequence(parts);
}

Span first_span(std::span<const Realized> children) {
  const auto found = std::ranges::find_if(
      children, [](const Realized& child) { return !child.content.span().is_detached(); });
  return found != children.end() ? found->content.span() : Span();
}

} // namespace quoin
