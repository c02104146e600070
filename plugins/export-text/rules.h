#pragma once

#include <quoin/registry.h>

namespace quoin::plugins {

inline constexpr Name text_target{"text"};

/// Keeps its `subject`, which the reader writes itself, in the paragraph around it.
namespace inline_subject {
inline constexpr Name element{"text-inline"};
inline constexpr Field<Content> subject{element, "#subject"};
} // namespace inline_subject
/// Likewise for a block.
inline constexpr Name block_subject{"text-block"};

/// The default show rules for plain text.
void declare_plain_rules(Registry& registry);

} // namespace quoin::plugins
