#include "flow/gatherer.h"

#include "elements.h"
#include "flow/overflow.h"

#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

/// No text goes beside a picture that leaves it less than this.
constexpr Em narrowest_beside(4);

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

void add_lines(Material& material, Fragment lines, Abs leading, const StyleChain& styles,
               std::size_t first) {
  const Axes<FixedAlign> alignment = styles.resolve(styles.get(align::alignment));
  const Widows widows = Widows::in(lines, styles);
  for (std::size_t index = first; index < lines.size(); ++index) {
    Abs need = lines[index].height();
    for (std::size_t more = 1; more < widows.bound_at(index, lines.size()); ++more) {
      need = need + leading + lines[index + more].height();
    }
    material.emplace_back(
        FlowLine{std::move(lines[index]), need, leading, index == 0, false, alignment});
  }
}

Gap spacing_of(const Realized& paragraph) {
  return {paragraph.styles.resolve(paragraph.content.get(par::spacing, paragraph.styles)),
          Firmness::ParagraphSpacing};
}

Abs leading_of(const Realized& paragraph) {
  return paragraph.styles.resolve(paragraph.content.get(par::leading, paragraph.styles));
}

bool is_fractional(const Smart<Spacing>& spacing) {
  return spacing && std::holds_alternative<Fr>(*spacing);
}

Firmness firmness_of(const Realized& spacing) {
  return spacing.content.get(v::weak, spacing.styles) ? Firmness::Weak : Firmness::Rigid;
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

} // namespace

Fragment SetParagraph::lines(Engine& engine) const {
  const Content& content = source->content;
  return engine.library().service<ParagraphLayouter>().layout_paragraph(
      engine, widths.stages.empty() ? content : content.with(par::line_widths, widths), locator,
      source->styles, region.size, region.expand.x, place);
}

Gatherer::Gatherer(Engine& engine, Region base, std::size_t child_count)
    : engine_(engine), base_(base), has_one_child_(child_count == 1) {
  material_.reserve(child_count + 2);
}

void Gatherer::resume(const Bookmark& bookmark, std::size_t lines_taken,
                      std::vector<Bookmark>& bookmarks) {
  bookmarks_ = &bookmarks;
  has_one_child_ = false;
  child_ = bookmark.child;
  place_ = bookmark.place;
  if (!bookmark.paragraph) {
    return;
  }
  SetParagraph paragraph = *bookmark.paragraph;
  std::vector<LineWidths::Stage>& stages = paragraph.widths.stages;
  if (stages.empty()) {
    stages.push_back({{paragraph.region.size.x}});
  }
  const std::size_t first = bookmark.line + lines_taken;
  stages.back().line_count = first;
  for (const LineWidths::Stage& earlier : std::span(stages).first(stages.size() - 1)) {
    stages.back().line_count -= earlier.line_count;
  }
  stages.push_back({{base_.size.x}});
  add_rest_of(paragraph, paragraph.lines(engine_), first);
}

void Gatherer::add(const Realized& child, Locator locator) {
  ++child_;
  find_float_owners(child);
  if (wrap_ && add_beside(child, locator)) {
    return;
  }
  end_wrap();
  if (bookmarks_ != nullptr) {
    bookmarks_->push_back({material_.size(), child_ - 1, place_});
  }
  add_apart(child, locator);
}

Material Gatherer::finish() && {
  end_wrap();
  if (bookmarks_ != nullptr) {
    bookmarks_->push_back({material_.size(), child_, place_});
  }
  return std::move(material_);
}

void Gatherer::add_apart(const Realized& child, Locator locator) {
  const auto& [content, styles] = child;
  if (content.is(tag::element)) {
    material_.emplace_back(&tag_in(content));
  } else if (content.is(par::element)) {
    const SetParagraph paragraph{&child, locator, base_, place_};
    material_.emplace_back(spacing_of(child));
    add_rest_of(paragraph, paragraph.lines(engine_), 0);
  } else if (content.is(block::element)) {
    add_block(child, locator);
  } else if (content.is(v::element)) {
    add_spacing(content.get(v::amount), firmness_of(child), styles);
  } else if (content.is(place::element)) {
    add_placed(child, locator);
  } else if (content.is(placement::flush)) {
    material_.emplace_back(FlushFloats());
  } else if (content.is(colbreak::element)) {
    material_.emplace_back(ColumnBreak{content.get(colbreak::weak, styles)});
    if (switches::no_indent_after_column_break.is_on(styles)) {
      place_ = ParagraphPlace::First;
    }
  } else if (content.is(pagebreak::element)) {
    throw Error(content.span(), "a page cannot be broken from inside a container")
        .hint("use `colbreak()` here");
  } else {
    const std::string_view name = engine_.library().element(content.element()).name();
    engine_.warn(content.span(), concat('`', name, "` has no form on a page and was left out"));
  }
}

void Gatherer::add_gap(Gap gap) {
  if (wrap_) {
    wrap_->add(gap);
  } else {
    material_.emplace_back(gap);
  }
}

void Gatherer::add_spacing(const Spacing& spacing, Firmness firmness, const StyleChain& styles) {
  if (const Rel* length = std::get_if<Rel>(&spacing)) {
    add_gap({styles.resolve(*length), firmness});
  } else {
    const bool may_be_weak = switches::weak_fractional_spacing.is_on(styles);
    material_.emplace_back(
        Stretch{std::get<Fr>(spacing), may_be_weak ? firmness : Firmness::Rigid});
  }
}

void Gatherer::add_block_spacing(const Smart<Spacing>& spacing, const StyleChain& styles) {
  if (spacing) {
    add_spacing(*spacing, Firmness::BlockSpacing, styles);
  } else {
    add_gap({styles.resolve(styles.get(par::spacing)), Firmness::ParagraphSpacing});
  }
}

/// Adds the lines from `first` on, and the spacing after them.
void Gatherer::add_rest_of(const SetParagraph& paragraph, Fragment lines, std::size_t first) {
  const Realized& child = *paragraph.source;
  place_ = ParagraphPlace::AfterParagraph;
  if (const std::size_t later = std::max<std::size_t>(first, 1);
      bookmarks_ != nullptr && later < lines.size()) {
    bookmarks_->push_back({material_.size() + later - first, child_, place_, paragraph, later});
  }
  if (first < lines.size()) {
    add_lines(material_, std::move(lines), leading_of(child), child.styles, first);
  }
  add_gap(spacing_of(child));
}

void Gatherer::add_block(const Realized& child, Locator locator) {
  const auto& [content, styles] = child;
  const Sizing height = content.get(block::height, styles);
  const Fr* share = height ? std::get_if<Fr>(&*height) : nullptr;
  const Block piece{
      .source = &child,
      .locator = locator,
      .share = share != nullptr ? std::optional(*share) : std::nullopt,
      .alignment = styles.resolve(styles.get(align::alignment)),
      .is_breakable = share == nullptr && content.get(block::breakable, styles),
      .is_sticky = content.get(block::sticky, styles),
      .is_alone = has_one_child_,
  };
  if (const Given<wrapping::Position> at = content.given(wrapping::position)) {
    const Gap spacing{styles.resolve(styles.get(par::spacing)), Firmness::ParagraphSpacing};
    wrap_.emplace(piece.layout_whole(engine_, {base_.size, {}}), at->side, at->gap, spacing,
                  base_.size);
    return;
  }
  add_block_spacing(content.get(block::above, styles), styles);
  material_.emplace_back(piece);
  add_block_spacing(content.get(block::below, styles), styles);
  place_ = ParagraphPlace::AfterOther;
}

void Gatherer::add_placed(const Realized& child, Locator locator) {
  const auto& [content, styles] = child;
  const Smart<Alignment> alignment = content.get(place::alignment, styles);
  auto placed = std::make_unique<Placed>(Placed{
      .source = &child,
      .locator = locator,
      .x = alignment ? styles.resolve(*alignment).x : FixedAlign::Center,
      .y = alignment && alignment->has_y() ? std::optional(fix(alignment->y)) : std::nullopt,
      .scope = content.get(place::scope, styles),
      .floats = content.get(place::floating, styles),
      .clearance = styles.resolve(content.get(placement::clearance, styles)),
      .shift = {styles.resolve(content.get(placement::dx, styles)),
                styles.resolve(content.get(placement::dy, styles))},
  });
  check_placement(*placed, alignment.is_auto());
  last_float_ = placed->floats && mends::float_pages.is_on(styles) ? placed.get() : nullptr;
  if (wrap_) {
    wrap_->add(std::move(placed));
  } else {
    material_.emplace_back(std::move(placed));
  }
}

void Gatherer::find_float_owners(const Realized& child) {
  const Tag* tag = child.content.is(tag::element) ? &tag_in(child.content) : nullptr;
  if (tag != nullptr && !tag->is_start() && !starts_.empty() &&
      starts_.back()->location == tag->location) {
    if (last_float_ != nullptr && tag->location != last_float_->location() &&
        starts_.back()->introspectable) {
      last_float_->owners.push_back(starts_.back());
    }
    starts_.pop_back();
    return;
  }
  const bool is_start = tag != nullptr && tag->is_start();
  if (std::exchange(last_float_, nullptr) != nullptr ||
      (!is_start && !child.content.is(place::element))) {
    starts_.clear();
  }
  if (is_start) {
    starts_.push_back(tag);
  }
}

bool Gatherer::add_beside(const Realized& child, Locator locator) {
  const auto& [content, styles] = child;
  if (content.is(tag::element)) {
    wrap_->add(&tag_in(content));
    return true;
  }
  if (content.is(v::element) && !is_fractional(content.get(v::amount))) {
    add_spacing(content.get(v::amount), firmness_of(child), styles);
    return true;
  }
  if (content.is(place::element) && content.get(place::floating, styles)) {
    add_placed(child, locator);
    return true;
  }
  if (wrap_->room() < narrowest_beside.at(styles.font_size())) {
    return false;
  }
  return content.is(par::element) ? add_paragraph_beside(child, locator)
                                  : content.is(block::element) && add_block_beside(child, locator);
}

std::size_t Gatherer::count_beside(const Fragment& lines, Abs leading) const {
  std::size_t count = 0;
  for (Abs top = wrap_->next_top(); count < lines.size() && !top.fits(wrap_->reach()) &&
                                    wrap_->may_reach(top + lines[count].height());
       ++count) {
    top += lines[count].height() + leading;
  }
  return count;
}

// How many lines stand beside the picture depends on their heights, and so on where they break. The
// count only ever rises, lest it never settle.
bool Gatherer::add_paragraph_beside(const Realized& child, Locator locator) {
  wrap_->add(spacing_of(child));
  if (wrap_->next_top().fits(wrap_->reach())) {
    return false;
  }
  const Abs leading = leading_of(child);
  SetParagraph paragraph{&child, locator, {{wrap_->room(), base_.size.y}, {true, false}}, place_};
  Fragment lines = paragraph.lines(engine_);
  std::size_t narrow = count_beside(lines, leading);
  if (narrow == 0) {
    return false;
  }
  for (bool is_settled = narrow == lines.size() || !base_.size.x.is_finite(); !is_settled;) {
    paragraph.widths.stages = {{std::vector(narrow, wrap_->room())}};
    paragraph.widths.stages.front().widths.push_back(base_.size.x);
    lines = paragraph.lines(engine_);
    const std::size_t beside = count_beside(lines, leading);
    is_settled = beside <= narrow;
    narrow = std::min(std::max(narrow, beside), lines.size());
  }

  // A line that would be an orphan or a widow after a break below the picture stays with it.
  std::size_t kept = std::max<std::size_t>(narrow, 2);
  kept = kept + 1 >= lines.size() ? lines.size() : kept;
  const FixedAlign alignment = child.styles.resolve(child.styles.get(align::alignment)).x;
  std::size_t taken = 0;
  for (; taken < kept; ++taken) {
    if (taken >= narrow && !wrap_->may_reach(wrap_->next_top() + leading + lines[taken].height())) {
      break;
    }
    if (taken > 0) {
      wrap_->add(Gap{leading, Firmness::Leading});
    }
    wrap_->add(lines[taken], alignment, taken < narrow, false);
  }
  if (taken < lines.size()) {
    end_wrap();
  }
  add_rest_of(paragraph, std::move(lines), taken);
  return true;
}

// A block has one width throughout, so it goes beside the picture if most of it would lie there.
bool Gatherer::add_block_beside(const Realized& child, Locator locator) {
  const auto& [content, styles] = child;
  const Smart<Spacing> above = content.get(block::above, styles);
  const Smart<Spacing> below = content.get(block::below, styles);
  if (content.has(wrapping::position) || is_fractional(above) || is_fractional(below) ||
      is_fractional(content.get(block::height, styles))) {
    return false;
  }
  add_block_spacing(above, styles);
  const Abs top = wrap_->next_top();
  if (top.fits(wrap_->reach())) {
    return false;
  }
  const Size room{wrap_->room(), base_.size.y};
  Frame frame = Block{&child, locator}.layout_whole(engine_, {room, {room.x.is_finite(), false}});
  // What sticks out in the full width too, such as an outset, does so on purpose.
  const auto needs_more_room = [&] {
    const Abs overflow = sideways_overflow(frame);
    return !overflow.is_nearly_empty() &&
           (!base_.size.x.is_finite() ||
            !sideways_overflow(
                 Block{&child, locator}.layout_whole(engine_, {base_.size, {true, false}}))
                 .fits(overflow));
  };
  if (!room.x.fits(frame.width()) || needs_more_room() ||
      top + frame.height() / 2 > wrap_->reach() || !wrap_->may_reach(top + frame.height())) {
    return false;
  }
  wrap_->add(std::move(frame), styles.resolve(styles.get(align::alignment)).x, true,
             content.get(block::sticky, styles));
  add_block_spacing(below, styles);
  place_ = ParagraphPlace::AfterOther;
  return true;
}

void Gatherer::end_wrap() {
  if (wrap_) {
    std::move(*wrap_).finish(material_);
    wrap_.reset();
  }
}

Material gather_blocks(Engine& engine, std::span<const Realized> children,
                       LocatorSequence& locators, Region base) {
  Gatherer gatherer(engine, base, children.size());
  for (const Realized& child : children) {
    const bool is_tag = child.content.is(tag::element);
    gatherer.add(child, is_tag ? Locator() : locators.next(child.content.span()));
  }
  return std::move(gatherer).finish();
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
  add_lines(material, std::move(lines), shared.resolve(shared.get(par::leading)), shared, 0);
  for (const Realized& child : children.subspan(end)) {
    material.emplace_back(&tag_in(child.content));
  }
  return material;
}

} // namespace quoin::plugins
