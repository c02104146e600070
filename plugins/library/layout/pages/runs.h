#pragma once

#include <quoin/document.h>
#include <quoin/engine.h>

namespace quoin::plugins {

/// Realizes a document's content, cuts it into runs at its page breaks, and sets each run.
Document layout_pages(Engine& engine, const Content& content, const StyleChain& styles);

} // namespace quoin::plugins
