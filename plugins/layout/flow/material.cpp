#include "flow/material.h"

#include "containers.h"
#include "elements.h"
#include "flow/flow.h"

#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

/// How many lines at a paragraph's start and end must stay together.
struct Widows {
  bool guards_start = false;
  bool guards_end = false;

  static Widows in(const Fragment& lines, const StyleChain& styles) {
    if (lines.size() < 2) {
      return {};
    }
    const auto costs = styles.library().service<TextServices>().break_costs(styles);
    return {costs.orphan > Ratio() && !lines[1].empty(),
            costs.widow > Ratio() && !lines[lines.size() - 2].empty()};
  }

  /// The number of lines from `index` on that move as one.
  std::size_t bound_at(std::size_t index, std::size_t count) const {
    if (index == 0 && guards_start) {
      return count == 3 && guards_end ? 3 : 2;
    }
    return guards_end && index >= 2 && index + 2 == count ? 2 : 1;
  }
};

void add_lines(Material& material, Fragment lines, Abs leading, const StyleChain& styles) {
  const Axes<FixedAlign> alignment = styles.resolve(styles.get(align::alignment));
  const Widows widows = Widows::in(lines, styles);
  for (std::size_t index = 0; index < lines.size(); ++index) {
    Abs need = lines[index].height();
    for (std::size_t more = 1; more < widows.bound_at(index, lines.size()); ++more) {
      need = need + leading + lines[index + more].height();
    }
    material.emplace_back(Line{std::move(lines[index]), need, leading, index == 0, alignment});
  }
}

void check_placement(const Placed& placed, bool is_auto) {
  const Span span = placed.source->content.span();
  if (placed.floats && !is_auto && placed.y.value_or(FixedAlign::Center) == FixedAlign::Center) {
    throw Error(span, "a float must be placed at the `top`, at the `bottom` or by `auto`");
  }
  if (!placed.floats && (is_auto || placed.scope == place::Scope::Parent)) {
    throw Error(span, is_auto ? "only a float can be placed by `auto`"
                              : "only a float can have the scope \"parent\"")
        .hint("add `float: true`");
  }
}

class Gatherer {
public:
  Gatherer(Engine& engine, LocatorSequence& locators, Region base, bool has_one_child)
      : engine_(engine), locators_(locators), base_(base), has_one_child_(has_one_child) {}

  void add(const Realized& child) {
    const auto& [content, styles] = child;
    if (content.is(tag::element)) {
      material.emplace_back(&tag_in(content));
    } else if (content.is(par::element)) {
      add_paragraph(content, styles);
    } else if (content.is(block::element)) {
      add_block(child);
    } else if (content.is(v::element)) {
      const bool is_weak = content.get(v::weak, styles);
      add_spacing(content.get(v::amount), is_weak ? Firmness::Weak : Firmness::Rigid, styles);
    } else if (content.is(place::element)) {
      add_placed(child);
    } else if (content.is(placement::flush)) {
      material.emplace_back(FlushFloats());
    } else if (content.is(colbreak::element)) {
      material.emplace_back(ColumnBreak{content.get(colbreak::weak, styles)});
    } else if (content.is(pagebreak::element)) {
      throw Error(content.span(), "a page cannot be broken from inside a container")
          .hint("use `colbreak()` here");
    } else {
      const std::string_view name = engine_.library().element(content.element()).name();
      engine_.warn(content.span(), concat('`', name, "` has no form on a page and was left out"));
    }
  }

  Material material;

private:
  void add_spacing(const Spacing& spacing, Firmness firmness, const StyleChain& styles) {
    if (const Rel* length = std::get_if<Rel>(&spacing)) {
      material.emplace_back(Gap{styles.resolve(*length), firmness});
    } else {
      material.emplace_back(std::get<Fr>(spacing));
    }
  }

  void add_paragraph(const Content& paragraph, const StyleChain& styles) {
    Fragment lines = engine_.library().service<ParagraphLayouter>().layout_paragraph(
        engine_, paragraph, locators_.next(paragraph.span()), styles, base_.size, base_.expand.x,
        place_);
    const Gap spacing{styles.resolve(paragraph.get(par::spacing, styles)),
                      Firmness::ParagraphSpacing};
    material.emplace_back(spacing);
    add_lines(material, std::move(lines), styles.resolve(paragraph.get(par::leading, styles)),
              styles);
    material.emplace_back(spacing);
    place_ = ParagraphPlace::AfterParagraph;
  }

  void add_block_spacing(const Smart<Spacing>& spacing, const StyleChain& styles) {
    if (spacing) {
      add_spacing(*spacing, Firmness::BlockSpacing, styles);
    } else {
      material.emplace_back(
          Gap{styles.resolve(styles.get(par::spacing)), Firmness::ParagraphSpacing});
    }
  }

  void add_block(const Realized& child) {
    const auto& [content, styles] = child;
    const Sizing height = content.get(block::height, styles);
    const Fr* share = height ? std::get_if<Fr>(&*height) : nullptr;
    add_block_spacing(content.get(block::above, styles), styles);
    material.emplace_back(Block{
        .source = &child,
        .locator = locators_.next(content.span()),
        .share = share != nullptr ? std::optional(*share) : std::nullopt,
        .alignment = styles.resolve(styles.get(align::alignment)),
        .is_breakable = share == nullptr && content.get(block::breakable, styles),
        .is_sticky = content.get(block::sticky, styles),
        .is_alone = has_one_child_,
    });
    add_block_spacing(content.get(block::below, styles), styles);
    place_ = ParagraphPlace::AfterOther;
  }

  void add_placed(const Realized& child) {
    const auto& [content, styles] = child;
    const Smart<Alignment> alignment = content.get(place::alignment, styles);
    auto placed = std::make_unique<Placed>(Placed{
        .source = &child,
        .locator = locators_.next(content.span()),
        .x = alignment ? styles.resolve(*alignment).x : FixedAlign::Center,
        .y = alignment && alignment->has_y() ? std::optional(fix(alignment->y)) : std::nullopt,
        .scope = content.get(place::scope, styles),
        .floats = content.get(place::floating, styles),
        .clearance = styles.resolve(content.get(placement::clearance, styles)),
        .shift = {styles.resolve(content.get(placement::dx, styles)),
                  styles.resolve(content.get(placement::dy, styles))},
    });
    check_placement(*placed, alignment.is_auto());
    material.emplace_back(std::move(placed));
  }

  Engine& engine_;
  LocatorSequence& locators_;
  Region base_;
  bool has_one_child_;
  ParagraphPlace place_ = ParagraphPlace::First;
};

} // namespace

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
  if (floats) {
    frame.set_parent({location(), true});
  }
  known = {base, frame};
  return frame;
}

Material gather_blocks(Engine& engine, std::span<const Realized> children,
                       LocatorSequence& locators, Region base) {
  Gatherer gatherer(engine, locators, base, children.size() == 1);
  gatherer.material.reserve(children.size() + 2);
  for (const Realized& child : children) {
    gatherer.add(child);
  }
  return std::move(gatherer.material);
}

Material gather_lines(Engine& engine, std::span<const Realized> children, LocatorSequence& locators,
                      const StyleChain& styles, Region base) {
  // Tags at either end stay outside the lines, so that they keep to the top and the bottom.
  std::size_t start = 0;
  std::size_t end = children.size();
  while (start < end && children[start].content.is(tag::element)) {
    ++start;
  }
  while (end > start && children[end - 1].content.is(tag::element)) {
    --end;
  }
  const std::span<const Realized> inner = children.subspan(start, end - start);
  const StyleChain shared = trunk_styles(inner, styles);
  Fragment lines = engine.library().service<ParagraphLayouter>().layout_inline(
      engine, inner, locators, shared, base.size, base.expand.x);
  Material material;
  material.reserve(lines.size() + children.size() - inner.size());
  for (const Realized& child : children.first(start)) {
    material.emplace_back(&tag_in(child.content));
  }
  add_lines(material, std::move(lines), shared.resolve(shared.get(par::leading)), shared);
  for (const Realized& child : children.subspan(end)) {
    material.emplace_back(&tag_in(child.content));
  }
  return material;
}

} // namespace quoin::plugins
