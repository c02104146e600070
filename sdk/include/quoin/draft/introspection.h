#pragma once

#include <quoin/counter.h>
#include <quoin/engine.h>
#include <quoin/operators.h>

/// For plugins that derive answers of their own from the document, as counters and states do.
namespace quoin {

/// The elements that the previous layout pass found, in the document's logical order.
class QUOIN_API DocumentIndex {
public:
  /// An element's place in that order.
  using Rank = std::uint32_t;
  /// Rising, and valid as long as the index.
  using Ranks = std::span<const Rank>;
  /// It lies after all elements.
  static constexpr Rank unknown = ~Rank{0};

  virtual ~DocumentIndex() = default;

  virtual Ranks select(const Selector& selector) = 0;
  /// Throws unless the selector picks exactly one element.
  virtual const Content& only_match(const Selector& selector) = 0;
  virtual Rank rank_of(Location location) const = 0;
  // These two require a known rank. Pages count from 1.
  virtual const Content& element(Rank rank) const = 0;
  virtual std::size_t page_of(Rank rank) const = 0;
  virtual std::size_t page_count() const = 0;
  /// In a bundle, each document counts its own pages. This gives the `document` element that an
  /// element is or lies in, or else `unknown`.
  virtual Rank document_of(Rank /*rank*/) const { return unknown; }
  /// Requires a rank that `document_of` gave.
  virtual std::size_t page_count_of(Rank /*document*/) const { return page_count(); }

  /// Computes a T from this document once for each key, which starts with an `Id`.
  template <class T, class F> const T& derive(Hash key, const F& compute) {
    if (derived_.find(key) == nullptr) {
      Ref<const Counted> computed = make_ref<Shared<T>>(compute());
      derived_[key] = std::move(computed);
    }
    return static_cast<const Shared<T>&>(**derived_.find(key)).value;
  }

protected:
  DocumentIndex() = default;
  DocumentIndex(DocumentIndex&&) = default;
  DocumentIndex& operator=(DocumentIndex&&) = default;

private:
  HashMap<Ref<const Counted>> derived_;
};

struct Question {
  /// Tells it from other questions, and stands before the subject in messages: "the value of".
  Name topic;
  /// It may depend on nothing but its arguments.
  Value (*answer)(Engine& engine, DocumentIndex& document, const Question& question);
  Value subject;
  std::optional<Location> place;
  /// More input, which messages leave out.
  Value detail;

  std::string repr(const Library& library) const { return quoin::repr(subject, library); }
  Hash hash() const { return hash_all(subject, place, detail); }
};

/// Gives the answer, and asks again after each pass: layout repeats until it stays the same.
QUOIN_API Value ask(Engine& engine, const Question& question);

/// The service behind `Counter::at` and `Counter::final`.
class QUOIN_API Counting {
public:
  static constexpr Name service{"quoin.counting/draft.1"};

  virtual ~Counting() = default;
  /// Without a place, at the document's end.
  virtual Numbers numbers(Engine& engine, const Counter& counter,
                          std::optional<Location> place) = 0;
};

/// Reads a counter's numbers as documents write them: one, or an array.
QUOIN_API Numbers to_numbers(const Value& value);

/// What `Counter::update` makes.
namespace counter_update {
inline constexpr Name element{"counter-update"};
inline constexpr Field<Counter> counter{element, "#counter"};
inline constexpr Field<CounterUpdate> change{element, "#change"};
inline constexpr Field<Value> key{element, "key"};
} // namespace counter_update

/// What `Counter::display` makes.
namespace counter_display {
inline constexpr Name element{"counter-display"};
inline constexpr Field<Counter> counter{element, "#counter"};
inline constexpr Field<Numbering> numbering{element, "#numbering"};
inline constexpr Field<bool> both{element, "#both"};
} // namespace counter_display

} // namespace quoin
