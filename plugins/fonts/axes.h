#pragma once

#include "table.h"

#include <quoin/font.h>

namespace quoin::plugins {

std::vector<FontAxis> read_axes(TableView fvar);
/// The variant nearest to `wanted` that a font with these axes has. `own` is its default.
FontVariant nearest_variant(std::span<const FontAxis> axes, FontVariant own, FontVariant wanted);
/// What text of this variant and size asks of the registered axes.
std::vector<FontVariation> automatic_variations(const FontInfo& font, FontVariant variant,
                                                Abs size);
/// The last of the `requests` for each axis, within its range, unless that is its default.
std::vector<FontVariation> settle_variations(std::span<const FontAxis> axes,
                                             std::span<const FontVariation> requests);

} // namespace quoin::plugins
