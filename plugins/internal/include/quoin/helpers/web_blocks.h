#pragma once

#include <quoin/library/html.h>

namespace quoin {

/// On an `html.elem`: it stands for a block of the document, so text beside it is a paragraph.
inline constexpr Field<bool> web_block_mark{html::element, "#block"};

/// For the HTML element that a block's default show rule makes.
inline Content web_block(Content element) { return std::move(element).with(web_block_mark, true); }

} // namespace quoin
