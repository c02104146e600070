#pragma once

#include <string>

namespace quoin::plugins::pdf {

/// An ICC profile of version 2.1 for sRGB displays.
std::string srgb_profile();

} // namespace quoin::plugins::pdf
