#pragma once

// Closures are pure, so a call can be answered from an equal one. Hashing the arguments and keeping
// the result cost more than most calls, though, so each function earns that treatment by being
// costly, and loses it again by never being called twice alike.

#include "kernel/cache/memo.h"

#include <quoin/function.h>

namespace quoin {

class Runtime;

/// How remembering has paid for one function. Costs are in `Machine::steps`.
class CallHistory {
public:
  static constexpr std::uint64_t worth_keeping = 25;
  static constexpr std::uint64_t always_worth_it = 4000;

  bool wants_lookup() const { return credit_ > 0; }
  void note_hit() { credit_ = std::min(credit_ + 128, most_credit); }
  void note_miss() { credit_ = std::max(credit_ - 1, 0); }
  void note_cost(std::uint64_t cost) {
    if (cost >= threshold_ && credit_ == 0) {
      credit_ = most_credit;
      threshold_ = std::min(2 * threshold_, always_worth_it);
    }
  }

  bool has_used_context = false;

private:
  /// Enough for the calls of a long table, most of which only return in the next layout pass.
  static constexpr int most_credit = 1024;

  /// The misses that it may still have. The first call is always looked up.
  int credit_ = 1;
  /// The cost that renews the credit.
  std::uint64_t threshold_ = worth_keeping;
};

class CallCache {
public:
  /// Gives what `run` gives. `key` covers the function and its arguments.
  Value call(Runtime& runtime, const Context& context, Hash key, CallHistory& history,
             Callback<Value()> run);
  /// Drops the results that recent compilations did not use.
  void sweep();
  std::size_t size() const { return results_.size(); }

private:
  struct Remembered {
    Ref<MemoEntry> entry;
    /// Compilations since it was used.
    int age = 0;
  };

  Ref<MemoEntry> find(Hash key, Generation now);
  void store(Hash key, Ref<MemoEntry> entry, bool keep_variants);

  HashMap<Remembered> results_;
};

} // namespace quoin
