#pragma once

#include "node.h"

#include <quoin/document.h>
#include <quoin/engine.h>

namespace quoin::plugins {

struct WebBody {
  /// The footnotes' section is among them.
  WebNodes nodes;
  /// As in `Document`.
  StyleChain info;
};

/// Realizes a document for HTML, and turns what remains into nodes.
WebBody convert_document(Engine& engine, const Content& content, const StyleChain& styles);

} // namespace quoin::plugins
