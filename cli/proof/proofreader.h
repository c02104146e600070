#pragma once

#include <quoin/document.h>
#include <quoin/engine.h>

/// Reads finished pages for what a printer or a reader would object to.
namespace quoin::cli {

struct Finding {
  /// A warning, whose message names the page.
  Diagnostic diagnostic;
  /// From 0.
  std::size_t page = 0;
  Rect area;
};

/// In the order of the pages. The engine's queries must describe `document`.
std::vector<Finding> proofread(Engine& engine, const Document& document);
/// Draws a frame around the area of each finding.
void mark_findings(Document& document, std::span<const Finding> findings);

} // namespace quoin::cli
