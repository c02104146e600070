#pragma once

#include <quoin/content.h>

namespace quoin {

/// Like `Content::plain_text`, without the words that do not show in their place: those of
/// footnotes, `hide`, `metadata` and index entries.
std::string visible_text(const Content& content, const Library& library);

} // namespace quoin
