#include "kernel/content/lifecycle.h"
#include "kernel/content/resolved_styles.h"
#include "kernel/value/descent.h"

#include <quoin/library/text.h>
#include <quoin/operators.h>
#include <quoin/symbol.h>

#include <memory>

namespace quoin {
namespace {

Ref<Content::Node> allocate(Id element, Span span, std::size_t capacity) {
  void* memory = ::operator new(sizeof(Content::Node) + capacity * sizeof(Content::Slot));
  Ref<Content::Node> node(new (memory) Content::Node);
  node->element = element;
  node->span = span;
  node->capacity = capacity;
  return node;
}

Content sequence_of(Array children) {
  return Content(sequence::element).with(sequence::children, std::move(children));
}

/// Takes a sequence's children out of it, so that they can grow in place.
Array take_children(Content& content) {
  return std::move(content.edit().slots()->value).as<Array>();
}

} // namespace

Content::Node::~Node() { std::destroy_n(slots(), size); }

Content::Content() : Content(sequence_of({})) {}

Content::Content(Id element, Span span, std::size_t capacity)
    : node_(allocate(element, span, capacity)) {}

Content Content::text(Str text, Span span) {
  Content leaf(text::element, span);
  leaf.set_stored(text::characters.name, std::move(text));
  return leaf;
}

Content Content::symbol(Str text, Span span) {
  Content leaf(symbol::element, span);
  leaf.set_stored(symbol::text.name, std::move(text));
  return leaf;
}

Content Content::sequence(std::span<const Content> children) {
  if (children.size() == 1) {
    return children.front();
  }
  Array values = Array::with_capacity(children.size());
  for (const Content& child : children) {
    values.push(child);
  }
  return sequence_of(std::move(values));
}

Content Content::display(const Value& value, const Library& library) {
  if (Cast<Content>::accepts(value)) {
    return Cast<Content>::from_value(value);
  }
  switch (value.kind()) {
  case Kind::Int: return text(display_int(value.as_int()));
  case Kind::Float: return text(display_float(value.as_float()));
  case Kind::Module: return cast<Content>(value.node<Module::Node>().content);
  case Kind::Packed: return display(value.reveal(), library);
  case Kind::Object:
    if (const std::optional<std::string> shown = value.as_object().display()) {
      return text(*shown);
    }
    break;
  default: break;
  }
  return Content(raw::element, {}, 3)
      .with(raw::text, repr(value, library))
      .with(raw::block, false)
      .with(raw::lang, "typc");
}

Content::Node& Content::edit(std::size_t capacity) {
  if (!node_->is_unique() || capacity > node_->capacity) {
    Ref<Node> copy =
        allocate(node_->element, node_->span, std::max<std::size_t>(capacity, node_->size));
    copy->lifecycle = node_->lifecycle;
    std::uninitialized_copy_n(node_->slots(), node_->size, copy->slots());
    copy->size = node_->size;
    node_ = std::move(copy);
  }
  node_->cached_hash = 0;
  return *node_;
}

Lifecycle& edit_lifecycle(Content& content) {
  Ref<Lifecycle>& lifecycle = content.edit().lifecycle;
  if (!lifecycle || !lifecycle->is_unique()) {
    lifecycle = lifecycle ? make_ref<Lifecycle>(*lifecycle) : make_ref<Lifecycle>();
  }
  return *lifecycle;
}

bool Content::is_empty() const { return is(sequence::element) && get(sequence::children).empty(); }

std::optional<Label> Content::label() const {
  return node_->lifecycle ? node_->lifecycle->label : std::nullopt;
}

std::optional<Location> Content::location() const {
  const Lifecycle* lifecycle = lifecycle_of(*this);
  if (lifecycle == nullptr) {
    return std::nullopt;
  }
  if (lifecycle->loan) {
    lifecycle->loan->note_use();
  }
  return lifecycle->location;
}

Value Content::get_stored(Id field) const {
  if (const StyleChain* styles = adopted_styles(*this)) {
    return get_stored(field, *styles);
  }
  if (const Value* own = find(field)) {
    return *own;
  }
  throw Error(span(), "this element lacks a field that it gets only once it is shown");
}

Value Content::get_stored(Id field, const StyleChain& styles) const {
  const ResolvedStyles::Property& current = ResolvedStyles::property(styles, element(), field);
  const FieldInfo* info = current.info;
  const auto fold = info != nullptr ? info->fold : nullptr;
  if (const Value* own = find(field)) {
    return fold != nullptr ? fold(*own, Value(current.value)) : *own;
  }
  const StyleChain* adopted = adopted_styles(*this);
  if (adopted == nullptr || adopted->hash() == styles.hash() || info == nullptr ||
      !info->is_settable()) {
    return current.value;
  }
  const Value outer = current.value;
  Value inner = adopted->get_stored(element(), field);
  return fold != nullptr && inner.hash() != outer.hash() ? fold(inner, outer) : inner;
}

Content& Content::set_stored(Id field, Value stored) {
  if (find(field) != nullptr) {
    edit();
    *const_cast<Value*>(find(field)) = std::move(stored);
  } else {
    Node& node = edit(node_->size + 1);
    new (node.slots() + node.size++) Slot{field, std::move(stored)};
  }
  return *this;
}

void Content::unset(Id field) {
  if (find(field) != nullptr) {
    Node& node = edit();
    Slot* const end = std::remove_if(node.slots(), node.slots() + node.size,
                                     [&](const Slot& slot) { return slot.field == field; });
    std::destroy_at(end);
    --node.size;
  }
}

void Content::set_span(Span span) { edit().span = span; }
void Content::set_label(Label label) { edit_lifecycle(*this).label = std::move(label); }

void Content::set_location(Location location) {
  Lifecycle& lifecycle = edit_lifecycle(*this);
  lifecycle.location = location;
  lifecycle.loan = nullptr;
}

Content Content::spanned(Span span) const {
  Content result = *this;
  if (this->span().is_detached() && !span.is_detached()) {
    result.set_span(span);
  }
  return result;
}

Content Content::styled(const Styles& styles) const {
  if (styles.empty()) {
    return *this;
  }
  if (!is(styled::element)) {
    return Content(styled::element, {}, 2).with(styled::child, *this).with(styled::styles, styles);
  }
  Styles merged = styles;
  merged.append(get(styled::styles));
  return with(styled::styles, std::move(merged));
}

Content& Content::operator+=(const Content& more) {
  Content added = more; // It may be this very content.
  if (is(sequence::element)) {
    Array children = take_children(*this);
    if (added.is(sequence::element)) {
      children.append(added.get(sequence::children));
    } else {
      children.push(std::move(added));
    }
    node_->slots()->value = std::move(children);
  } else if (added.is(sequence::element)) {
    Array children = take_children(added);
    children.insert(0, *this);
    added.node_->slots()->value = std::move(children);
    *this = std::move(added);
  } else {
    *this = sequence_of(Array::of({*this, added}));
  }
  return *this;
}

void Content::for_each_leaf(Callback<void(const Content&)> visit) const {
  if (!is(sequence::element)) {
    visit(*this);
    return;
  }
  const Descent step;
  for (const Value& child : get(sequence::children)) {
    child.as<Content>().for_each_leaf(visit);
  }
}

Hash Content::hash() const {
  if (node_->cached_hash == 0) {
    const Descent step;
    Hash result = hash_all(element(), span());
    for (const Slot& slot : slots()) {
      result = mix(mix(result, slot.field.hash()), slot.value.hash());
    }
    if (const Lifecycle* lifecycle = lifecycle_of(*this)) {
      const Hash adopted =
          lifecycle->styles ? ResolvedStyles::hash_of_fields(*lifecycle->styles, element()) + 1 : 0;
      result = hash_all(result, lifecycle->label, lifecycle->location, lifecycle->guards,
                        lifecycle->prepared, adopted);
    }
    node_->cached_hash = result;
  }
  return node_->cached_hash;
}

} // namespace quoin
