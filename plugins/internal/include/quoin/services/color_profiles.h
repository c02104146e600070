#pragma once

#include <quoin/image.h>

namespace quoin {

/// The service that makes and applies ICC profiles.
class QUOIN_API ColorProfiles {
public:
  static constexpr Name service{"quoin.color-profiles/draft"};

  virtual ~ColorProfiles() = default;
  /// A profile of version 2 for sRGB displays; always the same bytes.
  virtual std::string srgb() = 0;
  /// Converts RGB pixels, with or without alpha, from `profile` to sRGB. Other pixels, and those
  /// whose profile is damaged, stay as they are.
  virtual void convert_to_srgb(Pixels& pixels, std::string_view profile) = 0;
};

} // namespace quoin
