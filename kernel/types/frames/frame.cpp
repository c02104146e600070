#include <quoin/frame.h>

namespace quoin {
namespace {

/// A soft frame with more items than this stays a group, so that its items are not copied.
constexpr std::size_t dissolvable_items = 5;

Hash hash_group(const Group& group) {
  const GroupEffects* effects = group.effects();
  if (effects == nullptr) {
    return group.frame.hash();
  }
  const Hash parent =
      effects->parent ? hash_all(effects->parent->location, effects->parent->inherits) : 0;
  return hash_all(group.frame, effects->transform, effects->clip, effects->label, parent);
}

Hash hash_payload(const Item& item) {
  switch (item.form()) {
  case Item::Form::Group: return hash_group(*item.group());
  case Item::Form::Text: return item.text()->hash();
  case Item::Form::Shape: return hash_all(item.shape()->shape, item.shape()->span);
  case Item::Form::Image: {
    const ImageItem& image = *item.image();
    return hash_all(image.image->hash(), image.size, image.scaling, image.alt, image.span);
  }
  case Item::Form::Link: return hash_all(item.link()->destination, item.link()->size);
  case Item::Form::Tag: return item.tag()->hash();
  }
  return 0;
}

} // namespace

Hash Item::hash() const { return hash_all(position, form_, hash_payload(*this)); }

std::vector<Item>& Frame::edit() {
  if (!items_) {
    items_ = make_ref<Shared<std::vector<Item>>>(std::vector<Item>());
  } else if (!items_->is_unique()) {
    items_ = make_ref<Shared<std::vector<Item>>>(items_->value);
  }
  return items_->value;
}

void Frame::insert_frame(std::size_t layer, Point at, Frame frame) {
  const std::size_t count = frame.items().size();
  const auto offset = static_cast<std::ptrdiff_t>(layer);
  if (frame.is_hard() || (count > dissolvable_items && !empty())) {
    std::vector<Item>& own = edit();
    own.emplace(own.begin() + offset, at, Group{std::move(frame), nullptr});
    return;
  }
  if (count == 0) {
    return;
  }
  if (empty()) {
    items_ = std::move(frame.items_);
  } else {
    std::vector<Item>& own = edit();
    own.insert(own.begin() + offset, frame.items().begin(), frame.items().end());
  }
  if (at != Point()) {
    for (Item& item : std::span(edit()).subspan(layer, count)) {
      item.position += at;
    }
  }
}

void Frame::prepend(std::span<const Item> items) {
  if (!items.empty()) {
    std::vector<Item>& own = edit();
    own.insert(own.begin(), items.begin(), items.end());
  }
}

void Frame::translate(Point by) {
  if (by == Point()) {
    return;
  }
  baseline_ += by.y;
  if (!empty()) {
    for (Item& item : edit()) {
      item.position += by;
    }
  }
}

Point Frame::resize(Size size, Axes<FixedAlign> align) {
  const Point offset{position(align.x, size.x - size_.x), position(align.y, size.y - size_.y)};
  size_ = size;
  translate(offset);
  return offset;
}

void Frame::hide() {
  std::vector<Item> kept;
  for (const Item& item : items()) {
    if (item.tag() != nullptr) {
      kept.push_back(item);
    } else if (item.group() != nullptr) {
      Group group = *item.group();
      group.frame.hide();
      if (!group.frame.empty()) {
        kept.emplace_back(item.position, std::move(group));
      }
    }
  }
  items_ = kept.empty() ? nullptr : make_ref<Shared<std::vector<Item>>>(std::move(kept));
}

void Frame::transform(const Transform& by) { wrap({.transform = by}); }
void Frame::clip(Path path) { wrap({.clip = std::move(path)}); }
void Frame::set_label(Label label) { wrap({.label = std::move(label)}); }
void Frame::set_parent(FrameParent parent) { wrap({.parent = parent}); }

void Frame::wrap(GroupEffects effects) {
  if (empty()) {
    return;
  }
  Group group{*this, make_ref<Shared<GroupEffects>>(std::move(effects))};
  items_ = nullptr;
  hard_ = false;
  push({}, std::move(group));
}

Hash Frame::hash() const { return hash_all(size_, baseline(), has_baseline_, hard_, items()); }

} // namespace quoin
