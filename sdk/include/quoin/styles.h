#pragma once

#include <quoin/field.h>

#include <span>

namespace quoin {

struct Recipe;
struct ResolvedStyles;

/// One entry of a style list: a property from a set rule, or a show rule.
struct Style {
  /// The element and field of a property.
  Id element;
  Id field;
  /// In stored form: see `pack`.
  Value value;
  /// Set for a show rule instead.
  Ref<const Recipe> recipe;
  Span span;
  /// Whether it comes from a set rule, which may style the pages around it, not from a constructor.
  bool liftable = false;
  /// Whether it stands outside all containers and show rules.
  bool outside = false;

  bool is_property() const { return static_cast<bool>(element); }
};

/// A list of styles, of which later ones win; copied on write.
class QUOIN_API Styles {
public:
  static constexpr Kind kind = Kind::Styles;

  struct Node final : Counted {
    std::vector<Style> styles;
    mutable Hash cached_hash = 0;
  };

  Styles() : node_(make_ref<Node>()) {}
  explicit Styles(Ref<Node> node) : node_(std::move(node)) {}
  template <class T> Styles(const Field<T>& field, std::type_identity_t<T> value) : Styles() {
    set(field, std::move(value));
  }

  template <class T> Styles& set(const Field<T>& field, std::type_identity_t<T> value) {
    return set_stored(field.element, field.name, pack<T>(std::move(value)));
  }
  /// Like `set`, for a value in stored form: see `pack`.
  Styles& set_stored(Id element, Id field, Value stored);
  void push(Style style) { edit().push_back(std::move(style)); }
  /// Adds `inner`, which wins over what is here.
  void append(const Styles& inner);
  /// The entries for writing, no longer shared with any other list.
  std::vector<Style>& edit();

  bool empty() const { return node_->styles.empty(); }
  std::size_t size() const { return node_->styles.size(); }
  const Style* begin() const { return node_->styles.data(); }
  const Style* end() const { return begin() + size(); }
  /// Whether an entry sets the property.
  bool has(Id element, Id field) const;
  Hash hash() const;
  Ref<Node>& node() { return node_; }

private:
  Ref<Node> node_;
};

/// All styles in force at one place: a shared list of `Styles`, from the innermost out to the
/// library's defaults. It is cheap to copy and keeps its links alive.
///
/// Chains with the same styles share one table of resolved properties, so a lookup is a single
/// probe however long the chain is.
class QUOIN_API StyleChain {
public:
  struct Link final : Counted {
    Ref<const Link> outer;
    Styles styles;
    const Library* library = nullptr;
    std::size_t depth = 0;
    Hash hash = 0;
    mutable Ref<ResolvedStyles> resolved;
  };

  /// A chain of nothing but defaults. Prefer `Library::default_styles`.
  explicit StyleChain(const Library& library);
  /// This chain with `inner` in force too.
  StyleChain with(const Styles& inner) const;
  template <class T> StyleChain with(const Field<T>& field, std::type_identity_t<T> value) const {
    return with(Styles(field, std::move(value)));
  }

  /// The property's value, folded if it folds, or its default.
  template <class T> T get(const Field<T>& field) const {
    return unpack<T>(get_stored(field.element, field.name));
  }
  Value get_stored(Id element, Id field) const;
  /// Whether a style sets the property.
  bool has(Id element, Id field) const;

  /// `text.size`, with that of outer rules and the scale of scripts applied.
  Abs font_size() const;
  /// `text.dir`, or the direction of the text's language.
  Dir text_dir() const;
  /// These three apply the font size, or the text's direction.
  Abs resolve(Length length) const {
    return length.em.is_zero() ? length.abs : length.at(font_size());
  }
  RelAbs resolve(Rel length) const { return {length.ratio, resolve(length.fixed)}; }
  Axes<FixedAlign> resolve(Alignment alignment) const { return alignment.fixed(text_dir()); }

  /// Computes a T from these styles once for all chains with the same styles. `key` names the
  /// computation. The result lives as long as this chain, and must not hold a chain itself.
  template <class T, class F> const T& derive(Id key, const F& compute) const {
    const auto make = [&] { return Ref<const Counted>(make_ref<Shared<T>>(compute())); };
    return static_cast<const Shared<T>&>(derive_erased(key, make)).value;
  }

  /// The number of links, the defaults aside.
  std::size_t depth() const { return link_->depth; }
  /// The innermost link's styles.
  const Styles& innermost() const { return link_->styles; }
  /// The chain without its innermost link. Requires a depth above zero.
  StyleChain outer() const { return StyleChain(link_->outer); }
  /// The styles of all links past the outermost `depth`, as one list.
  Styles suffix(std::size_t depth) const;
  /// The outer links that both chains share.
  StyleChain trunk(const StyleChain& other) const;

  const Library& library() const { return *link_->library; }
  /// Equal for chains with the same styles.
  Hash hash() const { return link_->hash; }
  /// Whether these are the very same links.
  bool operator==(const StyleChain& other) const { return link_ == other.link_; }

private:
  friend struct ResolvedStyles;
  explicit StyleChain(Ref<const Link> link) : link_(std::move(link)) {}
  const Counted& derive_erased(Id key, Callback<Ref<const Counted>()> compute) const;

  Ref<const Link> link_;
};

} // namespace quoin
