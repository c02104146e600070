#pragma once

#include <quoin/document.h>
#include <quoin/selector.h>

#include <memory>

namespace quoin {

/// An index of the elements in a finished layout pass, in the document's logical order.
class Introspector {
public:
  /// An element's place in that order.
  using Rank = std::uint32_t;
  /// Rising, and valid as long as the introspector.
  using Ranks = std::span<const Rank>;
  static constexpr Rank unknown = ~Rank{0};

  /// Describes an empty document.
  explicit Introspector(const Library& library) : library_(&library) {}
  Introspector(const Library& library, const Document& document);

  Ranks select(const Selector& selector);
  Array query(const Selector& selector);
  const Content& element(Rank rank) const { return entries_[rank].element; }
  std::size_t page_of(Rank rank) const { return entries_[rank].position.page; }
  Rank rank_of(Location location) const;
  Position position(Location location) const;
  /// Among the elements whose hash was `key`, the first from `anchor` on, or else the very first.
  std::optional<Location> nearest_with_key(Hash key, Location anchor);

  const std::vector<std::string>& label_names();

  std::size_t page_count() const { return std::max<std::size_t>(pages_.size(), 1); }
  std::optional<Numbering> page_numbering(Location location) const;
  Content page_supplement(Location location) const;

  /// Computes a T from this document once for each key.
  template <class T, class F> const T& derive(Hash key, const F& compute) {
    if (derived_.find(key) == nullptr) {
      Ref<const Counted> computed = make_ref<Shared<T>>(compute());
      derived_[key] = std::move(computed);
    }
    return static_cast<const Shared<T>&>(**derived_.find(key)).value;
  }

private:
  friend class IntrospectorBuilder;

  struct Entry {
    Content element;
    Position position;
    /// The innermost element around it.
    Rank parent = unknown;
    /// The element that ended right before it, with nothing drawn between.
    Rank predecessor = unknown;
  };
  struct PageInfo {
    std::optional<Numbering> numbering;
    Content supplement;
  };
  struct Keyed {
    Hash key = 0;
    Location location{0};
  };

  std::vector<Rank> compute_selection(const Selector& selector);
  Ranks select_bounded(const Selector& selector);
  bool is_related(Rank rank, Selector::Form form, Ranks others) const;

  const Library* library_;
  std::vector<Entry> entries_;
  std::vector<PageInfo> pages_;
  HashMap<Rank> by_location_;
  HashMap<std::vector<Rank>> by_element_;
  HashMap<std::vector<Rank>> by_label_;
  std::vector<Keyed> keys_;
  HashMap<Ref<const Counted>> derived_;
};

} // namespace quoin
