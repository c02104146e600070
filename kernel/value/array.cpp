#include "kernel/value/descent.h"

#include <quoin/collections.h>
#include <quoin/limits.h>

#include <algorithm>
#include <memory>

namespace quoin {

Array::Node::~Node() { std::destroy_n(items(), size); }

Array Array::with_capacity(std::size_t capacity) {
  if (capacity > limits::array_items) {
    throw Error(
        concat("the array would have more than the limit of ", limits::array_items, " items"));
  }
  auto* node = new (::operator new(sizeof(Node) + capacity * sizeof(Value))) Node;
  node->capacity = capacity;
  return Array(Ref<Node>(node));
}

Array Array::of(std::initializer_list<Value> items) {
  return copy_of({items.begin(), items.size()});
}

Array Array::copy_of(std::span<const Value> items) {
  Array array = with_capacity(items.size());
  std::uninitialized_copy(items.begin(), items.end(), array.node_->items());
  array.node_->size = items.size();
  return array;
}

std::optional<std::size_t> Array::find_offset(std::int64_t index, bool end_allowed) const {
  const auto length = static_cast<std::int64_t>(size());
  const std::int64_t offset = index < 0 ? length + index : index;
  if (offset < 0 || offset > length || (offset == length && !end_allowed)) {
    return std::nullopt;
  }
  return offset;
}

std::size_t Array::offset(std::int64_t index, bool end_allowed) const {
  if (const std::optional<std::size_t> found = find_offset(index, end_allowed)) {
    return *found;
  }
  throw Error(concat("index ", index, " is out of bounds for an array of length ", size()));
}

void Array::reserve(std::size_t capacity) {
  const bool unique = node_->is_unique();
  if (unique && capacity <= node_->capacity) {
    node_->cached_hash = 0;
    return;
  }
  const std::size_t roomy = std::min(std::max<std::size_t>(4, 2 * size()), limits::array_items);
  Array grown = with_capacity(capacity > size() ? std::max(capacity, roomy) : size());
  if (unique) {
    std::uninitialized_move_n(node_->items(), size(), grown.node_->items());
  } else {
    std::uninitialized_copy_n(node_->items(), size(), grown.node_->items());
  }
  grown.node_->size = size();
  *this = std::move(grown);
}

std::span<Value> Array::edit() {
  reserve(size());
  return {node_->items(), size()};
}

void Array::append(const Array& more) {
  const std::size_t count = more.size();
  reserve(size() + count);
  std::uninitialized_copy_n(more.begin(), count, node_->items() + size());
  node_->size += count;
}

void Array::insert(std::size_t index, Value item) {
  push(std::move(item));
  Value* const last = node_->items() + size();
  std::rotate(node_->items() + index, last - 1, last);
}

Value Array::remove(std::size_t index) {
  const std::span<Value> items = edit();
  Value removed = std::move(items[index]);
  std::move(items.data() + index + 1, items.data() + items.size(), items.data() + index);
  --node_->size;
  return removed;
}

Hash Array::hash() const {
  if (node_->cached_hash == 0) {
    const Descent step;
    Hash result = hash_of(kind);
    for (const Value& item : *this) {
      result = mix(result, item.hash());
    }
    node_->cached_hash = result;
  }
  return node_->cached_hash;
}

bool Array::operator==(const Array& other) const {
  const Descent step;
  return std::equal(begin(), end(), other.begin(), other.end());
}

} // namespace quoin
