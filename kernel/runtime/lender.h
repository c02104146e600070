#pragma once

#include "kernel/cache/memo.h"
#include "kernel/content/lifecycle.h"

namespace quoin {

/// Gives measured elements their locations, each with a `Loan`.
///
/// An element's equal is found by its hash, which covers the locations of the elements inside it.
/// So a loan stands for its own question and for all earlier ones at its anchor.
class Lender {
public:
  explicit Lender(Memo& memo) : memo_(memo) {}

  /// `ask` observes which location `content` gets when it is measured at `anchor`.
  void lend(Content& content, Location anchor, Callback<Location()> ask);
  /// For a memo that starts afresh.
  void forget() { chains_.clear(); }

private:
  struct Chain {
    Ref<const Effect> questions;
    std::size_t length = 0;
  };

  Memo& memo_;
  /// By their anchors, for one generation.
  HashMap<Chain> chains_;
  Generation generation_ = 0;
};

} // namespace quoin
