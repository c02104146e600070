#pragma once

#include <quoin/numbering.h>
#include <quoin/selector.h>

namespace quoin {

/// A change to a counter.
struct QUOIN_API CounterUpdate {
  /// Advances the given level, counted from 1, and drops the deeper ones.
  struct Step {
    std::size_t level = 1;
    Hash hash() const { return level; }
  };

  /// New numbers, a step, or a function from the old numbers to new ones.
  std::variant<Numbers, Step, Func> change;

  /// Throws if the function does, or gives no numbers.
  void apply(Engine& engine, Numbers& numbers) const;
  Hash hash() const { return hash_of(change); }
};

/// Counts pages, the elements that a selector picks, or whatever is updated under a name.
class QUOIN_API Counter {
public:
  static constexpr Type type{Name("counter"), "counter"};

  /// Requires a selector that queries can answer: see `Selector::require_locatable`.
  explicit Counter(Selector selector) : key_(std::move(selector)) {}
  explicit Counter(Str name) : key_(std::move(name)) {}
  /// The counter of an element; that of `page` counts pages.
  static Counter of(Id element);

  bool counts_pages() const { return std::holds_alternative<None>(key_); }
  /// Null unless this counts elements.
  const Selector* selector() const { return std::get_if<Selector>(&key_); }

  /// The numbers just after `location`.
  Numbers at(Engine& engine, Location location) const;
  /// The numbers at the document's end.
  Numbers final(Engine& engine) const;
  /// The numbers at `location`, written out.
  Content display_at(Engine& engine, Location location, const StyleChain& styles,
                     const Numbering& numbering) const;
  /// Content that shows the numbers wherever it is placed. With `both`, it shows the first level
  /// now and at the end, as in "3 of 7".
  Content display(Span span, const Numbering& numbering, bool both = false) const;
  /// Content that changes the counter wherever it is placed.
  Content update(Span span, CounterUpdate change) const;

  /// If `element` is an update of this counter, its change.
  std::optional<CounterUpdate> update_in(const Content& element) const;

  std::string repr(const Library& library) const;
  Hash hash() const { return hash_of(key_); }
  bool operator==(const Counter&) const = default;

private:
  Counter() = default;

  std::variant<None, Selector, Str> key_;
};

} // namespace quoin
