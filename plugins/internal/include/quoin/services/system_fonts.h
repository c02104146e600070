#pragma once

#include <quoin/registry.h>

namespace quoin {

/// The service that says where the system's fonts are, for those who must allow them to be read.
class QUOIN_API SystemFonts {
public:
  static constexpr Name service{"quoin.system-fonts/draft"};

  virtual ~SystemFonts() = default;
  /// None if the setting `fonts.system` is false.
  virtual std::vector<std::string> folders() = 0;
};

} // namespace quoin
