#include "flow/material.h"

#include "containers.h"
#include "flow/flow.h"
#include <quoin/support/relocation.h>

namespace quoin::plugins {

Frame Block::layout_whole(Engine& engine, Region region) const {
  region.expand.y = region.expand.y && is_alone;
  static constexpr Id computation("whole block");
  return engine.memoize<Frame>(hash_all(computation, *source, locator, region), [&] {
    const auto layout = [&](const StyleChain& styles) -> Fragment {
      return {layout_whole_block(engine, source->content, locator, styles, region)};
    };
    return std::move(FrameModifiers::around(source->styles, layout).front());
  });
}

SharedFragment Block::layout_breaking(Engine& engine, Regions regions) const {
  regions.expand.y = regions.expand.y && is_alone;
  static constexpr Id computation("breaking block");
  return engine.memoize<SharedFragment>(hash_all(computation, *source, locator, regions), [&] {
    const auto layout = [&](const StyleChain& styles) {
      return layout_breaking_block(engine, source->content, locator, styles, regions);
    };
    return make_ref<Shared<Fragment>>(FrameModifiers::around(source->styles, layout));
  });
}

Frame Placed::layout(Engine& engine, Size base) const {
  if (known && known->first == base) {
    return known->second;
  }
  const Content& content = source->content;
  const Alignment alignment =
      content.get(place::alignment, source->styles).value_or(Alignment{HAlign::Center});
  const auto layout_body = [&](const StyleChain& styles) -> Fragment {
    return {layout_in_one(engine, content.get(place::body), locator, styles, {base, {}})};
  };
  Frame frame = std::move(
      FrameModifiers::around(source->styles.with(align::alignment, alignment), layout_body)
          .front());
  for (const Tag* owner : owners) {
    frame.push({}, relocation_of(*owner));
  }
  if (floats) {
    frame.set_parent({location(), true});
  }
  known = {base, frame};
  return frame;
}

} // namespace quoin::plugins
