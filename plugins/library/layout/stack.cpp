#include "elements.h"
#include "flow/flow.h"

#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

/// Lines frames up along one axis, region by region.
class Stacker {
public:
  Stacker(Dir dir, const Regions& regions, Span span, bool is_parent)
      : is_parent_(is_parent), dir_(dir), main_(axis_of(dir)), cross_(other_axis(main_)),
        span_(span), regions_(regions), expand_(regions.expand), room_(regions.size) {
    regions_.expand[main_] = false;
  }

  void add_spacing(const Spacing& spacing, const StyleChain& styles) {
    if (const Fr* share = std::get_if<Fr>(&spacing)) {
      shares_ += *share;
      entries_.push_back({.share = *share});
      return;
    }
    const Abs length = styles.resolve(std::get<Rel>(spacing)).relative_to(regions_.base()[main_]);
    take(length.min(regions_.size[main_]));
    entries_.push_back({.gap = length});
  }

  void add_child(Engine& engine, const Content& child, Locator locator, const StyleChain& styles) {
    if (regions_.is_full()) {
      finish_region();
    }
    const Axes<FixedAlign> alignment = styles.resolve(alignment_of(child, styles));
    Fragment parts = layout_content(engine, child, locator, styles, regions_);
    for (Frame& part : parts) {
      if (&part != &parts.front()) {
        finish_region();
      }
      take(part.size()[main_]);
      used_[cross_].raise_to(part.size()[cross_]);
      entries_.push_back({.frame = std::move(part), .alignment = alignment});
    }
  }

  Fragment finish() && {
    finish_region();
    return std::move(finished_);
  }

private:
  struct Entry {
    Abs gap;
    Fr share;
    std::optional<Frame> frame;
    Axes<FixedAlign> alignment;
  };

  /// The stack looks through a child's own alignment, which would have no room to act otherwise.
  static Alignment alignment_of(const Content& child, const StyleChain& styles) {
    if (child.is(align::element)) {
      return child.get(align::alignment, styles);
    }
    const bool is_styled = child.is(styled::element);
    return (is_styled ? styles.with(child.get(styled::styles)) : styles).get(align::alignment);
  }

  void take(Abs length) {
    used_[main_] += length;
    if (main_ == Axis::Y) {
      regions_.size.y -= length;
    }
  }

  void finish_region() {
    Size size = min(select(expand_, room_, used_), room_);
    const Abs leftover = room_[main_] - used_[main_];
    if (shares_ > Fr() && room_[main_].is_finite()) {
      size[main_] = used_[main_] = room_[main_];
    }
    if (!is_finite(size)) {
      throw Error(span_, "the spacing in this stack is infinite");
    }
    finished_.push_back(arrange(size, leftover));
    regions_.next();
    room_ = regions_.size;
    used_ = {};
    shares_ = {};
    entries_.clear();
  }

  Frame arrange(Size size, Abs leftover) {
    const bool forwards = is_positive(dir_);
    Frame output = is_parent_ ? Frame::hard(size) : Frame::soft(size);
    // Children keep their order, so none is aligned nearer to the start than the one before.
    FixedAlign reached = forwards ? FixedAlign::Start : FixedAlign::End;
    Abs cursor;
    for (Entry& entry : entries_) {
      cursor += entry.gap + entry.share.share(shares_, leftover);
      if (!entry.frame) {
        continue;
      }
      const Size child = entry.frame->size();
      const FixedAlign wanted = entry.alignment[main_];
      reached = forwards ? std::max(reached, wanted) : std::min(reached, wanted);
      Point at;
      at[main_] = position(reached, size[main_] - used_[main_]) +
                  (forwards ? cursor : used_[main_] - child[main_] - cursor);
      at[cross_] = position(entry.alignment[cross_], size[cross_] - child[cross_]);
      output.push_frame(at, *std::move(entry.frame));
      cursor += child[main_];
    }
    return output;
  }

  /// Whether paints that are relative to their parent span the stack.
  bool is_parent_;
  Dir dir_;
  Axis main_;
  Axis cross_;
  Span span_;
  Regions regions_;
  Axes<bool> expand_;
  /// The size of the current region before anything was put into it.
  Size room_;
  Size used_;
  Fr shares_;
  std::vector<Entry> entries_;
  Fragment finished_;
};

/// The spacing that a child stands for: itself, or an `h` or `v` along the stack.
std::optional<Spacing> spacing_in(const Value& child, Axis axis) {
  if (!child.is(Kind::Content)) {
    return cast<Spacing>(child);
  }
  const auto content = child.as<Content>();
  const bool is_spacing = content.is(axis == Axis::X ? h::element : v::element);
  return is_spacing ? std::optional(content.get(h::amount)) : std::nullopt;
}

Fragment layout_stack(Engine& engine, const Content& element, Locator locator,
                      const StyleChain& styles, const Regions& regions) {
  const Dir dir = element.get(stack::dir, styles);
  const std::optional<Spacing> usual_spacing = element.get(stack::spacing, styles);
  LocatorSequence locators(locator);
  Stacker stacker(dir, regions, element.span(),
                  !switches::paints_span_only_containers.is_on(styles));
  bool follows_content = false;
  for (const Value& child : element.get(stack::children)) {
    const std::optional<Spacing> spacing = spacing_in(child, axis_of(dir));
    if (spacing || (follows_content && usual_spacing)) {
      stacker.add_spacing(spacing ? *spacing : *usual_spacing, styles);
    }
    follows_content = !spacing;
    if (follows_content) {
      const auto content = child.as<Content>();
      stacker.add_child(engine, content, locators.next(content.span()), styles);
    }
  }
  return std::move(stacker).finish();
}

} // namespace

void declare_stack(Registry& registry) {
  registry.element(stack::element, "Lines content up in one direction.")
      .settable(stack::dir, Dir::Ttb, "The direction in which the children follow each other.")
      .settable(stack::spacing, {}, "The space between children that have none given.")
      .variadic<std::variant<Spacing, Content>>(stack::children, "Content and spacing.")
      .show(targets::paged, show_as_block<layout_stack>);
}

} // namespace quoin::plugins
