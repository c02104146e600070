#pragma once

#include <quoin/engine.h>

namespace quoin::plugins {

struct SelfContainedSvg {
  std::string text;
  bool has_text = false;
  bool has_text_on_path = false;
};

/// Unpacks and checks an SVG file, and puts the pictures that it links to into it. The renderer is
/// given no base to resolve links against, so these are the only files that an SVG can reach.
SelfContainedSvg embed_links(Engine& engine, const Loaded& source);

/// Only unpacks and checks.
std::string unpack_svg(const Loaded& source);

} // namespace quoin::plugins
