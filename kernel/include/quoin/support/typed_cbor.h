#pragma once

#include <quoin/engine.h>

namespace quoin {

/// The service that reads the data which a program hands to a document.
class QUOIN_API TypedCbor {
public:
  static constexpr Name service{"quoin.typed-cbor/draft"};

  virtual ~TypedCbor() = default;
  /// As `cbor(..)` does, but tag 27 holds `datetime`, `duration` or `decimal` and then its
  /// argument, or a map of named ones.
  virtual Value decode(Engine& engine, const Bytes& bytes) = 0;
};

} // namespace quoin
