#pragma once

#include <quoin/content.h>
#include <quoin/image.h>
#include <quoin/text_run.h>

namespace quoin {

struct Group;

/// Where a link leads: a URL, a point on a page, or an element.
using Destination = std::variant<Str, Position, Location>;

/// `span` is where it was written, for messages and for jumping to the source.
struct ShapeItem {
  Shape shape;
  Span span;
};

/// The image's top left corner is at the item's position.
struct ImageItem {
  Ref<const Image> image;
  Size size;
  Smart<ImageScaling> scaling;
  /// A description for those who cannot see it.
  std::optional<Str> alt;
  Span span;
};

/// A clickable area, with its top left corner at the item's position. It draws nothing.
struct LinkItem {
  Destination destination;
  Size size;
};

/// Something drawn or marked at a position in a frame. Copies share the immutable payload.
class QUOIN_API Item {
public:
  enum class Form : std::uint8_t { Group, Text, Shape, Image, Link, Tag };

  Item(Point at, Group group);
  /// `at` is on the baseline.
  Item(Point at, Ref<const TextRun> text)
      : position(at), payload_(std::move(text)), form_(Form::Text) {}
  Item(Point at, ShapeItem shape) : Item(at, Form::Shape, std::move(shape)) {}
  Item(Point at, ImageItem image) : Item(at, Form::Image, std::move(image)) {}
  Item(Point at, LinkItem link) : Item(at, Form::Link, std::move(link)) {}
  Item(Point at, Tag tag) : Item(at, Form::Tag, std::move(tag)) {}

  Form form() const { return form_; }
  // Each is null unless the item has that form.
  const Group* group() const;
  const TextRun* text() const {
    return form_ == Form::Text ? static_cast<const TextRun*>(payload_.get()) : nullptr;
  }
  const ShapeItem* shape() const { return held<ShapeItem>(Form::Shape); }
  const ImageItem* image() const { return held<ImageItem>(Form::Image); }
  const LinkItem* link() const { return held<LinkItem>(Form::Link); }
  const Tag* tag() const { return held<Tag>(Form::Tag); }
  Hash hash() const;

  /// From the top left corner of the frame that holds it.
  Point position;

private:
  template <class T>
  Item(Point at, Form form, T payload)
      : position(at), payload_(make_ref<Shared<T>>(std::move(payload))), form_(form) {}
  template <class T> const T* held(Form wanted) const {
    return form_ == wanted ? &static_cast<const Shared<T>*>(payload_.get())->value : nullptr;
  }

  Ref<const Counted> payload_;
  Form form_;
};

/// The element that content belongs to in the reading order, wherever it is drawn: a footnote's
/// entry belongs to its mark, a float to the place where it was written.
struct FrameParent {
  Location location;
  /// Whether the content takes on what surrounds the parent, such as emphasis, when it is tagged.
  bool inherits = false;
};

/// What few groups have.
struct GroupEffects {
  /// Applied around the group's position.
  Transform transform;
  /// In the transformed coordinates.
  std::optional<Path> clip;
  std::optional<Label> label;
  std::optional<FrameParent> parent;
};

/// The result of layout: a size, and items at fixed positions from its top left corner. Copies
/// share their items until one is changed.
class QUOIN_API Frame {
public:
  Frame() = default;
  /// A frame that may dissolve into its parent. The size must be finite.
  static Frame soft(Size size) { return {size, false}; }
  /// A frame that gradients and tilings relative to their parent span.
  static Frame hard(Size size) { return {size, true}; }

  Size size() const { return size_; }
  Abs width() const { return size_.x; }
  Abs height() const { return size_.y; }
  /// Changes the size and moves nothing.
  void set_size(Size size) { size_ = size; }
  bool is_hard() const { return hard_; }
  void make_hard() { hard_ = true; }
  bool has_baseline() const { return has_baseline_; }
  /// From the top; the bottom edge unless one was set.
  Abs baseline() const { return has_baseline_ ? baseline_ : size_.y; }
  void set_baseline(Abs baseline) {
    baseline_ = baseline;
    has_baseline_ = true;
  }
  void clear_baseline() { has_baseline_ = false; }
  /// The parts of the height above and below the baseline.
  Abs ascent() const { return baseline(); }
  Abs descent() const { return size_.y - baseline(); }

  /// Bottom first.
  std::span<const Item> items() const {
    return items_ ? std::span(items_->value) : std::span<Item>();
  }
  bool empty() const { return items().empty(); }
  /// The items for writing, no longer shared with any other frame.
  std::vector<Item>& edit();

  /// Adds a payload of an `Item` on top.
  template <class T> void push(Point at, T payload) { edit().emplace_back(at, std::move(payload)); }
  /// Adds a frame on top, dissolving it if it is soft and small.
  void push_frame(Point at, Frame frame) { insert_frame(items().size(), at, std::move(frame)); }
  /// Like `push_frame`, below the item with the index `layer`, which is at most their count.
  void insert_frame(std::size_t layer, Point at, Frame frame);
  /// Adds items below all others.
  void prepend(std::span<const Item> items);

  /// Moves the items and the baseline.
  void translate(Point by);
  /// Changes the size and aligns the items in it. Returns how far they moved.
  Point resize(Size size, Axes<FixedAlign> align);
  /// Drops all that is drawn or clickable, and keeps the tags.
  void hide();

  // Each of these wraps the items, if there are any, in a group with that property.
  void transform(const Transform& by);
  void clip(Path path);
  void set_label(Label label);
  void set_parent(FrameParent parent);

  Hash hash() const;

private:
  Frame(Size size, bool hard) : size_(size), hard_(hard) {}
  void wrap(GroupEffects effects);

  Size size_;
  Abs baseline_;
  Ref<Shared<std::vector<Item>>> items_;
  bool has_baseline_ = false;
  bool hard_ = false;
};

/// A frame inside another.
struct Group {
  Frame frame;
  /// Null for a plain group.
  Ref<Shared<GroupEffects>> shared_effects;

  const GroupEffects* effects() const { return shared_effects ? &shared_effects->value : nullptr; }
};

inline Item::Item(Point at, Group group) : Item(at, Form::Group, std::move(group)) {}
inline const Group* Item::group() const { return held<Group>(Form::Group); }

/// What content becomes when it may break: one frame for each region that it takes.
using Fragment = std::vector<Frame>;

} // namespace quoin
