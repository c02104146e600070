#pragma once

#include "picture.h"

#include <quoin/helpers/scene.h>

namespace quoin::plugins {

/// The elements that draw a scene. What it places often becomes a definition of the picture.
std::string draw_scene(Picture& picture, const scene::Placed& scene);

} // namespace quoin::plugins
