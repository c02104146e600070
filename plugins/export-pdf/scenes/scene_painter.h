#pragma once

#include "painter.h"

#include <quoin/helpers/scene.h>

namespace quoin::plugins::pdf {

/// Stores a scene that lies between the origin and `size` as a form. `to_stream` is that of the
/// canvas which shows it, and decides how many pixels the results of filters get.
Images::Stored store_scene(Workshop& workshop, const scene::Placed& scene,
                           const Transform& to_stream, Size size);

} // namespace quoin::plugins::pdf
