#pragma once

#include <quoin/native.h>

#include <functional>
#include <memory>

namespace quoin {

/// A name and its value. Editions of the language are named by their years.
struct QUOIN_API Binding {
  Str name;
  Value value;
  /// If set, using the name gives this warning.
  const char* deprecation = nullptr;
  /// Whether documents find it when they look through its module. It works either way.
  bool is_listed = true;
  /// The first edition in which the name means this.
  std::uint16_t since = 0;
  /// If set, it is listed only when this feature is asked for.
  const char* feature = nullptr;
  /// What the name means before `since`; null if it is unknown then.
  std::shared_ptr<const Binding> earlier = nullptr;

  /// What the name means in an edition; null if it is unknown there.
  const Binding* in_edition(int year) const;
  /// Leaves this meaning to the editions before `year`, so that later changes hold from then on.
  Binding& revise_in(int year);
  /// From `year` on, the name is not listed, and using it gives the warning.
  Binding& withdraw_in(int year, const char* warning);
};

/// Named definitions: those of a module, or the methods and members of a type or function.
class QUOIN_API Scope {
public:
  /// Makes definitions on demand, for a scope too large to fill in advance.
  struct Supplier {
    std::function<std::optional<Binding>(std::string_view name)> find;
    std::function<std::vector<Str>()> names;
  };

  /// Replaces a definition of the same name. The reference is valid until the next definition.
  Binding& define(const Str& name, Value value);
  /// Defines a function under its own name.
  Binding& function(const Native& native);
  /// Consulted for names that are not defined.
  void supply(Supplier supplier) { supplier_ = std::move(supplier); }

  /// Nothing if neither the scope nor its supplier has the name.
  std::optional<Binding> find(const Str& name) const;
  /// Every definition, in order, the supplier's last.
  std::vector<Binding> bindings() const;
  Hash hash() const;

private:
  std::vector<Binding> bindings_;
  HashMap<std::uint32_t> positions_;
  Supplier supplier_;
  mutable HashMap<std::optional<Binding>> supplied_;
};

/// A file's or a plugin's definitions under one name.
class Module {
public:
  static constexpr Kind kind = Kind::Module;

  struct Node final : Counted {
    /// Empty for an unnamed module.
    Str name;
    Scope scope;
    /// The content that a file gives when it is included, or `none`.
    Value content;
    mutable Hash cached_hash = 0;
  };

  explicit Module(Str name) : node_(make_ref<Node>()) { node_->name = std::move(name); }
  explicit Module(Ref<Node> node) : node_(std::move(node)) {}

  const Str& name() const { return node_->name; }
  const Scope& scope() const { return node_->scope; }
  /// For filling the module before documents see it. All copies share the scope.
  Scope& scope() { return node_->scope; }
  bool operator==(const Module& other) const { return node_ == other.node_; }
  Ref<Node>& node() { return node_; }

private:
  Ref<Node> node_;
};

} // namespace quoin
