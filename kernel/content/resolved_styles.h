#pragma once

#include <quoin/element.h>

namespace quoin {

/// What has been looked up in a style chain. All chains with the same styles share one.
struct ResolvedStyles final : Counted {
  struct Property {
    /// In stored form.
    Value value;
    /// Null for an internal field that was not declared.
    const FieldInfo* info = nullptr;
  };

  /// The reference is valid until the next lookup in any chain.
  static const Property& property(const StyleChain& chain, Id element, Id field);
  /// Covers the values of all the element's settable fields.
  static Hash hash_of_fields(const StyleChain& chain, Id element);
  static ResolvedStyles& of(const StyleChain& chain);

  HashMap<Property> properties;
  HashMap<bool> presence;
  HashMap<Hash> field_hashes;
  HashMap<Ref<const Counted>> derived;
  std::optional<Abs> font_size;
  std::optional<Dir> text_dir;
  /// The tables of the chains that are one link longer, by their hashes.
  HashMap<Ref<ResolvedStyles>> extensions;
};

} // namespace quoin
