#pragma once

#include "passage.h"

#include <quoin/document.h>
#include <quoin/engine.h>

namespace quoin::plugins {

struct PlainDocument {
  /// The footnotes are at its end.
  Passage text;
  /// The tags that queries look for, in order.
  Frame marks;
  /// As in `Document`.
  StyleChain info;
};

/// Realizes a document for plain text, and turns what remains into passages.
PlainDocument read_document(Engine& engine, const Content& content, const StyleChain& styles);

} // namespace quoin::plugins
