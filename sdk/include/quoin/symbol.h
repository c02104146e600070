#pragma once

#include <quoin/cast.h>

namespace quoin {

/// A character with named variants, which modifiers choose among: `arrow.r.long`.
class QUOIN_API Symbol {
public:
  static constexpr Type type{Name("symbol"), "symbol"};

  struct Variant {
    /// Joined by dots; empty for the plain form.
    Str modifiers;
    Str text;
    /// If set, choosing this variant gives this warning.
    const char* deprecation = nullptr;
    /// Whether it is only kept for old documents: it is not shown, and any other is preferred.
    bool is_withdrawn = false;
  };

  /// A symbol without variants.
  explicit Symbol(Str text);
  /// Requires at least one variant.
  explicit Symbol(std::vector<Variant> variants);

  /// The variant that has all applied modifiers and the fewest others.
  const Variant& chosen() const;
  /// All of the symbol, whichever modifiers have been applied.
  const std::vector<Variant>& variants() const { return variants_->value; }
  const Str& text() const { return chosen().text; }
  /// Nothing if no variant has this modifier along with the applied ones.
  std::optional<Symbol> modified(std::string_view modifier) const;

  std::string repr(const Library& library) const;
  Hash hash() const;
  bool operator==(const Symbol& other) const { return hash() == other.hash(); }

private:
  Ref<Shared<std::vector<Variant>>> variants_;
  Str applied_;
  std::size_t chosen_ = 0;
};

} // namespace quoin
