// All markers share one column, as wide as the widest. The bodies take the rest of the width, or as
// much as the widest needs where the list is to shrink to its content. Each body may break, and its
// marker goes beside the first part of it that shows anything.

#include "item_stack.h"

#include <algorithm>

namespace quoin::plugins {
namespace {

bool shows_nothing(const Frame& frame) {
  return std::ranges::all_of(frame.items(), [](const Item& item) { return item.tag() != nullptr; });
}

std::size_t first_shown(const Fragment& parts) {
  const auto found = std::ranges::find_if_not(parts, shows_nothing);
  return found != parts.end() ? static_cast<std::size_t>(found - parts.begin()) : 0;
}

class ItemStacker {
public:
  ItemStacker(Engine& engine, const ItemStack& stack, Locator locator, const StyleChain& styles,
              const Regions& regions)
      : engine_(engine), stack_(stack), styles_(styles), regions_(regions), room_(regions.size.y),
        fills_height_(regions.expand.y) {
    LocatorSequence locators(locator);
    rows_.reserve(stack.items.size());
    for (const ItemStack::Item& item : stack.items) {
      rows_.push_back({&item, locators.next(item.marker.span()), locators.next(item.body.span())});
    }
    measure_columns();
    regions_.size.x = body_width_;
    regions_.expand = {body_width_.is_finite(), false};
  }

  Fragment stack_all() && {
    for (Row& row : rows_) {
      if (&row != &rows_.front()) {
        advance(stack_.gutter.min(regions_.size.y));
      }
      if (regions_.is_full()) {
        finish_region();
      }
      add(row);
    }
    finish_region();
    return std::move(finished_);
  }

private:
  struct Row {
    const ItemStack::Item* item;
    Locator marker_locator;
    Locator body_locator;
    /// At its own size.
    Frame marker{};
  };

  Abs body_start() const { return stack_.indent + marker_width_ + stack_.body_indent; }

  void measure_columns() {
    const Region for_marker{{regions_.size.x - body_start(), regions_.full}, {}};
    for (Row& row : rows_) {
      row.marker = layout_frame(engine_, row.item->marker, row.marker_locator, styles_, for_marker);
      marker_width_.raise_to(row.marker.width());
    }
    const Abs rest = regions_.size.x - body_start();
    if (regions_.expand.x) {
      body_width_ = rest;
      return;
    }
    for (const Row& row : rows_) {
      const Frame body = layout_frame(engine_, row.item->body, row.body_locator, styles_,
                                      {{rest, regions_.full}, {}});
      body_width_.raise_to(body.width());
    }
  }

  /// In the markers' column, and in `height` if that is given.
  Frame marker_in(Row& row, std::optional<Abs> height) const {
    if (!height && row.marker.width() == marker_width_) {
      return std::move(row.marker);
    }
    const Region region{{marker_width_, height.value_or(regions_.full)},
                        {true, height.has_value()}};
    return layout_frame(engine_, row.item->marker, row.marker_locator, styles_, region);
  }

  /// `lowered` is how far below the row's top the body starts.
  Fragment layout_body(const Row& row, Abs lowered) const {
    Regions room = regions_;
    room.size.y -= lowered;
    return layout_fragment(engine_, row.item->body, row.body_locator, styles_, room);
  }

  void add(Row& row) {
    Fragment parts = layout_body(row, {});
    const Frame& start = parts[first_shown(parts)];
    Frame marker = marker_in(row, stack_.aligns_baselines
                                      ? std::nullopt
                                      : std::optional(start.height().max(row.marker.height())));
    const bool has_baselines =
        stack_.aligns_baselines && marker.has_baseline() && start.has_baseline();
    const Abs marker_drop = has_baselines ? start.baseline() - marker.baseline() : Abs();
    const Abs body_drop = (-marker_drop).max({});
    if (!body_drop.is_nearly_empty()) {
      parts = layout_body(row, body_drop);
    }
    const std::size_t marked = first_shown(parts);
    for (std::size_t index = 0; index < parts.size(); ++index) {
      if (index > 0) {
        finish_region();
      }
      Abs height = body_drop + parts[index].height();
      if (index == marked) {
        height.raise_to(marker_drop.max({}) + marker.height());
        put({stack_.indent, marker_drop.max({})}, marker);
      }
      put({body_start(), body_drop}, std::move(parts[index]));
      advance(height);
    }
  }

  /// `at` is from the start of the line, at the top of the current item.
  void put(Point at, Frame frame) {
    if (styles_.text_dir() == Dir::Rtl) {
      at.x = body_start() + body_width_ - at.x - frame.width();
    }
    current_.push_frame({at.x, used_ + at.y}, std::move(frame));
  }

  void advance(Abs height) {
    used_ += height;
    regions_.size.y -= height;
  }

  void finish_region() {
    current_.set_size({body_start() + body_width_, fills_height_ ? room_ : used_.min(room_)});
    finished_.push_back(std::exchange(current_, {}));
    regions_.next();
    room_ = regions_.size.y;
    used_ = {};
  }

  Engine& engine_;
  const ItemStack& stack_;
  const StyleChain& styles_;
  /// What is left for the bodies.
  Regions regions_;
  /// The height of the current region before anything was put into it.
  Abs room_;
  bool fills_height_;
  std::vector<Row> rows_;
  Abs marker_width_;
  Abs body_width_;
  Abs used_;
  Frame current_;
  Fragment finished_;
};

} // namespace

Fragment ItemStack::layout(Engine& engine, Locator locator, const StyleChain& styles,
                           const Regions& regions) const {
  return ItemStacker(engine, *this, locator, styles, regions).stack_all();
}

} // namespace quoin::plugins
