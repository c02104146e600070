#pragma once

#include <quoin/content.h>

namespace quoin {

/// An element that is only measured borrows the location of its closest equal in the document. Few
/// sizes depend on that, so the dependence is only noted where the location is used.
class Loan : public Counted {
public:
  virtual void note_use() const = 0;
};

/// What an element acquires on its way from evaluation to layout.
struct Lifecycle final : Counted {
  std::optional<Label> label;
  std::optional<Location> location;
  /// Null unless the location is borrowed.
  Ref<const Loan> loan;
  /// The styles under which it was first realized. They stand in for copies of all its settable
  /// fields.
  std::optional<StyleChain> styles;
  /// Whether it has its tags and show-set rules. The copy that queries find has not.
  bool prepared = false;
  /// The show rules that it has been through, by their `NumberedRecipe::number`.
  std::vector<std::uint32_t> guards;
};

/// Null for content that has none yet.
inline const Lifecycle* lifecycle_of(const Content& content) {
  return content.borrow().lifecycle.get();
}

/// The lifecycle for writing, shared with no other content.
Lifecycle& edit_lifecycle(Content& content);

/// The styles that a prepared element took its fields from; null for any other.
inline const StyleChain* adopted_styles(const Content& content) {
  const Lifecycle* lifecycle = lifecycle_of(content);
  return lifecycle != nullptr && lifecycle->styles ? &*lifecycle->styles : nullptr;
}

} // namespace quoin
