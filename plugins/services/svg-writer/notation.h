#pragma once

#include <quoin/helpers/drawing.h>

/// How SVG writes numbers, paths and colours. The unit is the point.
namespace quoin::plugins {

std::string svg_number(double number, int decimals = 3);
inline std::string svg_length(Abs length) { return svg_number(length.to_pt()); }
std::string svg_path(const Path& path, int decimals = 3);
std::string svg_transform(const Transform& transform);
/// ` fill="#rrggbb" fill-opacity=".5"`, for the attributes of these names.
std::string svg_color(const Color& color, std::string_view attribute,
                      std::string_view opacity_attribute);
/// The attributes for all of a stroke but its paint.
std::string svg_line(const FixedStroke& stroke, int decimals = 3);
/// The element that stretches the picture at an address from the origin to `size`.
std::string svg_image(std::string_view address, Size size, Smart<ImageScaling> scaling);
/// The element that defines a gradient.
std::string svg_gradient(const Gradient& gradient, const PaintBox& box);

} // namespace quoin::plugins
