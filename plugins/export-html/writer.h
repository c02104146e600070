#pragma once

#include "node.h"

#include <quoin/engine.h>

namespace quoin::plugins {

/// The text of the file whose `html` element is `root`.
std::string write_html(Engine& engine, WebNode root);

} // namespace quoin::plugins
