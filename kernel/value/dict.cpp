#include "kernel/value/descent.h"

#include <quoin/collections.h>
#include <quoin/operators.h>

#include <algorithm>

namespace quoin {
namespace {

/// Up to this many entries, a scan is quicker than an index.
constexpr std::size_t scanned_entries = 16;

void rebuild_index(Dict::Node& node) {
  node.index.clear();
  if (node.entries.size() > scanned_entries) {
    for (std::size_t position = 0; position < node.entries.size(); ++position) {
      node.index[node.entries[position].key.hash()] = position;
    }
  }
}

std::optional<std::size_t> position_of(const Dict::Node& node, const Str& key) {
  if (node.index.size() > 0) {
    const std::uint32_t* position = node.index.find(key.hash());
    if (position == nullptr) {
      return std::nullopt;
    }
    if (node.entries[*position].key == key) {
      return *position;
    }
  }
  for (const Dict::Entry& entry : node.entries) {
    if (entry.key == key) {
      return &entry - node.entries.data();
    }
  }
  return std::nullopt;
}

} // namespace

Dict Dict::of(std::initializer_list<Entry> entries) {
  Dict dict;
  dict.reserve(entries.size());
  for (const Entry& entry : entries) {
    dict.insert(entry.key, entry.value);
  }
  return dict;
}

Dict::Node& Dict::unshared() {
  if (!node_->is_unique()) {
    node_ = make_ref<Node>(*node_);
  }
  node_->cached_hash = 0;
  return *node_;
}

const Value* Dict::find(const Str& key) const {
  const std::optional<std::size_t> position = position_of(*node_, key);
  return position ? &node_->entries[*position].value : nullptr;
}

const Value& Dict::at(const Str& key) const {
  if (const Value* value = find(key)) {
    return *value;
  }
  throw Error(concat("the dictionary has no key ", repr_text(key)));
}

Value* Dict::edit(const Str& key) {
  const std::optional<std::size_t> position = position_of(*node_, key);
  return position ? &unshared().entries[*position].value : nullptr;
}

void Dict::insert(Str key, Value value) {
  Node& node = unshared();
  if (const std::optional<std::size_t> position = position_of(node, key)) {
    node.entries[*position].value = std::move(value);
    return;
  }
  if (node.index.size() > 0) {
    node.index[key.hash()] = node.entries.size();
  }
  node.entries.push_back({std::move(key), std::move(value)});
  if (node.entries.size() == scanned_entries + 1) {
    rebuild_index(node);
  }
}

void Dict::merge(const Dict& other) {
  if (empty()) {
    node_ = other.node_;
    return;
  }
  for (const Entry& entry : other) {
    insert(entry.key, entry.value);
  }
}

std::optional<Value> Dict::remove(const Str& key) {
  const std::optional<std::size_t> position = position_of(*node_, key);
  if (!position) {
    return std::nullopt;
  }
  Node& node = unshared();
  Value removed = std::move(node.entries[*position].value);
  node.entries.erase(node.entries.begin() + static_cast<std::ptrdiff_t>(*position));
  rebuild_index(node);
  return removed;
}

void Dict::reserve(std::size_t capacity) { unshared().entries.reserve(capacity); }

void Dict::expect_keys(std::span<const std::string_view> known) const {
  for (const Entry& entry : *this) {
    if (std::find(known.begin(), known.end(), entry.key.view()) == known.end()) {
      std::vector<std::string> quoted;
      std::transform(known.begin(), known.end(), std::back_inserter(quoted), repr_text);
      throw Error(
          concat("unexpected key ", repr_text(entry.key), ", expected ", enumerate(quoted, "or")));
    }
  }
}

Hash Dict::hash() const {
  if (node_->cached_hash == 0) {
    const Descent step;
    Hash result = hash_of(kind);
    for (const Entry& entry : *this) {
      result = mix(mix(result, entry.key.hash()), entry.value.hash());
    }
    node_->cached_hash = result;
  }
  return node_->cached_hash;
}

bool Dict::operator==(const Dict& other) const {
  const Descent step;
  return size() == other.size() && std::all_of(begin(), end(), [&](const Entry& entry) {
           const Value* counterpart = other.find(entry.key);
           return counterpart != nullptr && *counterpart == entry.value;
         });
}

} // namespace quoin
