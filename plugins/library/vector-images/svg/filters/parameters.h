#pragma once

#include "raster.h"
#include "svg/builder.h"

/// The attributes of single filter primitives.
namespace quoin::plugins::svg {

double number_of(const Node& node, Word name, double fallback);
/// One number stands for both.
Axes<double> pair_of(const Node& node, Word name, double fallback);

ColorMatrix read_color_matrix(const Node& node);
Transfer read_transfer(const Node& node);
PorterDuff read_operator(std::string_view name);
/// Nothing if it is invalid.
std::optional<Kernel> read_kernel(const Node& node);
/// Nothing without a light.
std::optional<Lighting> read_lighting(const Node& node, const Color& current,
                                      const Coordinates& coordinates);
Turbulence read_turbulence(const Node& node, const Rect& region);

} // namespace quoin::plugins::svg
