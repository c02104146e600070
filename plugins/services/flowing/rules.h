#pragma once

#include <quoin/flowing.h>
#include <quoin/support/roles.h>

namespace quoin::plugins {

/// Keeps its subject, which the reader writes itself, in the paragraph around it.
namespace kept_inline {
inline constexpr Name element{"flowing-inline"};
inline constexpr Field<Content> subject{element, "#subject"};
} // namespace kept_inline

/// Has the fields of `restyled`. Without a body, the reader writes the subject itself.
inline constexpr Name kept_block{"flowing-block"};

/// The styles that stand for elements which only change how text looks.
namespace marking {
inline constexpr Field<flowing::Look::Shift> shift{kept_inline::element, "#shift"};
inline constexpr Field<std::optional<Color>> highlight{kept_inline::element, "#highlight"};
inline constexpr Field<bool> is_underlined{kept_inline::element, "#underlined"};
inline constexpr Field<bool> is_struck{kept_inline::element, "#struck"};
inline constexpr Field<bool> is_small_caps{kept_inline::element, "#small-caps"};
inline constexpr Field<bool> is_code{kept_inline::element, "#code"};
inline constexpr Field<bool> is_page_reference{kept_inline::element, "#page-reference"};
} // namespace marking

/// The one colour that stands for a paint best; nothing for a tiling.
std::optional<Color> color_of(const std::optional<Paint>& paint);
const flowing::Look& look_of(const StyleChain& styles);

/// The default show rules for formats without pages.
void declare_flowing_rules(Registry& registry);

} // namespace quoin::plugins
