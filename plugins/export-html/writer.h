#pragma once

#include "node.h"

#include <quoin/support/bundles.h>

namespace quoin::plugins {

/// The text of the file whose `html` element is `root`.
std::string write_html(Engine& engine, WebNode root, const Crossings& crossings);

} // namespace quoin::plugins
