#include "continuation.h"

#include <quoin/library/layout.h>
#include <quoin/library/pdf.h>
#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

/// What the block lays out. It is never realized itself.
namespace headed {
constexpr Name element{"index-continuation"};
constexpr Field<Content> body{element, "#body"};
constexpr Field<Content> head{element, "#head"};
} // namespace headed

bool draws_something(const Frame& frame) {
  return std::ranges::any_of(frame.items(), [](const Item& item) {
    return item.group() != nullptr ? draws_something(item.group()->frame) : item.tag() == nullptr;
  });
}

Fragment layout_headed(Engine& engine, const Content& element, Locator locator,
                       const StyleChain& styles, const Regions& regions) {
  LocatorSequence locators(locator);
  const Locator body_locator = locators.next(Hash());
  Fragment parts =
      layout_fragment(engine, element.get(headed::body), body_locator, styles, regions);
  if (parts.size() == 1) {
    return parts;
  }

  const auto layout_head = [&] {
    Frame head = layout_frame(engine, element.get(headed::head), locators.next(Hash()), styles,
                              {regions.base(), {regions.expand.x, false}});
    artifact::mark(head, artifact::Purpose::Other);
    return head;
  };
  const Abs taken = layout_head().height() + styles.resolve(styles.get(par::leading));
  std::vector<Abs> backlog(regions.backlog.begin(), regions.backlog.end());
  for (Abs& height : backlog) {
    height -= taken;
  }
  Regions below = regions;
  below.backlog = backlog;
  below.last = regions.last ? std::optional(*regions.last - taken) : std::nullopt;
  parts = layout_fragment(engine, element.get(headed::body), body_locator, styles, below);
  bool has_begun = false;
  for (Frame& part : parts) {
    if (draws_something(part) && std::exchange(has_begun, true)) {
      Frame whole = layout_head();
      whole.set_size({part.width().max(whole.width()), taken + part.height()});
      whole.push_frame({{}, taken}, std::move(part));
      part = std::move(whole);
    }
  }
  return parts;
}

} // namespace

Content with_continued_head(const Content& body, const Content& head, const StyleChain& styles) {
  const Spacing leading = Rel(styles.get(par::leading));
  return block::of(Content(headed::element, body.span(), 2)
                       .with(headed::body, body)
                       .with(headed::head, head),
                   layout_headed)
      .with(block::above, leading)
      .with(block::below, leading)
      .with(block::breakable, true);
}

} // namespace quoin::plugins
