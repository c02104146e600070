#pragma once

#include "csl/text.h"

namespace quoin::plugins {

/// Turns the tags that Zotero, Crossref and CSL-JSON put into text into formats: `<i>`, `<b>`,
/// `<sub>`, `<sup>`, `<sc>` and `<span class="nocase">`. Any other, or one that is not closed,
/// stays.
csl::Text apply_tags(csl::Text text);

/// Where the formula that the dollar sign at the start of `text` opens ends. Nothing if no other
/// follows, or if the two mark prices, as in "$34m and then $5m".
std::optional<std::size_t> find_formula_end(std::string_view text);

} // namespace quoin::plugins
