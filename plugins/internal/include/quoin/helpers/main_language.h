#pragma once

#include <quoin/realize.h>

namespace quoin {

/// The language, region and direction in which most of a document is written.
Styles main_language(const Realization& root, const StyleChain& base);
/// As in `en` or `de-CH`.
std::string language_tag(const StyleChain& styles);

} // namespace quoin
