#pragma once

#include "faces.h"

#include <quoin/engine.h>
#include <quoin/helpers/scene.h>

namespace quoin::plugins {

/// Draws in the context's current coordinates. On surfaces without pixels, only masks and the
/// results of filters become pixels.
void draw_scene(Engine& engine, cairo_t* context, Faces& faces, const scene::Placed& scene);

} // namespace quoin::plugins
