#pragma once

#include <quoin/engine.h>

/// The paths of a bundle's files. Each starts with `/`, and has no `.` or `..` parts.
namespace quoin {

/// Throws if what a document wrote names no file inside the bundle.
Str bundle_path(const Spanned<Str>& written);
/// The URL that leads from one file to another.
std::string relative_address(std::string_view from, std::string_view to);
/// The show rule of `document` and `asset` anywhere but at the top level of a bundle.
Content refuse_outside_bundle(Engine& engine, const Content& element, const StyleChain& styles);

} // namespace quoin
