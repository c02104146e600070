#pragma once

#include <quoin/library/text.h>

namespace quoin::plugins {

std::unique_ptr<ParagraphLayouter> make_paragraph_layouter(const Library& library);

} // namespace quoin::plugins
