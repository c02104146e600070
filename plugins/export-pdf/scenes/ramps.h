#pragma once

#include "canvas.h"

#include <quoin/helpers/scene.h>

namespace quoin::plugins::pdf {

/// Paints `bounds` with a scene's gradient. Both `bounds` and what `to_current` leads to are in the
/// canvas's current coordinates, and `to_stream` is the canvas's.
Ink ramp_ink(File& file, const scene::Ramp& ramp, const Transform& to_current, const Rect& bounds,
             const Transform& to_stream);

} // namespace quoin::plugins::pdf
