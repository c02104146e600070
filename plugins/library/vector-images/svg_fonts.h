#pragma once

#include <quoin/registry.h>

#include <fontconfig/fontconfig.h>

#include <memory>

namespace quoin::plugins {

using FontSet = std::shared_ptr<FcConfig>;

/// The fonts that the document itself can use, under the names that it knows them by. Text that
/// names none of them is set in the first of `families` that is there.
FontSet make_font_set(const Library& library, std::span<const Str> families);

} // namespace quoin::plugins
