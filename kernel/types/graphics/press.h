#pragma once

#include <quoin/color.h>

namespace quoin {

/// The sRGB colour, in whole 255ths, that a press makes of these amounts of ink.
Color::Components print_inks(const Color::Components& inks);

} // namespace quoin
