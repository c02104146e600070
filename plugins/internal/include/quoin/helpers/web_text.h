#pragma once

#include <quoin/geometry.h>
#include <quoin/image.h>

namespace quoin {

/// Text as it can stand in XML or HTML, in an element or a quoted attribute.
std::string escape_markup(std::string_view text);
/// Whether following an address could run code, as `javascript:` does.
bool is_script_address(std::string_view address);
std::string encode_base64(std::string_view bytes);
/// A `data:` address that browsers can show. `size` is how large it is drawn.
std::string image_address(const Library& library, const Image& image, Size size);

} // namespace quoin
