#pragma once

#include <quoin/color.h>

namespace quoin {

/// The name of the function that makes colours in a space.
constexpr const char* name_of(ColorSpace space) {
  constexpr std::array names{"luma", "oklab", "oklch", "rgb", "linear-rgb", "cmyk", "hsl", "hsv"};
  return names[static_cast<std::size_t>(space)];
}

} // namespace quoin
