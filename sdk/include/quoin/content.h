#pragma once

#include <quoin/location.h>
#include <quoin/styles.h>

namespace quoin {

struct Lifecycle;

/// An element with its fields: a piece of a document; copied on write.
///
/// Content is plain data that names its element by id, so making some needs no registry:
///
///     Content(strong::element).with(strong::body, Content::text("Hello"))
class QUOIN_API Content {
public:
  static constexpr Kind kind = Kind::Content;

  struct Slot {
    Id field;
    /// In stored form: see `pack`.
    Value value;
  };
  /// The slots follow the node.
  struct QUOIN_API Node final : Counted {
    Id element;
    Span span;
    mutable Hash cached_hash = 0;
    /// Label, location and progress through show rules; null for most content.
    Ref<Lifecycle> lifecycle;
    std::uint16_t size = 0;
    std::uint16_t capacity = 0;
    Slot* slots() const { return reinterpret_cast<Slot*>(const_cast<Node*>(this) + 1); }
    ~Node() override;
    static void operator delete(void* memory) { ::operator delete(memory); }
  };

  /// The empty sequence.
  Content();
  /// An element without fields yet, with room for `capacity` of them.
  explicit Content(Id element, Span span = {}, std::size_t capacity = 1);
  explicit Content(Ref<Node> node) : node_(std::move(node)) {}
  /// Characters, as they are: no markup is read, and no spaces collapse.
  static Content text(Str text, Span span = {});
  /// Like `text`, but in an equation it is set as a mathematical symbol.
  static Content symbol(Str text, Span span = {});
  /// A single child stands for itself.
  static Content sequence(std::span<const Content> children);
  /// What a value looks like when it is put into markup.
  static Content display(const Value& value, const Library& library);

  Id element() const { return node_->element; }
  bool is(Id wanted) const { return element() == wanted; }
  /// Whether this is a sequence without children.
  bool is_empty() const;
  Span span() const { return node_->span; }
  std::optional<Label> label() const;
  /// Set once realization has met a locatable or labelled element.
  std::optional<Location> location() const;

  /// The field as it was given; null if it was not.
  const Value* find(Id field) const {
    for (const Slot& slot : slots()) {
      if (slot.field == field) {
        return &slot.value;
      }
    }
    return nullptr;
  }
  std::span<const Slot> slots() const { return {node_->slots(), node_->size}; }
  template <class T> bool has(const Field<T>& field) const { return find(field.name) != nullptr; }
  /// The field if it was given on this very element.
  template <class T> Given<T> given(const Field<T>& field) const {
    const Value* stored = find(field.name);
    return stored != nullptr ? Given<T>(std::in_place, unpack<T>(*stored)) : Given<T>();
  }
  /// A required or synthesized field, or any field of an element that has been realized (such as
  /// the result of a query). Throws if there is none.
  template <class T> T get(const Field<T>& field) const {
    return unpack<T>(get_stored(field.name));
  }
  /// A settable field: what was given, folded with or else taken from the styles. The field is
  /// looked up on this content's element, so sibling elements can share constants.
  template <class T> T get(const Field<T>& field, const StyleChain& styles) const {
    return unpack<T>(get_stored(field.name, styles));
  }
  /// Like `get`, in stored form: see `pack`.
  Value get_stored(Id field) const;
  Value get_stored(Id field, const StyleChain& styles) const;

  /// Gives this content the field. Nothing checks that its element has declared it.
  template <class T> Content& set(const Field<T>& field, std::type_identity_t<T> value) {
    return set_stored(field.name, pack<T>(std::move(value)));
  }
  /// Like `set`, on a copy.
  template <class T> Content with(const Field<T>& field, std::type_identity_t<T> value) && {
    return std::move(set(field, std::move(value)));
  }
  template <class T> Content with(const Field<T>& field, std::type_identity_t<T> value) const& {
    return Content(*this).with(field, std::move(value));
  }
  Content& set_stored(Id field, Value stored);
  /// Does nothing if the field was not given.
  void unset(Id field);
  void set_span(Span span);
  void set_label(Label label);
  /// For content that stands for something which links lead to. Realization keeps the location.
  void set_location(Location location);
  /// This content with `span`, unless it has one.
  Content spanned(Span span) const;

  /// This content with `styles` in force inside it.
  Content styled(const Styles& styles) const;
  template <class T> Content styled(const Field<T>& field, std::type_identity_t<T> value) const {
    return styled(Styles(field, std::move(value)));
  }
  /// Joins two pieces into one sequence.
  Content& operator+=(const Content& more);
  friend Content operator+(Content left, const Content& right) { return std::move(left += right); }

  /// `content.name` as a document sees it, `label` included.
  std::optional<Value> reflect(std::string_view name, const Library& library) const;
  /// `content.fields()`.
  Dict reflect_all(const Library& library) const;
  /// Visits this and all content in its visible fields, parents first, until `visit` gives false.
  /// Returns whether it got to the end.
  bool traverse(Callback<bool(const Content&)> visit) const;
  /// Calls `visit` on the children of nested sequences, or on this if it is no sequence.
  void for_each_leaf(Callback<void(const Content&)> visit) const;
  /// The text inside, without any formatting.
  std::string plain_text(const Library& library) const;

  /// Covers span, label and location too, which `==` ignores.
  Hash hash() const;
  bool operator==(const Content& other) const;
  Ref<Node>& node() { return node_; }
  const Node& borrow() const { return *node_; }
  /// The node for writing, with room for `capacity` slots and shared with no other content.
  Node& edit(std::size_t capacity = 0);

private:
  Ref<Node> node_;
};

/// Strings, symbols and `none` are accepted as content.
template <> struct QUOIN_API Cast<Content> : CastKinds<Kind::Content> {
  static bool accepts(const Value& value);
  static Content from_value(const Value& value);
};

/// Marks where an element starts or ends, so that it can be found in the finished pages.
struct Tag {
  /// The element, in a start tag; it has a location.
  std::optional<Content> element;
  Location location{0};
  /// In an end tag: the element's hash before it was realized, by which measuring finds it.
  Hash key = 0;
  /// Whether queries find the element.
  bool introspectable = true;
  /// Whether the element is part of the document's logical structure.
  bool structural = false;

  bool is_start() const { return element.has_value(); }
  Hash hash() const { return hash_all(element, location, key, introspectable, structural); }
};

// The elements that the kernel's own machinery needs.

namespace sequence {
inline constexpr Name element{"sequence"};
inline constexpr Field<Array> children{element, "children"};
} // namespace sequence

namespace styled {
inline constexpr Name element{"styled"};
inline constexpr Field<Content> child{element, "child"};
inline constexpr Field<Styles> styles{element, "styles"};
} // namespace styled

namespace space {
inline constexpr Name element{"space"};
} // namespace space

/// A symbol in markup, or a single letter in an equation.
namespace symbol {
inline constexpr Name element{"symbol"};
inline constexpr Field<Str> text{element, "text"};
} // namespace symbol

/// Carries a `Tag` through realization.
namespace tag {
inline constexpr Name element{"tag"};
inline constexpr Field<Tag> value{element, "#tag"};
} // namespace tag

} // namespace quoin
