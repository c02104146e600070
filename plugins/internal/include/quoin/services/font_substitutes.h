#pragma once

#include <quoin/engine.h>

namespace quoin {

/// What a `FontBook` may be as well: one that knows when it had to do without a default font.
class QUOIN_API FontSubstitutes {
public:
  virtual ~FontSubstitutes() = default;
  /// Gives one warning, if any text was set in a substitute for a default font.
  virtual void warn_of_substitutes(Engine& engine) const = 0;
};

} // namespace quoin
