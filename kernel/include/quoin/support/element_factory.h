#pragma once

#include <quoin/engine.h>

namespace quoin {

/// The kernel's service that declares elements while a document runs.
class QUOIN_API ElementFactory {
public:
  static constexpr Name service{"quoin.element-factory/draft"};
  /// Gives a name whose text lives as long as the compiler.
  using NameKeeper = Callback<Name(std::string_view)>;

  virtual ~ElementFactory() = default;
  /// The element of this name and `identity`, which must cover all that `describe` depends on.
  /// `describe` is only called for a new one, and must not throw.
  virtual const Element& declare(Engine& engine, std::string_view name, Hash identity,
                                 Callback<void(Element&, NameKeeper)> describe) = 0;
};

} // namespace quoin
