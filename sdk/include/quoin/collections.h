#pragma once

#include <quoin/hash_map.h>
#include <quoin/value.h>

#include <initializer_list>
#include <span>
#include <vector>

namespace quoin {

/// A list of values, copied on write. Indices are unchecked unless a function says otherwise.
class QUOIN_API Array {
public:
  static constexpr Kind kind = Kind::Array;

  /// The items follow the node.
  struct QUOIN_API Node final : Counted {
    std::uint32_t size = 0;
    std::uint32_t capacity = 0;
    mutable Hash cached_hash = 0;
    Value* items() const { return reinterpret_cast<Value*>(const_cast<Node*>(this) + 1); }
    ~Node() override;
    static void operator delete(void* memory) { ::operator delete(memory); }
  };

  Array() : Array(with_capacity(0)) {}
  explicit Array(Ref<Node> node) : node_(std::move(node)) {}
  /// Throws past `limits::array_items`, as does everything that grows an array.
  static Array with_capacity(std::size_t capacity);
  static Array of(std::initializer_list<Value> items);
  static Array copy_of(std::span<const Value> items);

  std::size_t size() const { return node_->size; }
  bool empty() const { return size() == 0; }
  const Value* begin() const { return node_->items(); }
  const Value* end() const { return begin() + size(); }
  const Value& operator[](std::size_t index) const { return begin()[index]; }
  const Value& back() const { return end()[-1]; }
  /// Turns a document's index, negative from the end, into an offset. `size()` is one only with
  /// `end_allowed`.
  std::optional<std::size_t> find_offset(std::int64_t index, bool end_allowed = false) const;
  /// Like `find_offset`, but throws when the index is out of bounds.
  std::size_t offset(std::int64_t index, bool end_allowed = false) const;

  /// The items for writing, no longer shared with any other array.
  std::span<Value> edit();
  void push(Value item) {
    if (!node_->is_unique() || node_->size == node_->capacity) {
      reserve(size() + 1);
    }
    node_->cached_hash = 0;
    new (node_->items() + node_->size++) Value(std::move(item));
  }
  void append(const Array& more);
  /// Requires an index of at most `size()`.
  void insert(std::size_t index, Value item);
  /// Gives the item; the later ones move up.
  Value remove(std::size_t index);
  void reserve(std::size_t capacity);

  Hash hash() const;
  bool operator==(const Array& other) const;
  Ref<Node>& node() { return node_; }

private:
  Ref<Node> node_;
};

/// Values under string keys, in the order of their insertion; copied on write.
class QUOIN_API Dict {
public:
  static constexpr Kind kind = Kind::Dict;

  struct Entry {
    Str key;
    Value value;
  };
  struct Node final : Counted {
    std::vector<Entry> entries;
    /// Positions by the hash of their key; empty while a scan is as quick.
    HashMap<std::uint32_t> index;
    mutable Hash cached_hash = 0;
  };

  Dict() : node_(make_ref<Node>()) {}
  explicit Dict(Ref<Node> node) : node_(std::move(node)) {}
  static Dict of(std::initializer_list<Entry> entries);

  std::size_t size() const { return node_->entries.size(); }
  bool empty() const { return size() == 0; }
  const Entry* begin() const { return node_->entries.data(); }
  const Entry* end() const { return begin() + size(); }
  /// Null if the key is absent.
  const Value* find(const Str& key) const;
  /// Throws if the key is absent.
  const Value& at(const Str& key) const;

  /// The value for writing; null if the key is absent.
  Value* edit(const Str& key);
  /// A key that is present keeps its position.
  void insert(Str key, Value value);
  /// Inserts all entries of `other`, whose values win.
  void merge(const Dict& other);
  /// Gives the value, if the key was present. The other keys keep their order.
  std::optional<Value> remove(const Str& key);
  void reserve(std::size_t capacity);
  /// Throws if there is a key besides the `known` ones.
  void expect_keys(std::span<const std::string_view> known) const;
  void expect_keys(std::initializer_list<std::string_view> known) const {
    expect_keys(std::span(known.begin(), known.size()));
  }

  Hash hash() const;
  /// The order does not matter.
  bool operator==(const Dict& other) const;
  Ref<Node>& node() { return node_; }

private:
  Node& unshared();

  Ref<Node> node_;
};

/// An immutable run of bytes.
class QUOIN_API Bytes {
public:
  static constexpr Kind kind = Kind::Bytes;

  /// Derive from this for bytes with another owner, such as a mapped file.
  struct QUOIN_API Node : Counted {
    std::string_view data;
    mutable Hash cached_hash = 0;
  };

  explicit Bytes(std::string data = {});
  explicit Bytes(Ref<Node> node) : node_(std::move(node)) {}

  std::string_view view() const { return node_->data; }
  const std::uint8_t* data() const { return reinterpret_cast<const std::uint8_t*>(view().data()); }
  std::size_t size() const { return view().size(); }
  bool empty() const { return size() == 0; }
  Hash hash() const;
  bool operator==(const Bytes& other) const { return view() == other.view(); }
  Ref<Node>& node() { return node_; }

private:
  Ref<Node> node_;
};

} // namespace quoin
