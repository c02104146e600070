#pragma once

#include <quoin/hash.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace quoin {

/// A map from hashes to values, with open addressing. Inserting moves the values.
template <class T> class HashMap {
public:
  /// Null if there is none.
  T* find(Hash key) {
    if (slots_.empty()) {
      return nullptr;
    }
    Slot& slot = slots_[probe(key)];
    return slot.key == vacant ? nullptr : &slot.value;
  }
  const T* find(Hash key) const { return const_cast<HashMap*>(this)->find(key); }

  /// The value under `key`, made by default if there is none.
  T& operator[](Hash key) {
    if (4 * (size_ + 1) > 3 * slots_.size()) {
      rebuild(slots_.empty() ? 8 : 2 * slots_.size());
    }
    Slot& slot = slots_[probe(key)];
    if (slot.key == vacant) {
      slot.key = stored(key);
      ++size_;
    }
    return slot.value;
  }

  /// Drops the values for which `keep` is false.
  template <class F> void retain(F keep) {
    for (Slot& slot : slots_) {
      if (slot.key != vacant && !keep(slot.value)) {
        slot = Slot();
        --size_;
      }
    }
    rebuild(slots_.size());
  }

  /// Visits the values, in no particular order.
  template <class F> void for_each(F visit) const {
    for (const Slot& slot : slots_) {
      if (slot.key != vacant) {
        visit(slot.value);
      }
    }
  }

  std::size_t size() const { return size_; }
  void clear() { *this = HashMap(); }

private:
  static constexpr Hash vacant = ~Hash{0};
  struct Slot {
    Hash key = vacant;
    T value{};
  };

  static Hash stored(Hash key) { return key == vacant ? 0x5bd1e9955bd1e995U : key; }

  std::size_t probe(Hash key) const {
    key = stored(key);
    const std::size_t mask = slots_.size() - 1;
    std::size_t index = ((key * 0x9e3779b97f4a7c15U) >> 32) & mask;
    while (slots_[index].key != key && slots_[index].key != vacant) {
      index = (index + 1) & mask;
    }
    return index;
  }

  void rebuild(std::size_t capacity) {
    std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(capacity));
    for (Slot& slot : old) {
      if (slot.key != vacant) {
        slots_[probe(slot.key)] = std::move(slot);
      }
    }
  }

  std::vector<Slot> slots_;
  std::size_t size_ = 0;
};

} // namespace quoin
