#pragma once

#include <quoin/flowing.h>

/// See `flowing::Reader`.
namespace quoin::plugins {

flowing::File encode_picture(Engine& engine, const flowing::Picture& picture, bool may_be_vector);
std::string zip_archive(std::span<const flowing::File> files);

} // namespace quoin::plugins
